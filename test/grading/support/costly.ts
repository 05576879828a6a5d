// Short submissions that would each take seconds or gigabytes, if their cost were not counted.

export const listOf = (count: number, item: (index: number) => string, separator = ', '): string =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

/** One line with `size` targets and `size` labels. */
export const fanOut = (name: string, size = 4000): string =>
  `nfa ${name} { start s0; s0 -> ${listOf(size, (i) => `s${i}`)} on ${listOf(size, (i) => `x${i}`)} }\n`;

export const largePower = (name: string): string =>
  `let ${name} over {0, 1} = { w | 9^(len(w) + 10000) % 1009 == 1 }\n`;

export const unicodeRegexes = (count = 3000): string => listOf(count, (i) => `regex r${i} = /\\p{L}${i}/i\n`, '');

/** Definitions that each `use` the one before. */
export function chainOfLets(name: string, use = (before: string) => `${before} . "1"`, length = 10_000): string {
  const links = listOf(length, (i) => `let a${i + 1} = ${use(`a${i}`)}\n`, '');
  return `let a0 = "0"\n${links}let ${name} = a${length}\n`;
}

export const dotNodeLists = (size = 4000): string =>
  `digraph { start [shape=point]; start -> a0; {${listOf(size, (i) => `a${i}`, ' ')}} -> {${listOf(size, (i) => `b${i}`, ' ')}} [label="0"] }\n`;

export const dotNesting = (depth = 3000): string => `digraph { ${'{'.repeat(depth)} a ${'}'.repeat(depth)} }\n`;

/** Its rows name only their states. */
export const sparseTable = (size = 8000): string =>
  `,${listOf(size, (i) => `x${i}`, ',')}\n->${listOf(size, (i) => `q${i},q0`, '\n')}\n`;
