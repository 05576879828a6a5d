// What the user has typed or chosen, by file and by what it is about.

interface Entry {
  readonly uri?: string;
  readonly key: string;
  readonly value: unknown;
}

/** The entry that was changed last comes last. */
export type KeptWork = readonly Entry[];

/** The session is saved whole on each change, so it must not grow without end. */
const MOST_ENTRIES = 200;

export function keptValue(work: KeptWork, uri: string | undefined, key: string): unknown {
  return work.find((entry) => entry.uri === uri && entry.key === key)?.value;
}

/** Keeping undefined forgets the entry. */
export function withKept(work: KeptWork, uri: string | undefined, key: string, value: unknown): KeptWork {
  const others = work.filter((entry) => entry.uri !== uri || entry.key !== key);
  return value === undefined ? others : [...others, { uri, key, value }].slice(-MOST_ENTRIES);
}
