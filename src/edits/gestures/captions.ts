// The gesture that gives a state a caption, which is a comment above a `states` line that begins with that state.

import { REMARK_MARKS } from '../../core/remarks';
import { captionAbove } from '../../syntax/remarks';
import { lineStart } from '../../syntax/spans';
import type { StateList } from '../../syntax/tree';
import { memberIndentation } from '../insert';
import { removeMentions } from '../mentions';
import { removeTokens } from '../remove';
import { inFileStyle, insertAt } from '../text-edits';
import type { Draft } from './draft';
import { insertLines } from './new-lines';
import { giveRole } from './roles';

/** An empty text takes the caption away. */
export function setCaption(draft: Draft, state: string, typed: string): void {
  draft.requireStates([state]);
  const old = lineLedBy(draft, state);
  draft.apply(removeTokens(draft.source, (old && captionAbove(draft.source, old)?.comments) ?? []));
  const text = typed.replace(/\s+/g, ' ').trim();
  if (text === '') return;
  if (!old) giveOwnLine(draft, state);

  const { source, node } = draft;
  const { start } = lineLedBy(draft, state)!;
  const nextLine = `\n${memberIndentation(source, node)}`;
  const startsItsLine = source.text.slice(lineStart(source.text, start), start).trim() === '';
  const comment = `${startsItsLine ? '' : nextLine}// ${REMARK_MARKS.caption} ${text}${nextLine}`;
  draft.apply([insertAt(start, inFileStyle(source, comment))]);
}

function lineLedBy(draft: Draft, state: string): StateList | undefined {
  return draft.lines('states').find(({ states }) => states[0].text === state);
}

/** Once there is a `states` line, every state must be on one. */
function giveOwnLine(draft: Draft, state: string): void {
  const spelled = draft.spell(state);
  const others = [...draft.states].filter((other) => other !== state);
  giveRole(draft, 'states', others);
  draft.apply(removeMentions(draft.source, draft.lines('states'), ({ text }) => text === state));
  draft.apply([insertLines(draft, 'states', [`states ${spelled}`])]);
}
