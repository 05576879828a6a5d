import type { JSX } from 'preact';
import { Message, Notice, Verdict } from '../controls/prose';
import { useSession } from '../session';
import type { TabProps } from '../tabs/tab-props';
import { useFieldFocus } from '../tabs/use-field-focus';
import { WordField } from '../tabs/word-field';
import { useQuery } from '../use-query';

/** Run, where there is only a verdict. */
export function WordTest({ view, subject }: TabProps): JSX.Element {
  const { word } = useSession().session;
  const { value: verdicts, notice } = useQuery('testWord', word === undefined ? undefined : { subject, word }, subject);
  const field = useFieldFocus<HTMLInputElement>();
  return (
    <>
      <WordField view={view} subject={subject} field={field} />
      <div class="outcomes" aria-live="polite">
        <Notice
          text={
            notice ?? (word === undefined ? 'The verdict appears as you type. Enter tests the empty word.' : undefined)
          }
        />
        {verdicts?.map(({ title, isIn, reason }, side) => (
          <p key={side} class="outcome">
            <Verdict isGood={isIn}>{`${isIn ? 'In' : 'Not in'} ${title}`}</Verdict>
            {reason && (
              <span class="where">
                <Message text={`Because ${reason}.`} />
              </span>
            )}
          </p>
        ))}
      </div>
    </>
  );
}
