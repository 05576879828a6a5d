import type { Position, Range } from 'vscode-languageserver';
import type { Answer, Exported, QueryName } from './queries';
import type { ShowRequest } from './server-messages';

/** From the extension to the preview. */
export type ToPreview =
  | {
      readonly type: 'cursor';
      readonly uri: string;
      readonly cursor: Position;
      /** `opened` is always followed, `moved` unless the preview is locked, and `drifted` never. */
      readonly cause: 'moved' | 'opened' | 'drifted';
    }
  | { readonly type: 'changed'; readonly uri: string }
  | { readonly type: 'renamed'; readonly uri: string; readonly to: string }
  /** The file was deleted, or closed without ever being saved. */
  | { readonly type: 'gone'; readonly uri: string; readonly fileName: string }
  | ({ readonly type: 'show' } & ShowRequest)
  | {
      readonly type: 'answer';
      readonly id: number;
      /** Absent when an edit overtook the query. */
      readonly answer?: Answer<unknown>;
    };

/** From the preview to the extension. */
export type FromPreview =
  | { readonly type: 'ready' }
  | {
      readonly type: 'query';
      readonly id: number;
      readonly uri: string;
      readonly name: QueryName;
      readonly params: unknown;
    }
  | { readonly type: 'cancel'; readonly id: number }
  | { readonly type: 'showing'; readonly uri: string; readonly title: string }
  | { readonly type: 'reveal'; readonly uri: string; readonly range: Range }
  | { readonly type: 'copy'; readonly text: string }
  | {
      readonly type: 'save';
      readonly uri: string;
      readonly fileName: string;
      readonly content: Exported | { readonly base64: string };
    };
