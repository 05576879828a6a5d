import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** Writes the type declarations that the library's entry points reach, and no others. */
export function writeDeclarations(): void {
  const { config } = ts.readConfigFile('tsconfig.json', (file) => ts.sys.readFile(file)) as { config: object };
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const entries = ['src/library/index.ts', 'src/library/core.ts'];
  const program = ts.createProgram(entries, {
    ...options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: 'src',
    outDir: 'dist/types',
  });
  const sources = new Set(entries.map((entry) => path.resolve(entry)));
  for (const source of sources) {
    program.emit(program.getSourceFile(source), (file, text) => {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (!fileName.startsWith('.')) {
          throw new Error(`The library's types would depend on ${fileName}, by way of ${source}.`);
        }
        sources.add(path.resolve(path.dirname(source), `${fileName}.ts`));
      }
    });
  }
}
