import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);

export const FULL_CAPABILITIES = {
  workspace: { workspaceEdit: { documentChanges: true }, applyEdit: true },
  window: { workDoneProgress: true },
  textDocument: {
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'refactor.rewrite'] } },
      isPreferredSupport: true,
      dataSupport: true,
      resolveSupport: { properties: ['edit'] },
    },
    completion: { completionItem: { snippetSupport: true }, completionItemKind: { valueSet: upTo(25) } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: upTo(26) } },
    hover: { contentFormat: ['markdown', 'plaintext'] },
    publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1, 2] } },
    rename: { prepareSupport: true },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
  },
};

/** The server in this process, over real JSON-RPC. */
export async function startClient(options?) {
  const { input, output } = await startStreams();
  return connect(input, output, options);
}

/** The client's ends of a new server that has heard nothing yet. */
export async function startStreams() {
  const { startServer } = await import('../../src/server/start');
  const up = new PassThrough();
  const down = new PassThrough();
  startServer(
    (options) => createConnection(new StreamMessageReader(up), new StreamMessageWriter(down), options),
    () => setImmediate(),
  );
  return { input: down, output: up };
}

/** `answers` maps a method to how the client answers that request of the server's. */
export async function connect(
  input,
  output,
  { capabilities = FULL_CAPABILITIES, hasPreview = true, answers = {} } = {},
) {
  const connection = createMessageConnection(new StreamMessageReader(input), new StreamMessageWriter(output));
  const files = new Map();
  const client = { connection, notifications: [], listeners: new Set() };
  connection.onNotification((method, params) => {
    if (method === 'textDocument/publishDiagnostics' && files.has(params.uri)) {
      files.get(params.uri).diagnostics = params.diagnostics;
    } else if (method !== 'fsa/didAnalyze') client.notifications.push({ method, params });
    for (const listener of client.listeners) listener(method, params);
  });
  connection.onRequest('window/workDoneProgress/create', () => null);
  connection.onRequest('workspace/applyEdit', ({ edit }) => {
    const file = files.get(edit.documentChanges?.[0].textDocument.uri ?? Object.keys(edit.changes)[0]);
    file.change(file.after(edit));
    return { applied: true };
  });
  for (const [method, answer] of Object.entries(answers)) connection.onRequest(method, answer);
  connection.listen();
  client.initialized = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    capabilities,
    initializationOptions: { hasPreview, hasLayoutWorker: 'fsa/layOut' in answers },
  });
  await connection.sendNotification('initialized', {});

  /** Resolves to the first notification from now on that `accepts` takes. */
  client.next = (accepts) =>
    new Promise((resolve) => {
      const listener = (method, params) => {
        if (!accepts(method, params)) return;
        client.listeners.delete(listener);
        resolve(params);
      };
      client.listeners.add(listener);
    });

  /** Opens text in which ‸ marks the cursor. */
  client.open = (marked, uri = `file:///test/${files.size}.fsa`) => {
    const text = marked.replace('‸', '');
    let document = TextDocument.create(uri, 'fsa', 1, text);
    const position = document.positionAt(Math.max(0, marked.indexOf('‸')));
    const file = {
      uri,
      position,
      diagnostics: [],
      get text() {
        return document.getText();
      },
      textAt: (range) => document.getText(range),
      request: (method, params = {}) =>
        connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...params }),
      query: async (name, params) => connection.sendRequest('fsa/query', { uri, name, params }),
      after: (edit) =>
        TextDocument.applyEdits(
          document,
          Array.isArray(edit) ? edit : (edit.documentChanges?.[0].edits ?? edit.changes[uri]),
        ),
      change(newText) {
        document = TextDocument.create(uri, 'fsa', document.version + 1, newText);
        void connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version: document.version },
          contentChanges: [{ text: newText }],
        });
      },
      /** Waits until every assertion has its verdict. */
      async settled() {
        const range = { start: { line: 0, character: 0 }, end: { line: 1e6, character: 0 } };
        const isPending = async () => {
          const hints = await file.request('inlayHint', { range });
          return hints.some(({ label }) => label === 'checking…');
        };
        while (await isPending()) await setImmediate();
        return file;
      },
      actions: () =>
        file.request('codeAction', { range: { start: position, end: position }, context: { diagnostics: [] } }),
      async apply(title) {
        const action = (await file.actions()).find((candidate) => candidate.title === title);
        const resolved = action.edit ? action : await connection.sendRequest('codeAction/resolve', action);
        return file.after(resolved.edit);
      },
    };
    files.set(uri, file);
    void connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'fsa', version: 1, text },
    });
    return file;
  };
  return client;
}
