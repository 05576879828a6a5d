import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { groupBy } from '../../core/collections';
import { judgeCell, judgeSplit, type Question, type SplitQuestion } from '../../explain/practice';
import type { Sentence } from '../../explain/steps';
import { Icon, Prose } from '../controls';
import { useSession } from '../session';

/** The groups so far, as text for the student to split further. */
function groupsBefore({ names, before }: SplitQuestion): string {
  return [...groupBy(names.entries(), ([state]) => before?.[state]).values()]
    .map((group) => `{${group.map(([, name]) => name).join(', ')}}`)
    .join(' ');
}

/** Asks for the next step, and says what is wrong with an answer. */
export function PracticeForm({ question, onDone }: { question: Question; onDone: () => void }): JSX.Element {
  const { notify } = useSession();
  const labels = question.kind === 'row' ? question.cells.map(({ symbol }) => `on ${symbol}`) : ['Groups'];
  const [answers, setAnswers] = useState(() =>
    question.kind === 'row' ? labels.map(() => '') : [groupsBefore(question)],
  );
  const [faults, setFaults] = useState<(Sentence | undefined)[]>([]);
  const form = useRef<HTMLFormElement>(null);
  // While the student types in the editor, the focus stays there.
  useEffect(() => void (document.hasFocus() && form.current!.querySelector('input')!.focus()), []);

  function check(event: Event): void {
    event.preventDefault();
    const found = answers.map((answer, index) =>
      question.kind === 'row' ? judgeCell(question, index, answer) : judgeSplit(question, answer),
    );
    setFaults(found);
    if (found.some(Boolean)) return;
    notify('Right.');
    onDone();
  }

  return (
    <form class="practice" ref={form} onSubmit={check}>
      <p>
        {question.kind === 'row' ? (
          <>
            Your turn: where does <code>{question.subset}</code> go? Leave a box empty for ∅.
          </>
        ) : question.before ? (
          'Your turn: split these groups for the next round, or leave them if none splits.'
        ) : (
          'Your turn: split the states into the first groups, each in its own braces.'
        )}
      </p>
      <div class="row">
        {labels.map((label, index) => (
          <label key={index} class="answer">
            {label}
            <input
              type="text"
              spellcheck={false}
              autocomplete="off"
              aria-invalid={faults[index] !== undefined}
              value={answers[index]}
              onInput={({ currentTarget }) => setAnswers(answers.with(index, currentTarget.value))}
            />
          </label>
        ))}
        <button class="primary" type="submit">
          Check
        </button>
        <button class="secondary" type="button" onClick={onDone}>
          Show me
        </button>
      </div>
      <div role="alert">
        {faults.map(
          (fault, index) =>
            fault && (
              <p key={index} class="fault">
                <Icon name="close" />
                <span>
                  {labels.length > 1 && <b>{labels[index]}: </b>}
                  <Prose sentence={fault} />
                </span>
              </p>
            ),
        )}
      </div>
    </form>
  );
}
