import type { JSX, Ref } from 'preact';
import { useState } from 'preact/hooks';
import { judgeCell, judgeSplit, solutionOf, spellGroups } from '../../explain/practice';
import type { TypedQuestion } from '../../explain/questions';
import type { Sentence } from '../../explain/sentence';
import { Icon } from '../controls/icons';
import { Prose, Verdict } from '../controls/prose';
import { useFieldFocus } from './use-field-focus';
import { useDraft, type Practice } from './use-practice';

/** What is said of a field that has been checked and not changed since. */
type Mark = 'right' | Sentence;

/** Asks for the next step. What is right or wrong with an answer, and the answer itself, appear at its field. */
export function PracticeForm({ practice, question }: { practice: Practice; question: TypedQuestion }): JSX.Element {
  const { outcome } = practice;
  const isOpen = outcome === 'open';
  const labels = question.kind === 'row' ? question.cells.map(({ symbol }) => `on ${symbol}`) : ['Groups'];
  const [typed, setTyped] = useDraft(practice, firstAnswers(question));
  const [marks, setMarks] = useState<readonly (Mark | undefined)[]>(() => labels.map(() => undefined));
  const firstField = useFieldFocus<HTMLInputElement>(isOpen);
  const answers = isOpen ? typed : solutionOf(question);

  function submit(event: Event): void {
    event.preventDefault();
    if (!isOpen) return practice.goOn();
    const found = typed.map((answer, index) => judge(question, index, answer));
    setMarks(found);
    if (found.every((mark) => mark === 'right')) practice.settle('solved');
  }

  function type(index: number, answer: string): void {
    setTyped(typed.with(index, answer));
    setMarks(marks.with(index, undefined));
  }

  return (
    <form class="practice" onSubmit={submit}>
      <p>
        <Prompt question={question} />
      </p>
      <div class="row answers">
        {labels.map((label, index) => {
          const mark = { open: marks[index], solved: 'right' as const, shown: undefined }[outcome];
          return (
            <div key={index} class={mark === 'right' ? 'answer right' : 'answer'}>
              <label>
                {label}
                <input
                  ref={index === 0 ? firstField : undefined}
                  type="text"
                  spellcheck={false}
                  autocomplete="off"
                  readOnly={!isOpen}
                  aria-invalid={Array.isArray(mark)}
                  value={answers[index]}
                  onInput={({ currentTarget }) => type(index, currentTarget.value)}
                />
              </label>
              <div role="alert">{mark && <Feedback mark={mark} />}</div>
            </div>
          );
        })}
      </div>
      <PracticeButtons practice={practice} />
    </form>
  );
}

export function PracticeButtons({
  practice,
  submit,
}: {
  practice: Practice;
  submit?: Ref<HTMLButtonElement>;
}): JSX.Element {
  const isOpen = practice.outcome === 'open';
  return (
    <div class="row">
      <button ref={submit} class="primary" type="submit">
        {isOpen ? 'Check' : 'Next'}
      </button>
      <button class="secondary" type="button" disabled={!isOpen} onClick={() => practice.settle('shown')}>
        Show me
      </button>
    </div>
  );
}

/** A split starts from the groups so far. */
function firstAnswers(question: TypedQuestion): string[] {
  return question.kind === 'row' ? question.cells.map(() => '') : [spellGroups(question.names, question.before)];
}

function judge(question: TypedQuestion, field: number, answer: string): Mark {
  const fault = question.kind === 'row' ? judgeCell(question, field, answer) : judgeSplit(question, answer);
  return fault ?? 'right';
}

function Prompt({ question }: { question: TypedQuestion }): JSX.Element {
  if (question.kind === 'row') {
    return (
      <>
        Where does <code>{question.subset}</code> go{question.hasEpsilon && ', ε-closure included'}? Leave a box empty
        for ∅.
      </>
    );
  }
  if (question.before) return <>Split these groups for the next round, or leave them if none splits.</>;
  return <>Split the states into the first groups, each in its own braces.</>;
}

export function Feedback({ mark }: { mark: Mark }): JSX.Element {
  if (mark === 'right') return <Verdict isGood>Right</Verdict>;
  return (
    <p class="fault">
      <Icon name="close" />
      <span>
        <Prose sentence={mark} />
      </span>
    </p>
  );
}
