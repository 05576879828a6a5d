import type { Diagnostic } from '../../checker/diagnostic';
import type { LanguageDefinition } from '../../checker/model';
import type { Task } from '../../core/task';
import type { ShowRequest } from '../../protocol/server-messages';
import type { Edit, Span } from '../../syntax/tree';
import type { Analysis } from '../analysis';

export interface Action {
  /** Unique among the actions at one place. */
  readonly title: string;
  /** Edits that are known at once. */
  readonly edits?: readonly Edit[];
  /** Edits that are computed only when the action is chosen. */
  readonly compute?: () => Task<readonly Edit[]>;
  /** Makes it a quick fix. */
  readonly diagnostic?: Diagnostic;
  readonly isPreferred?: boolean;
  /** What the preview shows afterwards. */
  readonly show?: ShowRequest;
}

export interface ActionContext {
  readonly analysis: Analysis;
  readonly span: Span;
  /** The language whose declaration the span begins in. */
  readonly definition?: LanguageDefinition;
}

export type ActionProvider = (context: ActionContext) => Action[];

/** For edits that are cheap, but not so cheap as to compute on every move of the cursor. */
export function later(compute: () => readonly Edit[]): () => Task<readonly Edit[]> {
  return function* () {
    yield 0;
    return compute();
  };
}
