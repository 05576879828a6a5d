import { CompletionItemKind, type CompletionList } from 'vscode-languageserver';
import type { ConnectedEditor } from '../connected-editor';

/** A client that does not list its kinds knows only those up to `Reference`. */
export function withKnownKinds(list: CompletionList, { supports }: ConnectedEditor): CompletionList {
  if (supports.newerCompletionKinds) return list;
  const items = list.items.map((item) =>
    item.kind && item.kind > CompletionItemKind.Reference ? { ...item, kind: CompletionItemKind.Value } : item,
  );
  return { ...list, items };
}
