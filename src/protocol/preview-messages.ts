import type { Position, Range } from 'vscode-languageserver';
import type { LabelReading, Warning } from '../formats/format';
import type { Answer, Exported, QueryName } from './queries';
import type { ShowRequest } from './server-messages';

/** Another tool's file, which is shown and cannot be edited. */
export interface ForeignFile {
  readonly name: string;
  readonly labels: LabelReading;
  readonly warnings: readonly Warning[];
  /** Why there is nothing to show. */
  readonly refusal?: string;
}

export type PictureFormat = 'svg' | 'png' | 'tikz';

/** Asks the page to save a language's picture, as its own Export menu would. */
export interface PictureRequest {
  readonly uri: string;
  readonly name: string;
  readonly format: PictureFormat;
}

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
  | { readonly type: 'foreign'; readonly uri: string; readonly file: ForeignFile }
  | ({ readonly type: 'show' } & ShowRequest)
  | ({ readonly type: 'exportPicture' } & PictureRequest)
  | {
      readonly type: 'answer';
      readonly id: number;
      /** Absent when an edit overtook the query. */
      readonly answer?: Answer<unknown>;
    };

/** What the page asks of the editor that it is in or beside. */
export type OwnerRequest =
  | { readonly type: 'showing'; readonly uri: string; readonly title: string }
  | { readonly type: 'reveal'; readonly uri: string; readonly range: Range; readonly keepsFocus?: boolean }
  | { readonly type: 'foreign'; readonly action: 'saveAsFsa' | 'openAsText' }
  | { readonly type: 'foreign'; readonly action: 'readLabels'; readonly labels: LabelReading };

export type FileAction = 'undo' | 'redo' | 'save' | 'saveAs' | 'paste';

/** What the page asks to have done to the whole file. */
export interface FileRequest {
  readonly uri: string;
  readonly action: FileAction;
  /** The language on show. */
  readonly name?: string;
}

export interface FileOutcome {
  /** That of the text afterwards, if it has changed. */
  readonly version?: number;
  /** What to tell the user. */
  readonly report?: string;
}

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
  /** It is answered like a query, with a `FileOutcome`. */
  | ({ readonly type: 'file'; readonly id: number } & FileRequest)
  | { readonly type: 'cancel'; readonly id: number }
  | OwnerRequest
  | { readonly type: 'copy'; readonly text: string }
  | {
      readonly type: 'save';
      readonly uri: string;
      readonly fileName: string;
      readonly content: FileContent;
    };

export type FileContent = Exported | ExportedImage;

export interface ExportedImage {
  readonly base64: string;
  readonly warnings: readonly string[];
}
