import type { Range } from 'vscode-languageserver';
import type { LabelReading, Warning } from '../formats/format';
import type { FormatName } from '../formats/names';
import type { Answer, AssertionStatus, QueryName, Subject } from './queries';

// Between the extension and the server, on top of the standard protocol.

export interface InitializationOptions {
  /** Whether the client has the preview, and so the `fsa.show` command. */
  readonly hasPreview?: boolean;
  /** Whether it answers `LAY_OUT`. */
  readonly hasLayoutWorker?: boolean;
}

export const SHOW_COMMAND = 'fsa.show';
export const GRADE_COMMAND = 'fsa.gradeSubmissions';

/** The argument of `SHOW_COMMAND`. */
export interface ShowRequest {
  readonly uri: string;
  readonly subject: Subject;
  /** A word to run at once. */
  readonly word?: string;
}

export interface AssertionReport {
  readonly label: string;
  readonly range: Range;
  readonly status: AssertionStatus;
  readonly message?: string;
  /** The moves and states that make it fail, where those are known. */
  readonly faults: readonly { readonly range: Range; readonly message: string }[];
}

/** `no-picture` is for a correct language that has none, such as one that is not regular. */
export type MarkdownFigure = { readonly title: string } & (
  | { readonly kind: 'picture'; readonly svg: string }
  | {
      readonly kind: 'problem' | 'no-picture';
      readonly message: string;
      /** Within the block, counted from 0. */
      readonly line?: number;
    }
);

export interface ImportRequest {
  readonly text: string;
  readonly format: FormatName | 'table';
  readonly name: string;
  readonly labels?: LabelReading;
  readonly guessesLabels?: boolean;
  readonly symbols?: string;
  readonly picture?: number;
}

export interface Declared {
  readonly text: string;
  readonly warnings: readonly Warning[];
}

export interface PictureChoice {
  readonly picture: number;
  /** Its states, or why it cannot be read. */
  readonly summary: string;
}

/** A text with several pictures is asked for again, with one of them. */
export type OrPictures<Result> = Result | { readonly choices: readonly PictureChoice[] };

export type Imported = OrPictures<Declared>;

export interface PasteRequest {
  readonly text: string;
  readonly uri: string;
  /** The editor's selection, or the name of the automaton on the canvas. */
  readonly at: Range | string;
  /** Set unless it is an ordinary paste, whose text may be meant as it is. */
  readonly isAutomaton?: boolean;
  readonly picture?: number;
}

export interface Pasted extends Declared {
  /** The language to show. */
  readonly name?: string;
  /** What the text takes the place of, unless that is the selection. */
  readonly range?: Range;
}

/** A folder or a zip of submissions. The server asks for the files' contents one at a time. */
export interface GradeRequest {
  readonly title: string;
  readonly homework: string;
  /** Absent for a zip. */
  readonly folderName?: string;
  readonly files: readonly { readonly uri: string; readonly parts: readonly string[]; readonly size: number }[];
  /** As `--layout` and `--code-page` take them. */
  readonly layout?: string;
  readonly codePage?: string;
  readonly labels?: LabelReading;
}

export interface GradeReport {
  readonly html: string;
  /** The same page with `actions` at its top. */
  readonly shownHtml: string;
  readonly csv: string;
  /** For `fsa/feedback`, so that its pages have these very scores. */
  readonly grades: string;
}

export interface FeedbackFile {
  readonly fileName: string;
  readonly html: string;
}

export interface PageAction {
  readonly title: string;
  readonly href: string;
}

/** Each request's parameters and result. The extension sends them. */
export interface Requests {
  'fsa/query': [{ uri: string; name: QueryName; params: unknown }, Answer<unknown>];
  /** For a file that need not be open. Without `run`, it only lists them. */
  'fsa/assertions': [{ text: string; run: boolean }, AssertionReport[]];
  'fsa/draw': [{ text: string }, MarkdownFigure[]];
  'fsa/import': [ImportRequest, Answer<Imported>];
  /** `otherLabels` is offered if a JFLAP label was in doubt. */
  'fsa/grade': [GradeRequest & { actions: readonly PageAction[]; otherLabels: PageAction }, Answer<GradeReport>];
  'fsa/feedback': [Pick<GradeReport, 'grades'>, Answer<FeedbackFile[]>];
  /** Null for text that is better pasted as it is. */
  'fsa/paste': [PasteRequest, Answer<OrPictures<Pasted> | null>];
}

/** The server asks this with a diagram, and the answer is its layout. */
export const LAY_OUT = 'fsa/layOut';

/** The server asks this with the `uri` of a file that it is grading. The answer is in Base64. */
export const READ_SUBMISSION = 'fsa/readSubmission';

/** The server sends this before each student, with `graded` and `students`. */
export const DID_GRADE = 'fsa/didGrade';

export interface DidGradeParams {
  readonly graded: number;
  readonly students: number;
}

/** The server sends this after each edit, and again when the costly checks end. */
export const DID_ANALYZE = 'fsa/didAnalyze';

export interface DidAnalyzeParams {
  readonly uri: string;
  readonly version: number;
  readonly assertions: readonly AssertionReport[];
}

/** The browser's client sends this now and then, and the server sends it back. */
export const HEARTBEAT = '$/fsa/heartbeat';

/** Node's client asks this of a new server, to be able to end it if it gets stuck. */
export const PROCESS_ID = 'fsa/processId';
