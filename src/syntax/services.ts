import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  EmptyFileSystem,
  inject,
  type LangiumCoreServices,
  type Module,
  type PartialLangiumCoreServices,
} from 'langium';
import { FsaGeneratedModule, FsaGeneratedSharedModule } from './generated/module';
import { FsaLexer, FsaTokenBuilder } from './lexer';
import { readFile } from './read-file';
import { StatementParser } from './statement-parser';
import type { SourceFile } from './tree';

export const FsaSyntaxModule: Module<LangiumCoreServices, PartialLangiumCoreServices> = {
  parser: {
    TokenBuilder: () => new FsaTokenBuilder(),
    Lexer: (services) => new FsaLexer(services),
  },
};

let parser: StatementParser | undefined;

/** Built on first use and shared, since it holds nothing between statements. */
export function statementParser(): StatementParser {
  if (parser) return parser;
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), FsaGeneratedSharedModule);
  return (parser = StatementParser.create(
    inject(createDefaultCoreModule({ shared }), FsaGeneratedModule, FsaSyntaxModule),
  ));
}

/** Never throws: what does not parse is listed in `problems`. */
export function parseSource(text: string): SourceFile {
  return readFile(statementParser(), text);
}
