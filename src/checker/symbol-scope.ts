import { getOrCreate } from '../core/collections';
import { Alphabet } from '../core/symbols/alphabet';
import { listSet, quote, spellAlphabet, spellRun, spellSymbol } from '../core/symbols/spelling';
import { intersect, isEmptySet, isSameSet, isSubset, subtract, type SymbolSet } from '../core/symbols/symbol-set';
import { insertAt } from '../edits/text-edits';
import { textOf } from '../syntax/spans';
import type { Declaration, Span } from '../syntax/tree';
import { alphabetName, checkOver, type DeclaredAlphabet } from './alphabets';
import { code, type Fix } from './diagnostic';
import { changeToSymbols, respellingsOf } from './fixes/respellings';
import { relabellings, removeMove, type StrayLabel } from './fixes/stray-label';
import type { CheckContext } from './model';

export interface SpelledSymbols {
  readonly span: Span;
  readonly set: SymbolSet;
  /** Set when it is a single symbol. */
  readonly symbol?: string;
  /** What it may stand for, if it turns out not to be in the alphabet. */
  readonly meant?: { readonly message: string; readonly fixes: readonly Fix[] };
  /** For a label of an automaton. Ask only once the alphabet is settled. */
  readonly asStray?: () => StrayLabel;
  /** A `label` must lie inside the alphabet, a `class` is cut down to it, and the others must meet it. */
  readonly place: 'label' | 'listed-word' | 'word' | 'regex' | 'class';
}

/** With more, `.` is likelier meant as any character, and a narrower alphabet could hide a difference. */
const MOST_SYMBOLS_OF_AN_EXERCISE = 9;

/** Collects what one statement says about symbols, and then settles its alphabet. */
export class SymbolScope {
  private readonly spelled: SpelledSymbols[] = [];
  private readonly named: { span: Span; alphabet: Alphabet }[] = [];
  private readonly paidFor = new Set<Alphabet>();
  private readonly wildcards: Span[] = [];
  /** A language of unknown alphabet was named, so nothing can be inferred. */
  private isUncertain = false;
  private readonly over: DeclaredAlphabet | 'absent' | 'faulty';

  /** The scope of an argument of `image` or `preimage` takes no `over`. */
  constructor(
    private readonly context: CheckContext,
    private readonly owner: Declaration,
    private readonly isArgument = false,
  ) {
    this.over = isArgument ? 'absent' : checkOver(context, owner, () => this.inferred());
    if (this.declared) this.spendOn(this.declared);
  }

  get hasOver(): boolean {
    return this.over !== 'absent';
  }

  get declared(): Alphabet | undefined {
    return typeof this.over === 'object' ? this.over.alphabet : undefined;
  }

  spell(symbols: SpelledSymbols): void {
    this.spelled.push(symbols);
  }

  name(span: Span, alphabet: Alphabet | undefined): void {
    if (alphabet) {
      this.spendOn(alphabet);
      this.named.push({ span, alphabet });
    } else this.isUncertain = true;
  }

  /** A name is short, and the alphabet behind it is gone through again for each statement. */
  private spendOn(alphabet: Alphabet): void {
    if (!this.paidFor.has(alphabet)) this.context.allowance.spend(alphabet.spans.length, 'alphabetRun');
    this.paidFor.add(alphabet);
  }

  wildcard(span: Span): void {
    this.wildcards.push(span);
  }

  /** Every symbol that the statement mentions. */
  inferred(): Alphabet {
    return Alphabet.covering(this.namedAlphabets(), [...new Set(this.spelled.map(({ set }) => set))]);
  }

  private namedAlphabets(): Alphabet[] {
    return [...new Set(this.named.map(({ alphabet }) => alphabet))];
  }

  /** The alphabet as far as it does not depend on the symbols that are spelled. */
  given(): Alphabet {
    return this.declared ?? Alphabet.covering(this.namedAlphabets());
  }

  /** Reports what goes outside the alphabet. Undefined if the alphabet cannot be known. */
  settle(): Alphabet | undefined {
    const { over } = this;
    if (over === 'faulty') return undefined;
    if (over === 'absent') return this.isUncertain ? undefined : this.infer();
    const fitting = new Set<SymbolSet>();
    for (const symbols of this.spelled) {
      if (fitting.has(symbols.set) || symbols.place === 'class') continue;
      const fits =
        symbols.place === 'label'
          ? isSubset(symbols.set, over.alphabet.set)
          : !isEmptySet(intersect(symbols.set, over.alphabet.set));
      if (fits) fitting.add(symbols.set);
      else this.reportOutside(symbols, over);
    }
    const strays = new Map<Alphabet, SymbolSet>();
    for (const { span, alphabet } of this.named) {
      const outside = getOrCreate(strays, alphabet, () => subtract(alphabet.set, over.alphabet.set));
      if (isEmptySet(outside)) continue;
      const language = code(textOf(this.context.source, span));
      const message = `${language} uses ${code(listSet(outside))}, which ${alphabetName(over.alphabet)} lacks.`;
      this.context.reporter.report('unknown-symbol', span, message, { fixes: () => this.extendFix(outside) });
    }
    return over.alphabet;
  }

  private infer(): Alphabet | undefined {
    const alphabet = this.inferred();
    const [wildcard] = this.wildcards;
    if (!wildcard || (this.named.length > 0 && this.areAllNamedOver(alphabet))) return alphabet;
    const { impliedAlphabet } = this.context;
    if (impliedAlphabet && !this.isArgument) return Alphabet.covering([impliedAlphabet], [alphabet.set]);
    this.reportNeedsAlphabet(wildcard, alphabet);
    return undefined;
  }

  private areAllNamedOver({ set }: Alphabet): boolean {
    return this.namedAlphabets().every((alphabet) => isSameSet(alphabet.set, set));
  }

  private reportNeedsAlphabet(wildcard: Span, mentioned: Alphabet): void {
    const { reporter, source } = this.context;
    const remedy = this.isArgument
      ? 'Give this argument a `let` of its own, with `over`.'
      : 'Name the alphabet with `over`.';
    const written = code(textOf(source, wildcard));
    const message = `${written} depends on all the symbols there are, and ${this.whyUnknown()}. ${remedy}`;
    reporter.report('needs-alphabet', wildcard, message, {
      fixes: () => (this.isArgument ? [] : this.addOverFixes(mentioned)),
    });
  }

  private whyUnknown(): string {
    if (this.named.length === 0) return 'nothing says which those are';
    const { alphabet } = this.named[0];
    if (!this.areAllNamedOver(alphabet)) return 'the languages named here have different alphabets';
    return `this spells symbols outside ${alphabetName(alphabet)}`;
  }

  private addOverFixes(mentioned: Alphabet): Fix[] {
    const { owner, context } = this;
    const fitting = [...context.byName].filter(
      ([, { kind, value }]) => kind === 'alphabet' && value && isSubset(mentioned.set, value.set),
    );
    const listed = mentioned.size > 0 && !mentioned.name ? [spellAlphabet(mentioned)] : [];
    const everything = mentioned.hasLongSymbols ? [] : ['unicode'];
    const isOfProgrammer = mentioned.size > MOST_SYMBOLS_OF_AN_EXERCISE;
    const choices = [
      ...fitting.map(([name]) => name),
      ...(isOfProgrammer ? [...everything, ...listed] : [...listed, ...everything]),
    ];
    const place = owner.kind === 'assert' ? owner.claim.end : owner.name.end;
    return choices.map((choice) => ({ title: `Add "over ${choice}"`, edits: [insertAt(place, ` over ${choice}`)] }));
  }

  private reportOutside(symbols: SpelledSymbols, { alphabet, list }: DeclaredAlphabet): void {
    const { span, set, symbol, meant } = symbols;
    const outside = subtract(set, alphabet.set);
    const shown = symbol === undefined ? listSet(outside) : spellSymbol(symbol);
    const hasTwin = symbol !== undefined && alphabet.has(symbol.normalize());
    const advice = hasTwin ? 'Its accent is encoded differently from the one there.' : meant?.message;
    const message = `${code(shown)} is not in the alphabet ${alphabetName(alphabet)}. ${advice ?? ''}`.trimEnd();
    const fixes = (): Fix[] => this.outsideFixes(symbols, alphabet);
    const related = list && [{ span: list, message: 'The alphabet is declared here.' }];
    this.context.reporter.report('unknown-symbol', span, message, { related, fixes });
  }

  private outsideFixes({ span, set, symbol, place, meant, asStray }: SpelledSymbols, alphabet: Alphabet): Fix[] {
    const extension = this.extendFix(subtract(set, alphabet.set));
    const stray = asStray?.();
    if (stray) return [...relabellings(stray, alphabet), ...extension, removeMove(this.context.source, stray)];
    const respellings = symbol !== undefined && place === 'listed-word' ? respellingsOf(symbol, alphabet) : [];
    return [...(meant?.fixes ?? []), ...respellings.map((symbols) => changeToSymbols(span, symbols)), ...extension];
  }

  private extendFix(missing: SymbolSet): Fix[] {
    const list = typeof this.over === 'object' && this.over.list;
    if (!list) return [];
    const added = Alphabet.inferred(missing).runs().map(spellRun).join(', ');
    const last = list.items.at(-1);
    return [
      {
        title: `Add ${added} to the alphabet`,
        edits: [last ? insertAt(last.end, `, ${added}`) : insertAt(list.start + 1, added)],
      },
    ];
  }
}

/** For messages about a word that strays outside an alphabet. */
export function describeStray(symbol: string, alphabet: Alphabet): string {
  return `${quote(symbol)} is not in the alphabet ${alphabetName(alphabet)}`;
}
