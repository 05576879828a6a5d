import { TextDocumentSyncKind, type ServerCapabilities } from 'vscode-languageserver';
import type { ClientSupport } from './client-support';
import { ACTION_KINDS, APPLY_COMMAND } from './features/code-actions';
import { TRIGGER_CHARACTERS } from './features/completion';
import { LEGEND } from './features/semantic-tokens';

/** The protocol allows the options of rename and of code actions only towards a client that knows them. */
export function serverCapabilities({ prepareRename, actionLiterals }: ClientSupport): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    hoverProvider: true,
    completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
    signatureHelpProvider: { triggerCharacters: ['(', ','] },
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: prepareRename ? { prepareProvider: true } : true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    semanticTokensProvider: { legend: LEGEND, full: true },
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    inlayHintProvider: true,
    codeLensProvider: {},
    codeActionProvider: actionLiterals ? { codeActionKinds: ACTION_KINDS, resolveProvider: true } : true,
    executeCommandProvider: { commands: [APPLY_COMMAND] },
  };
}
