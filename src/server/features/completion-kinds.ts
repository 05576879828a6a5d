import { CompletionItemKind, type CompletionList } from 'vscode-languageserver';
import type { Host } from '../host';

/** A client that does not list its kinds knows only those up to `Reference`. */
export function withKnownKinds(list: CompletionList, { supports }: Host): CompletionList {
  if (supports.newerCompletionKinds) return list;
  const items = list.items.map((item) =>
    item.kind && item.kind > CompletionItemKind.Reference ? { ...item, kind: CompletionItemKind.Value } : item,
  );
  return { ...list, items };
}
