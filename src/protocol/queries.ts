import type { Position, Range } from 'vscode-languageserver';
import type { ConversionName } from '../core/conversions';
import type { Game } from '../core/proofs/pumping-game';
import type { Dialect } from '../core/regex/regex';
import type { Showing } from '../diagram/as-shown';
import type { Diagram, DiagramPart } from '../diagram/diagram';
import type { Table } from '../diagram/transition-table';
import type { ConstructionId, Offer } from '../explain/constructions';
import type { NerodeAccount } from '../explain/nerode';
import type { Run } from '../explain/run';
import type { Explanation } from '../explain/steps';
import type { FormatName } from '../formats/names';
import type { StepsFormat } from '../formats/steps';
import type { Drawable, DrawingQueries } from './drawing';

// What the preview asks the server, by way of the extension. Everything is plain data, ready to show.

/** A language by name, or an assertion by its place among the file's. */
export type Target =
  { readonly name: string; readonly assertion?: undefined } | { readonly name?: undefined; readonly assertion: number };

export interface Subject {
  readonly target: Target;
  readonly conversion?: ConversionName;
}

/** One automaton on show. */
export interface Pane {
  readonly title: string;
  readonly summary: string;
  readonly diagram: Diagram;
  /** A row for each state of the diagram. */
  readonly table: Table;
  /** Whether a word can take more than one path. */
  readonly isBranching: boolean;
  /** Set when the automaton is too large to draw whole, and the diagram is the neighbourhood of this state. */
  readonly focus?: number;
  /** The declaration that a click leads to, if the states are written there. */
  readonly declaration?: string;
  /** For each state by id, the states of the first pane that it stands for. */
  readonly origins?: readonly (readonly number[])[];
  readonly atCursor?: DiagramPart;
  /** What makes the assertion on show fail. */
  readonly atFault?: DiagramPart;
  /** Set on a declared automaton that is shown alone and whole. */
  readonly drawable?: Drawable;
}

export interface StepsChoice {
  readonly method: ConstructionId;
  /** The second language, for a construction that takes two. */
  readonly other?: string;
}

export type AssertionStatus = 'holds' | 'fails' | 'unknown' | 'unchecked' | 'waiting' | 'pending';

export interface ShownVerdict {
  readonly status: AssertionStatus;
  readonly message: string;
  readonly witness?: string;
  /** Where a declared DFA goes wrong. */
  readonly hints?: readonly string[];
}

/** A language for which no automaton was found. */
export interface OpenLanguage {
  readonly title: string;
  readonly alphabet: string;
  /** One or two, spelled for an example of a word. */
  readonly symbols: readonly string[];
}

export interface View {
  /** Absent when the file has nothing to show. */
  readonly subject?: Subject;
  readonly title: string;
  readonly languages: readonly string[];
  readonly panes: readonly Pane[];
  /** Set when there are no panes for this reason. */
  readonly open?: OpenLanguage;
  /** What keeps it from being shown properly. With `isBroken`, an earlier picture is better than this one. */
  readonly problem?: { readonly message: string; readonly isBroken: boolean };
  /** Why the language may not be the one that was meant. */
  readonly doubt?: string;
  readonly conversions: readonly { readonly name: ConversionName; readonly title: string }[];
  readonly methods: readonly Offer[];
  readonly regexes?: Partial<Record<Dialect, string>>;
  /** The declarations in the file that already hold the conversion's result. */
  readonly inserted?: readonly { readonly name: string; readonly dialect?: Dialect }[];
  readonly verdict?: ShownVerdict;
  /** Whether spaces separate the symbols of a typed word. */
  readonly hasLongSymbols?: boolean;
}

export interface JudgedRun extends Run {
  /** Set on the verdict that goes against the assertion on show, to say what it should have been. */
  readonly objection?: string;
}

export interface LanguageSummary {
  readonly size: string;
  readonly finiteness: string;
  readonly accepted: readonly ShownWord[];
  readonly rejected: readonly ShownWord[];
  /** Decimal, by length from `firstLength`. */
  readonly counts: readonly string[];
  readonly firstLength: number;
  readonly classes: readonly { readonly name: string; readonly word: string; readonly accepting: boolean }[];
  readonly classCount: number;
  readonly pumpingLength: number;
  /** A word that can be pumped, if the language is infinite. */
  readonly pumpable?: string;
  /** One or two, spelled for an example of a word. */
  readonly symbols: readonly string[];
}

export interface ShownWord {
  readonly shown: string;
  readonly typed: string;
}

export interface Pumped {
  /** Set when the word was typed in terms of p, to say what it came to. */
  readonly reading?: string;
  readonly x: string;
  readonly y: string;
  readonly z: string;
  readonly separator: string;
  readonly loop: DiagramPart;
}

interface Placed {
  readonly subject: Subject;
  readonly pane: number;
}

export interface Proving {
  readonly subject: Subject;
  readonly pane?: number;
}

interface StepsQuery {
  readonly subject: Subject;
  readonly choice: StepsChoice;
  /** The order of elimination or the set to close. Names outlast an edit, as numbers would not. */
  readonly states?: readonly string[];
  readonly dialect?: Dialect;
}

/** A pane, or one of a construction's diagrams by index. */
export type Origin = Placed | { readonly steps: StepsQuery; readonly diagram: number };

/** A picture on the page, just as it is drawn, for Export to save. */
export interface Exhibit extends Showing {
  readonly origin: Origin;
  readonly title: string;
  /** Its file's name, without the extension. */
  readonly stem: string;
  readonly diagram: Diagram;
  /** Whether it is a part of an automaton that is too large to draw. Only pictures then keep to that part. */
  readonly isNeighbourhood?: boolean;
}

/** The page makes its own SVG. */
export type ServedFormat = Exclude<FormatName, 'svg'>;

/** Each query's parameters and result. */
export interface Queries extends DrawingQueries {
  /** With `follow`, the subject is whatever is at the cursor. `focus` is by pane. */
  view: [{ subject?: Subject; cursor?: Position; follow?: boolean; focus?: readonly (number | null)[] }, View];
  search: [Placed & { text: string }, { id: number; name: string }[]];
  locate: [{ declaration: string; from: string; to?: string }, Range | null];
  /** `from` is a state's name, as it is shown. */
  run: [{ subject: Subject; word: string; from?: string }, JudgedRun[]];
  steps: [StepsQuery, Explanation];
  languageSummary: [Placed, LanguageSummary];
  /** Two states of the pane's automaton, or two of its Myhill–Nerode classes. */
  separate: [Placed & { among: 'states' | 'classes'; pair: readonly [number, number] }, string];
  pump: [Placed & { word: string }, Pumped];
  /** The two standard proofs are about a pane's language, or without a pane about the open one. */
  nerodeTable: [Proving & { family?: string }, NerodeAccount];
  pumpingGame: [Proving & { word: string; p?: number }, { game: Game; separator: string }];
  /** These two are about an open language. */
  openSummary: [{ subject: Subject }, Pick<LanguageSummary, 'accepted' | 'rejected' | 'counts'>];
  testWord: [{ subject: Subject; word: string }, { title: string; isIn: boolean; reason?: string }[]];
  resultText: [{ subject: Subject; dialect?: Dialect }, string];
  /** These two edit the file, and answer with what they did. */
  applyResult: [{ subject: Subject; dialect?: Dialect; how: 'insert' | 'replace' }, string];
  keepWord: [{ subject: Subject; word: string }, string];
  /** Inserts a derived automaton as a declaration, and answers with the name that it got. */
  insertForDrawing: [{ subject: Subject }, { name: string }];
  exportMachine: [Placed & { format: FormatName }, Exported];
  exportShown: [{ exhibit: Exhibit; format: ServedFormat }, Exported];
  /** Why not, for each format that cannot hold it. */
  exportRefusals: [{ exhibit: Exhibit }, Partial<Record<ServedFormat, string>>];
  exportSteps: [StepsQuery & { format: StepsFormat }, Exported];
}

export interface Exported {
  readonly text: string;
  readonly warnings: readonly string[];
  /** The OpenFst symbol table that goes with AT&T text. */
  readonly symbols?: string;
}

export type QueryName = keyof Queries;
export type ParamsOf<Name extends QueryName> = Queries[Name][0];
export type ResultOf<Name extends QueryName> = Queries[Name][1];

/** A refusal is a message for the user. */
export type Answer<T> =
  | { readonly value: T; readonly refusal?: undefined }
  | { readonly value?: undefined; readonly refusal: string; readonly isBroken?: true };
