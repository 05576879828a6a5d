// Which question a file's or a declaration's name stands for.

/** Without case and punctuation. */
export function folded(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}

/** What a browser or a file manager adds to a second copy. */
const COPY_MARK = /(?: \(\d+\)|(?: -)? copy(?: \d+)?)+$/i;
/** Firefox leaves out the space, so its mark looks like the number of a question's part. */
const TIGHT_COPY_MARK = /(?:\(\d+\))+$/;
/** What Canvas adds to a resubmission, even after a doubled extension. */
const RESUBMISSION_MARK = /(?:\.jff)?-\d+$/i;
/** What Canvas adds instead, from the eighth upload of a name on. */
const UUID_MARK = /(?:\.jff)?-[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function withoutCopyMarks(stem: string): string {
  return stem.replace(COPY_MARK, '').replace(TIGHT_COPY_MARK, '');
}

export class QuestionNames {
  private readonly longestFirst: { name: string; ending: string }[];

  constructor(readonly names: readonly string[]) {
    this.longestFirst = names
      .map((name) => ({ name, ending: folded(name) }))
      .filter(({ ending }) => ending !== '')
      .sort((a, b) => b.ending.length - a.ending.length);
  }

  /** The question whose name ends the stem. A copy's number is not part of it: `q1 (1)` does not answer `q11`. */
  ofStem(stem: string, isFromCanvas = false): string | undefined {
    const original = (isFromCanvas ? stem.replace(UUID_MARK, '') : stem).replace(COPY_MARK, '');
    const asWritten = this.ending(original);
    // `q1-2` and `q1(2)` are the question `q1_2`, if there is one.
    const lastNumber = /(?<!\d)(\d+)\)?$/.exec(original)?.[1];
    const isNumberedPart = lastNumber !== undefined && asWritten?.endsWith(`_${lastNumber}`);
    if (isNumberedPart) return asWritten;
    const firstAttempt = isFromCanvas ? original.replace(RESUBMISSION_MARK, '') : original;
    if (firstAttempt !== original) return this.ofStem(firstAttempt) ?? asWritten ?? this.ending(stem);
    return this.ending(original.replace(TIGHT_COPY_MARK, '')) ?? asWritten ?? this.ending(stem);
  }

  private ending(stem: string): string | undefined {
    const text = folded(stem);
    const fitting = this.longestFirst.filter(({ ending }) => text.endsWith(ending));
    const longest = fitting.filter(({ ending }) => ending === fitting[0].ending);
    // Questions such as `q1_11` and `q11_1` differ only in their punctuation.
    const underscored = stem.replace(/[^\p{L}\p{M}\p{N}']+/gu, '_');
    return longest.length > 1 ? longest.find(({ name }) => underscored.endsWith(name))?.name : longest.at(0)?.name;
  }
}
