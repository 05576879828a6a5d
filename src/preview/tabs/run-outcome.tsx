import type { JSX } from 'preact';
import type { Run } from '../../explain/run';
import type { JudgedRun } from '../../protocol/queries';
import { Verdict } from '../controls/prose';

interface OutcomesProps {
  readonly runs: readonly JudgedRun[];
  /** By run. */
  readonly titles: readonly string[];
  readonly position: number;
}

/** Each automaton's verdict on the word, with where it is, and which verdict goes against the assertion. */
export function Outcomes({ runs, titles, position }: OutcomesProps): JSX.Element {
  const isDisputed = runs.some(({ objection }) => objection);
  return (
    <>
      {runs.map((run, index) => {
        const verdict = run.accepted ? 'Accepted' : 'Rejected';
        return (
          <div key={index} class={isDisputed ? 'judged' : undefined}>
            <p class="outcome">
              <Verdict isGood={run.accepted}>{runs.length > 1 ? `${verdict} by ${titles[index]}` : verdict}</Verdict>
              <span class="where">
                <Whereabouts run={run} position={position} />
              </span>
            </p>
            {run.objection && (
              <p class="objection">
                <b>Wrong.</b> {run.objection}
              </p>
            )}
          </div>
        );
      })}
    </>
  );
}

function Whereabouts({ run: { reason, symbols, moments }, position }: { run: Run; position: number }): JSX.Element {
  const { states, names } = moments[position];
  const isAtEnd = position === symbols.length;
  if (isAtEnd && reason) return <>{symbols.length === 0 ? `On the empty word ${reason}.` : `Because ${reason}.`}</>;
  const lead = leadIn(position, symbols.length);
  if (states.length === 0) return <>{lead} no state: it is stuck.</>;
  return (
    <>
      {lead} <code>{names}</code>.
    </>
  );
}

function leadIn(position: number, length: number): string {
  if (length === 0) return 'On the empty word it ends in';
  if (position === 0) return 'Before any symbol, it is in';
  return position === length ? 'It ends in' : `After ${position} of ${length}, it is in`;
}
