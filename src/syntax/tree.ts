// The syntax tree that everything else reads. It holds only whole statements, with aliases and escapes resolved.

import type { ArithmeticOperator, Comparator, MatchRelation, PartKind } from '../core/description/description';

/** Half-open UTF-16 offsets into the file. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
}

export interface Token extends Span {
  /** A terminal's name, or the text of a keyword or punctuation mark. */
  readonly type: string;
  /** Names and keywords. */
  readonly isWord: boolean;
  readonly startsLine: boolean;
}

export interface Name extends Span {
  /** Unescaped if quoted, and otherwise in NFC. */
  readonly text: string;
  readonly quoted: boolean;
}

export interface SymbolItem extends Span {
  readonly kind: 'symbols';
  readonly from: Name;
  readonly to?: Name;
}

export interface SymbolList extends Span {
  readonly items: readonly SymbolItem[];
}

export type OverClause = Name | SymbolList;

export interface RegexLiteral extends Span {
  readonly kind: 'regex';
  /** With its delimiters and flags. */
  readonly text: string;
}

export interface WordLiteral extends Span {
  readonly kind: 'word';
  readonly symbols: readonly Name[];
  /** Written `[a, b]` and not `"ab"`. */
  readonly listed: boolean;
}

export type BinaryOperator = 'union' | 'intersection' | 'difference' | 'concat';

export type Expression =
  | RegexLiteral
  | WordLiteral
  | DescriptionLiteral
  | (Span &
      (
        | { readonly kind: 'reference'; readonly name: Name }
        | { readonly kind: 'call'; readonly name: Name; readonly arguments: readonly Expression[] }
        | { readonly kind: 'nothing' }
        | { readonly kind: 'complement'; readonly operand: Expression }
        | { readonly kind: 'repeat'; readonly operand: Expression; readonly times: '*' | '+' | '?' | number }
        /** Operators of one precedence, from left to right. */
        | {
            readonly kind: 'chain';
            readonly operands: readonly Expression[];
            readonly operators: readonly BinaryOperator[];
          }
      ));

/** Set-builder notation. */
export interface DescriptionLiteral extends Span {
  readonly kind: 'description';
  /** Absent if a mistake kept it from being read to its end. */
  readonly body?: {
    readonly pattern: readonly Phrase[];
    /** The `w in A` of `{ w in A | … }`. */
    readonly restriction?: Phrase;
    readonly condition?: Phrase;
  };
  readonly slips: readonly Slip[];
  readonly variables: readonly Variable[];
  /** Its word literals and the languages that it names. */
  readonly operands: readonly Expression[];
  readonly calls: readonly Call[];
  /** Each with the usual spelling of the keyword or function that it is. */
  readonly keywords: readonly (Span & { readonly keyword: string })[];
  /** By a token's offset, whether a space belongs before it. Tokens inside operands are left out. */
  readonly spacing: ReadonlyMap<number, boolean>;
}

/** A mistake in a description's notation. */
export interface Slip extends Span {
  readonly code: 'syntax' | 'type-mismatch' | 'too-large';
  readonly message: string;
  /** What to write in its place. */
  readonly correction?: string;
}

export interface Variable {
  readonly name: string;
  readonly sort: 'word' | 'number';
  /** Set for a quantifier's variable. */
  readonly rangesOver?: { readonly part: PartKind; readonly word: Span };
  /** In order. The first is where it is introduced. */
  readonly uses: Span[];
}

/** A word, number or condition in a description. The checker says whether it is what belongs in its place. */
export type Phrase =
  | WordLiteral
  | (Span &
      (
        | { readonly kind: 'numeral'; readonly digits: string }
        | { readonly kind: 'name'; readonly text: string; readonly variable?: Variable }
        | { readonly kind: 'apply'; readonly name: Name; readonly arguments: readonly Phrase[] }
        | { readonly kind: 'group' | 'bars' | 'negative' | 'not'; readonly operand: Phrase }
        | { readonly kind: 'index'; readonly operand: Phrase; readonly position: Phrase }
        | {
            readonly kind: 'arithmetic';
            readonly operator: ArithmeticOperator;
            readonly left: Phrase;
            readonly right: Phrase;
          }
        | {
            readonly kind: 'comparison';
            readonly operands: readonly Phrase[];
            readonly comparators: readonly (Span & { readonly comparator: Comparator })[];
          }
        | {
            readonly kind: 'match';
            readonly operand: Phrase;
            readonly relation: MatchRelation;
            readonly target: Phrase;
          }
        | { readonly kind: 'language'; readonly expression: Expression }
        | { readonly kind: 'property'; readonly operand: Phrase; readonly property: 'even' | 'odd' | 'prime' }
        | { readonly kind: 'and' | 'or' | 'implies'; readonly operands: readonly Phrase[] }
        | {
            readonly kind: 'quantifier';
            /** How many of the parts meet the body, or for `every`, fail it. */
            readonly count: { readonly least: number; readonly most: number; readonly isOfFailures: boolean };
            readonly variable: Variable;
            readonly operand: Phrase;
            readonly filter?: Phrase;
            readonly body: Phrase;
          }
        /** Stands where a slip is reported already. */
        | { readonly kind: 'slip' }
      ));

export type Call = Extract<Phrase, { kind: 'apply' }>;

export type StateRole = 'states' | 'start' | 'accept' | 'trap';

export interface StateList extends Span {
  readonly kind: StateRole;
  readonly states: readonly Name[];
}

export type Label = SymbolItem | RegexLiteral;

export interface Transition extends Span {
  readonly kind: 'transition';
  readonly source: Name;
  readonly targets: readonly Name[];
  readonly labels: readonly Label[];
}

export interface PlacedName extends Span {
  readonly state: Name;
  readonly x: number;
  readonly y: number;
  /** With its brackets. */
  readonly coordinates: Span;
}

export interface LayoutLine extends Span {
  readonly kind: 'layout';
  readonly entries: readonly PlacedName[];
}

export interface BendLine extends Span {
  readonly kind: 'bend';
  readonly source: Name;
  readonly target: Name;
  readonly degrees: number;
  /** The number, with its sign. */
  readonly amount: Span;
}

export type Member = StateList | Transition | LayoutLine | BendLine;

export type DeclaredKind = 'dfa' | 'partial dfa' | 'nfa' | 'gnfa';

export interface AutomatonDeclaration extends Span {
  readonly kind: 'automaton';
  readonly name: Name;
  readonly declaredKind: DeclaredKind;
  readonly kindSpan: Span;
  readonly over?: OverClause;
  /** Just past the opening brace. */
  readonly bodyStart: number;
  readonly closed: boolean;
  readonly members: readonly Member[];
  /** For each member that did not parse, the names in it. */
  readonly brokenMembers: readonly (readonly string[])[];
}

export interface AlphabetDeclaration extends Span {
  readonly kind: 'alphabet';
  readonly name: Name;
  readonly symbols: SymbolList;
}

export interface ExpressionDeclaration extends Span {
  readonly kind: 'regex' | 'let';
  readonly name: Name;
  readonly over?: OverClause;
  readonly value: Expression;
}

/** A language that each student supplies. */
export interface QuestionDeclaration extends Span {
  readonly kind: 'question';
  readonly name: Name;
  readonly over?: OverClause;
  /** The model answer. */
  readonly value?: Expression;
}

export interface HomDeclaration extends Span {
  readonly kind: 'hom';
  readonly name: Name;
  readonly entries: readonly { readonly key: Name; readonly value: WordLiteral }[];
}

export type PropertyName = 'empty' | 'finite' | 'universal' | 'deterministic' | 'minimal';
export type Relation = '==' | '!=' | '<=' | '>=' | 'isomorphic';

export type Claim = Span &
  (
    | { readonly kind: 'comparison'; readonly relation: Relation; readonly other: Expression }
    | { readonly kind: 'accepts' | 'rejects'; readonly words: readonly WordLiteral[] }
    | { readonly kind: 'property'; readonly property: PropertyName; readonly negated: boolean }
    | { readonly kind: 'size'; readonly bound: 'exactly' | 'at most' | 'at least'; readonly count: number }
  );

export interface AssertionStatement extends Span {
  readonly kind: 'assert';
  readonly subject: Expression;
  readonly claim: Claim;
  readonly over?: OverClause;
  readonly marking: Marking;
}

/** How an assertion counts in grading. */
export interface Marking {
  readonly worth: number;
  readonly isPartial: boolean;
  readonly isHidden: boolean;
  /** As they are written. */
  readonly marks: readonly (Span & { readonly word: 'worth' | 'partial' | 'hidden' })[];
  /** Just past the claim and its `over`. */
  readonly start: number;
}

export type NamedDeclaration =
  AlphabetDeclaration | AutomatonDeclaration | ExpressionDeclaration | QuestionDeclaration | HomDeclaration;
export type Declaration = NamedDeclaration | AssertionStatement;

export interface SyntaxProblem extends Span {
  readonly message: string;
  readonly fix?: { readonly title: string; readonly edit: Edit };
  /** Set when the text is only past a limit. */
  readonly isLimit?: boolean;
}

/** A statement's place in the token list, whether or not it parsed. */
export interface StatementExtent {
  readonly first: number;
  readonly past: number;
  readonly inBlock: boolean;
  readonly broken: boolean;
}

export interface SourceFile {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly comments: readonly Span[];
  readonly statements: readonly StatementExtent[];
  readonly declarations: readonly Declaration[];
  /** The declarations that did not parse, with the names that each may have been meant to define. */
  readonly brokenDeclarations: readonly (Span & { readonly names: readonly string[] })[];
  readonly problems: readonly SyntaxProblem[];
}
