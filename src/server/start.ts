import { EmptyFileSystem, inject, URI } from 'langium';
import {
  createDefaultModule,
  createDefaultSharedModule,
  DefaultLanguageServer,
  startLanguageServer,
  type LangiumSharedServices,
} from 'langium/lsp';
import type { Connection, InitializedParams, InitializeParams, InitializeResult } from 'vscode-languageserver';
import { version } from '../../package.json';
import type { InitializationOptions } from '../protocol/server-messages';
import { FsaGeneratedModule, FsaGeneratedSharedModule } from '../syntax/generated/module';
import { FsaSyntaxModule } from '../syntax/services';
import { serverCapabilities } from './capabilities';
import { supportOf } from './client-support';
import { ConnectedEditor } from './connected-editor';
import { Documents } from './documents';
import { registerHandlers } from './handlers';
import { connectInTurn, type Connect } from './life-cycle';
import { OpenTexts } from './open-texts';
import { Settings } from './settings';
import { CheckingBuilder, keyOf, OneLanguageRegistry, OpenFilesOnly, ParsingModule } from './workspace';

class FsaLanguageServer extends DefaultLanguageServer {
  constructor(
    services: LangiumSharedServices,
    private readonly editor: ConnectedEditor,
  ) {
    super(services);
  }

  protected override eagerLoadServices(): void {
    // Langium's default providers are not used, and each would build its own parser or index.
  }

  override initialize(params: InitializeParams): Promise<InitializeResult> {
    this.editor.supports = supportOf(params.capabilities);
    const options = params.initializationOptions as InitializationOptions | null;
    this.editor.hasPreview = options?.hasPreview === true;
    this.editor.hasLayoutWorker = options?.hasLayoutWorker === true;
    // With no folders, Langium does not scan the workspace.
    return super.initialize({ ...params, workspaceFolders: null });
  }

  /** Leaves out Langium's settings: they register unasked, throw when that is declined, and are pulled only once. */
  protected override fireInitializedOnDefaultServices(params: InitializedParams): void {
    void this.services.workspace.WorkspaceManager.initialized(params);
  }

  protected override buildInitializeResult(): InitializeResult {
    return { capabilities: serverCapabilities(this.editor.supports), serverInfo: { name: 'fsa', version } };
  }
}

/** `pause` gives the host's event loop a turn. */
export function startServer(connect: Connect, pause: () => Promise<void>): Connection {
  const connection = connectInTurn(connect);
  const editor = new ConnectedEditor(connection, pause);
  const documents = new Documents(editor);
  const texts = new OpenTexts();
  const shared: LangiumSharedServices = inject(
    createDefaultSharedModule({ connection, ...EmptyFileSystem }),
    FsaGeneratedSharedModule,
    {
      ServiceRegistry: (services: LangiumSharedServices) => new OneLanguageRegistry(services),
      workspace: {
        TextDocuments: () => texts,
        DocumentBuilder: (services: LangiumSharedServices) => new CheckingBuilder(services, documents, texts),
      },
      lsp: {
        LanguageServer: (services: LangiumSharedServices) => new FsaLanguageServer(services, editor),
        DocumentUpdateHandler: (services: LangiumSharedServices) => new OpenFilesOnly(services, documents),
      },
    },
  );
  shared.ServiceRegistry.register(
    inject(createDefaultModule({ shared }), FsaGeneratedModule, FsaSyntaxModule, ParsingModule),
  );
  startLanguageServer(shared);
  followSettings(shared, editor, documents);

  // Reads queue behind the rebuilds of earlier changes, so a request never sees older text than the client has.
  const { WorkspaceLock, WorkspaceManager } = shared.workspace;
  registerHandlers(editor, (uri) =>
    WorkspaceManager.ready.then(() => WorkspaceLock.read(() => documents.get(keyOf(uri)))),
  );
  return connection;
}

function followSettings(
  { workspace, lsp }: LangiumSharedServices,
  editor: ConnectedEditor,
  documents: Documents,
): void {
  const { TextDocuments, WorkspaceLock, DocumentBuilder } = workspace;
  const settings = new Settings(editor, async () => {
    const open = TextDocuments.keys().map((uri) => URI.parse(uri));
    await WorkspaceLock.write((token) => DocumentBuilder.update(open, [], token));
    documents.refreshDecorations();
  });
  lsp.LanguageServer.onInitialized(() => settings.start());
  editor.connection.onDidChangeConfiguration((change) => settings.didChange(change));
}
