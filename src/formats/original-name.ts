// The name to propose for an export, where the automaton came from a JFLAP file.

import { asDeclarationName } from './fsa';
import { formatOfFile } from './names';

/**
 * `hw 1.jff` is saved as the automaton `hw_1`, so an export called `hw_1.png` is better called `hw 1.png`.
 * `neighbours` are the files of the folder, and `origin` is the one that is exported from.
 */
export function originalName(fileName: string, origin: string, neighbours: readonly string[]): string | undefined {
  const stem = stemOf(fileName);
  const originals = neighbours.filter((name) => formatOfFile(name) === 'jff').map(stemOf);
  const fitting = originals.filter((original) => asDeclarationName(original) === stem);
  const chosen =
    fitting.find((original) => original === stemOf(origin)) ??
    fitting.find((original) => original === stem) ??
    fitting.at(0);
  return chosen === undefined ? undefined : chosen + fileName.slice(stem.length);
}

function stemOf(fileName: string): string {
  return fileName.replace(/\.[^.]*$/, '');
}
