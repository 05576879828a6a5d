import { UriUtils } from 'langium';
import { NormalizedTextDocuments } from 'langium/lsp';
import type { Connection, Disposable } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';

/** Langium respells every URI, as `C:` to `c%3A`, but a client knows a file only by its own spelling. */
export class OpenTexts extends NormalizedTextDocuments<TextDocument> {
  private readonly spellings = new Map<string, string>();

  constructor() {
    super(TextDocument);
    this.onDidClose(({ document }) => this.spellings.delete(document.uri));
  }

  /** The URI that the client opened the file under, or undefined once it is closed. */
  spellingOf(key: string): string | undefined {
    return this.spellings.get(key);
  }

  override listen(connection: Connection): Disposable {
    const onDidOpenTextDocument: Connection['onDidOpenTextDocument'] = (handle) =>
      connection.onDidOpenTextDocument((params) => {
        const { uri } = params.textDocument;
        this.spellings.set(UriUtils.normalize(uri), uri);
        handle(params);
      });
    return super.listen({ ...connection, onDidOpenTextDocument });
  }
}
