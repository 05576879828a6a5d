import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Position } from 'vscode-languageserver';
import type { Dialect } from '../core/regex/regex';
import type { ForeignFile } from '../protocol/preview-messages';
import type { StepsChoice, Subject } from '../protocol/queries';
import type { KeptWork } from './kept-work';

export const TABS = ['Diagram', 'Table', 'Run', 'Steps', 'Language'] as const;
export type Tab = (typeof TABS)[number];

export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly k: number;
}

/** How the Run view was left for one subject. */
export interface RunPlace {
  /** By name, since an edit renumbers the states. */
  readonly from?: string;
  /** How many symbols of that word are read. Any other word is read to its end. */
  readonly reading?: { readonly word: string; readonly position: number };
}

/** Everything that the user has chosen. It is saved on each change, so the page comes back as it was. */
export interface Session {
  readonly uri?: string;
  /** The name of the file that was on show, if it is no longer there. */
  readonly goneFile?: string;
  readonly foreign?: ForeignFile;
  readonly subject?: Subject;
  readonly cursor?: Position;
  /** Whether the cursor, and not a click on a lens or a menu, chooses the subject. */
  readonly follow: boolean;
  readonly isLocked: boolean;
  /** Counts the edits of the file, so that queries are asked again. */
  readonly revision: number;
  readonly tab: Tab;
  readonly hidesTrap: boolean;
  /** Absent until a word is asked for, since an empty field is not yet a question about the empty word. */
  readonly word?: string;
  /** A `RunPlace` for each subject. They are apart from `kept`, since a replay forgets them. */
  readonly runs: KeptWork;
  readonly runDetail?: 'path' | 'tree';
  readonly choice?: StepsChoice;
  /** What was typed or chosen for one language or construction. */
  readonly kept: KeptWork;
  /** The notation that equations were last asked for in. */
  readonly dialect?: Dialect;
  readonly isPractising: boolean;
  /** By pane, for automata too large to draw whole. */
  readonly focus: readonly (number | null)[];
  /** The pictures that the user has panned or zoomed, by what they show. */
  readonly cameras: Readonly<Record<string, Camera | undefined>>;
}

export const NEW_SESSION: Session = {
  follow: true,
  isLocked: false,
  revision: 0,
  tab: 'Diagram',
  hidesTrap: false,
  isPractising: false,
  runs: [],
  kept: [],
  focus: [],
  cameras: {},
};

/** The empty word leaves nothing in the field to explain its verdict, so it is not kept for the next visit to Run. */
export function withTab(session: Session, tab: Tab): Partial<Session> {
  return tab === session.tab ? {} : { tab, word: session.word || undefined };
}

/** A word that is handed to Run is run whole and from the start, wherever the last run was left. */
export function withReplay(word: string): Partial<Session> {
  return { tab: 'Run', word, runs: [], runDetail: undefined };
}

/** The user's work follows its file. */
export function withRename({ uri: from, kept, runs }: Session, uri: string): Partial<Session> {
  const moved = (work: KeptWork): KeptWork => work.map((entry) => (entry.uri === from ? { ...entry, uri } : entry));
  return { uri, kept: moved(kept), runs: moved(runs) };
}

export interface SessionAccess {
  readonly session: Session;
  readonly update: (change: Partial<Session> | ((session: Session) => Partial<Session>)) => void;
  /** Shows a short message for a few seconds. */
  readonly notify: (message: string) => void;
}

export const SessionContext = createContext<SessionAccess>(undefined as never);

export function useSession(): SessionAccess {
  return useContext(SessionContext);
}
