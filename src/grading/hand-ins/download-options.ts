// What an instructor can say about a download, where its names do not say enough.

import { PLATFORMS } from './platforms';

/** The layouts that no platform wrote. */
export const PLAIN_LAYOUTS = {
  folders: { title: 'a folder or a file for each student', example: 'lee/q1.jff, kim.fsa' },
  names: { title: 'files named for a student and a question', example: 'lee_q1.jff, lee_q2.jff' },
  student: { title: "one student's files", example: 'q1.jff, q2.jff' },
};

export type LayoutName = 'moodle' | 'canvas' | 'blackboard' | 'brightspace' | 'folders' | 'names' | 'student';

export const LAYOUTS: Record<LayoutName, { readonly title: string; readonly example: string }> = {
  ...PLATFORMS,
  ...PLAIN_LAYOUTS,
};

export const LAYOUT_NAMES = Object.keys(LAYOUTS) as LayoutName[];

export interface DownloadOptions {
  /** Without it, the names in the download decide. */
  readonly layout?: LayoutName;
  /** Of the names in a zip that are not in UTF-8. */
  readonly codePage?: string;
}

/** The sentence that ends a message, and tells the user where each option is. */
export type Advice = Readonly<Record<keyof DownloadOptions, string>>;

export const COMMAND_LINE_ADVICE: Advice = {
  layout: `To choose the layout, add --layout with one of ${LAYOUT_NAMES.join(', ')}.`,
  codePage: 'If they look garbled, add --code-page with one such as shift_jis, gbk, big5 or cp866.',
};

export const LIBRARY_ADVICE: Advice = {
  layout: `To choose the layout, set the option \`layout\` to one of ${LAYOUT_NAMES.join(', ')}.`,
  codePage: 'If they look garbled, set the option `codePage` to one such as shift_jis, gbk, big5 or cp866.',
};

export const READ_ANOTHER_WAY = 'Read another way…';

export const EDITOR_ADVICE: Advice = {
  layout: `To choose the layout, press “${READ_ANOTHER_WAY}”`,
  codePage: `If they look garbled, press “${READ_ANOTHER_WAY}” and choose their code page.`,
};
