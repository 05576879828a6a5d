import type { Uri } from 'vscode';

/** The rest of the path of `uri`, if it is `outer` itself or lies in the folder `outer`. */
export function pathWithin(outer: Uri, uri: Uri): string | undefined {
  // A Windows drive letter comes in either case in `path`, and always in lower case as a string.
  const asFolder = (one: Uri): string => `${one.with({ query: '', fragment: '' }).toString()}/`;
  return asFolder(uri).startsWith(asFolder(outer)) ? uri.path.slice(outer.path.length) : undefined;
}
