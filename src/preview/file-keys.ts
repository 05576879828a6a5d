import type { FileAction } from '../protocol/preview-messages';

/** The keys that act on the whole file, on the canvas and anywhere else in the preview. */
export const FILE_KEYS = {
  undo: ['Mod+Z'],
  redo: ['Mod+Shift+Z', 'Mod+Y'],
  save: ['Mod+S'],
  saveAs: ['Mod+Shift+S'],
} satisfies Partial<Record<FileAction, readonly string[]>>;
