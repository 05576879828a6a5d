// Gives each label of an automaton its meaning, and settles the automaton's alphabet.

import { getOrCreate } from '../../core/collections';
import { symbolSetsOf, type Regex } from '../../core/regex/regex';
import type { Alphabet } from '../../core/symbols/alphabet';
import { SymbolClasses } from '../../core/symbols/symbol-classes';
import { isSubset, symbolRange, type SymbolSet } from '../../core/symbols/symbol-set';
import { labelWordOf } from '../../syntax/label-words';
import type { AutomatonDeclaration, Label, Name, RegexLiteral, SymbolItem, Transition } from '../../syntax/tree';
import { checkRun } from '../alphabets';
import { checkLookalikes } from '../checks/lookalikes';
import { checkInferredSymbols } from '../checks/suspicious-symbols';
import { changeKind } from '../fixes/automaton-edits';
import type { StrayLabel } from '../fixes/stray-label';
import type { CheckContext } from '../model';
import { checkRegexLiteral } from '../regex-literal';
import { SymbolScope } from '../symbol-scope';

export type LabelMeaning =
  | { readonly kind: 'epsilon' | 'any' | 'else' | 'faulty' }
  | { readonly kind: 'symbols'; readonly set: SymbolSet }
  | { readonly kind: 'regex'; readonly regex: Regex };

export interface ReadLabels {
  /** Undefined when a mistake leaves it unknown. The classes are then over the symbols that are spelled. */
  readonly alphabet?: Alphabet;
  readonly classes: SymbolClasses;
  readonly meaningOf: (label: Label) => LabelMeaning;
}

const FAULTY: LabelMeaning = { kind: 'faulty' };

export function readLabels(
  context: CheckContext,
  node: AutomatonDeclaration,
  lines: readonly Transition[],
): ReadLabels {
  const scope = new SymbolScope(context, node);
  /** Symbols and ranges, which are most labels, have one meaning for all that are spelled alike. */
  const shared = new Map<string, LabelMeaning & { kind: 'symbols' }>();
  const meanings = new Map<Label, LabelMeaning>();
  const singles: Name[] = [];

  function read(label: Label, line: Transition): LabelMeaning {
    if (label.kind === 'regex') return readRegex(context, node, label, scope);
    const word = labelWordOf(label);
    if (word === 'any' || word === 'else') scope.wildcard(label);
    if (word) return { kind: word };
    const run = checkRun(context, label);
    if (!run) return FAULTY;
    const isNew = !shared.has(keyOf(label));
    const meaning = getOrCreate(shared, keyOf(label), () => ({
      kind: 'symbols' as const,
      set: symbolRange(run.from, run.to),
    }));
    // A repetition tells the scope nothing, unless it is to be reported.
    if (isNew || (scope.declared && !isSubset(meaning.set, scope.declared.set))) {
      const symbol = label.to ? undefined : run.from;
      const asStray = (): StrayLabel => ({
        label,
        line,
        symbol,
        taken: setsReadFrom(line.source),
        mustBeDeterministic: isDfa(node),
      });
      scope.spell({ span: label, set: meaning.set, symbol, place: 'label', asStray });
    }
    if (!label.to) singles.push(label.from);
    return meaning;
  }

  /** `else` takes none, since it gives way to any other label. */
  function setsReadFrom(state: Name): SymbolSet[] {
    const labels = lines.filter(({ source }) => source.text === state.text).flatMap((line) => line.labels);
    return labels.map(meaningOf).flatMap((meaning) => {
      if (meaning.kind === 'any') return [known.set];
      return meaning.kind === 'symbols' ? [meaning.set] : [];
    });
  }

  for (const line of lines) {
    for (const label of line.labels) {
      const meaning = read(label, line);
      if (meaning.kind !== 'symbols') meanings.set(label, meaning);
    }
  }
  const alphabet = scope.settle();
  const known = alphabet ?? scope.inferred();
  const quoted = singles.filter((name) => name.quoted && known.has(name.text));
  checkLookalikes(context, quoted, (symbol) => known.has(symbol));
  if (!node.over) checkInferredSymbols(context, singles, known);

  const sets = [...shared.values()].map(({ set }) => set);
  const outside = new Set(sets.filter((set) => !isSubset(set, known.set)));
  const regexSets = [...meanings.values()].flatMap((meaning) =>
    meaning.kind === 'regex' ? symbolSetsOf(meaning.regex) : [],
  );
  const meaningOf = (label: Label): LabelMeaning => {
    const meaning = meanings.get(label) ?? shared.get(keyOf(label as SymbolItem))!;
    if (meaning.kind === 'symbols') return outside.has(meaning.set) ? FAULTY : meaning;
    const needsAlphabet = meaning.kind === 'any' || meaning.kind === 'else';
    return needsAlphabet && !alphabet ? FAULTY : meaning;
  };
  const classes = new SymbolClasses(known, [...sets, ...regexSets]);
  context.allowance.spend(classes.overlap, 'cut');
  return { alphabet, classes, meaningOf };
}

export function isDfa({ declaredKind }: AutomatonDeclaration): boolean {
  return declaredKind.endsWith('dfa');
}

function keyOf({ from, to }: SymbolItem): string {
  return to ? `..${from.text}${to.text}` : ` ${from.text}`;
}

function readRegex(
  context: CheckContext,
  node: AutomatonDeclaration,
  label: RegexLiteral,
  scope: SymbolScope,
): LabelMeaning {
  const regex = checkRegexLiteral(context, label, scope);
  if (node.declaredKind === 'gnfa') return regex ? { kind: 'regex', regex } : FAULTY;
  context.reporter.report('type-mismatch', label, 'Only a `gnfa` may have a regex as a label.', {
    fixes: () => changeKind(context.source, node, 'gnfa'),
  });
  return FAULTY;
}
