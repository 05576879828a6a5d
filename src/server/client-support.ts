import { DiagnosticTag, MarkupKind, type ClientCapabilities } from 'vscode-languageserver';

/** The optional parts of the protocol that the server uses, each only if the client offered it. */
export interface ClientSupport {
  readonly pulledSettings: boolean;
  readonly settingsRegistration: boolean;
  readonly applyEdit: boolean;
  readonly versionedEdits: boolean;
  readonly inlayHintRefresh: boolean;
  readonly codeLensRefresh: boolean;
  readonly relatedInformation: boolean;
  readonly unnecessaryTag: boolean;
  readonly markdownHover: boolean;
  readonly snippets: boolean;
  readonly labelOffsets: boolean;
  readonly definitionLinks: boolean;
  readonly prepareRename: boolean;
  readonly nestedSymbols: boolean;
  /** Kinds newer than the protocol's first version. A client that lists its kinds copes with any other, too. */
  readonly newerSymbolKinds: boolean;
  readonly newerCompletionKinds: boolean;
  readonly actionLiterals: boolean;
  readonly preferredActions: boolean;
  /** Whether it asks for an action's edit once that is chosen, and hands back the action's `data`. */
  readonly resolvedEdits: boolean;
}

export function supportOf({ workspace, textDocument }: ClientCapabilities): ClientSupport {
  const { codeAction, documentSymbol, publishDiagnostics, signatureHelp } = textDocument ?? {};
  const resolvesEdit = codeAction?.resolveSupport?.properties?.includes('edit');
  return {
    pulledSettings: Boolean(workspace?.configuration),
    settingsRegistration: Boolean(workspace?.didChangeConfiguration?.dynamicRegistration),
    applyEdit: Boolean(workspace?.applyEdit),
    versionedEdits: Boolean(workspace?.workspaceEdit?.documentChanges),
    inlayHintRefresh: Boolean(workspace?.inlayHint?.refreshSupport),
    codeLensRefresh: Boolean(workspace?.codeLens?.refreshSupport),
    relatedInformation: Boolean(publishDiagnostics?.relatedInformation),
    unnecessaryTag: Boolean(publishDiagnostics?.tagSupport?.valueSet?.includes(DiagnosticTag.Unnecessary)),
    // The formats come in the client's order of preference.
    markdownHover: textDocument?.hover?.contentFormat?.find(MarkupKind.is) === MarkupKind.Markdown,
    snippets: Boolean(textDocument?.completion?.completionItem?.snippetSupport),
    labelOffsets: Boolean(signatureHelp?.signatureInformation?.parameterInformation?.labelOffsetSupport),
    definitionLinks: Boolean(textDocument?.definition?.linkSupport),
    prepareRename: Boolean(textDocument?.rename?.prepareSupport),
    nestedSymbols: Boolean(documentSymbol?.hierarchicalDocumentSymbolSupport),
    newerSymbolKinds: Boolean(documentSymbol?.symbolKind?.valueSet),
    newerCompletionKinds: Boolean(textDocument?.completion?.completionItemKind?.valueSet),
    actionLiterals: Boolean(codeAction?.codeActionLiteralSupport),
    preferredActions: Boolean(codeAction?.isPreferredSupport),
    resolvedEdits: Boolean(resolvesEdit && codeAction?.dataSupport),
  };
}
