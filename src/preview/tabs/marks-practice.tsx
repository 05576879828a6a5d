import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { pairKey } from '../../explain/pair-marks';
import { judgeMarks, type MarksFault } from '../../explain/practice';
import type { MarksQuestion } from '../../explain/questions';
import type { TableSoFar } from '../../explain/steps';
import type { Triangle } from '../../explain/triangle';
import { Feedback, PracticeButtons } from './practice-form';
import { TriangleTable } from './triangle-table';
import { useFieldFocus } from './use-field-focus';
import { useDraft, type Practice } from './use-practice';

interface MarksPracticeProps {
  readonly practice: Practice;
  readonly question: MarksQuestion;
  readonly triangle: Triangle;
  readonly soFar: TableSoFar;
}

/** Asks for the marks of a pass, which the student makes in the table itself. */
export function MarksPractice({ practice, question, triangle, soFar }: MarksPracticeProps): JSX.Element {
  const isOpen = practice.outcome === 'open';
  const [draft, setDraft] = useDraft<readonly string[]>(practice, []);
  const picked = new Set(draft);
  const [fault, setFault] = useState<MarksFault>();
  const submitButton = useFieldFocus<HTMLButtonElement>(isOpen);

  function submit(event: Event): void {
    event.preventDefault();
    if (!isOpen) return practice.goOn();
    const found = judgeMarks(question, picked);
    setFault(found);
    if (!found) practice.settle('solved');
  }

  function toggle(key: string): void {
    setDraft(picked.has(key) ? draft.filter((other) => other !== key) : [...draft, key]);
    setFault(undefined);
  }

  const picking = { picked, toggle, faulty: fault && pairKey(fault.pair) };
  return (
    <>
      <form class="practice" onSubmit={submit}>
        <div>
          <p>{promptOf(question, practice)}</p>
          <div class="remark" role="alert">
            {isOpen && fault && <Feedback mark={fault.sentence} />}
            {practice.outcome === 'solved' && <Feedback mark="right" />}
          </div>
        </div>
        <PracticeButtons practice={practice} submit={submitButton} />
      </form>
      <TriangleTable triangle={triangle} soFar={soFar} picking={isOpen ? picking : undefined} />
    </>
  );
}

function promptOf({ pass, cells }: MarksQuestion, { outcome }: Practice): string {
  if (outcome === 'open') {
    const rule = pass === 0 ? 'ε tells apart' : 'a symbol takes to a marked pair';
    return `Pass ${pass}: click each pair that ${rule}, if any.`;
  }
  return cells.some(({ isDue }) => isDue)
    ? `The marks of pass ${pass} are lit. Point at one for its reason.`
    : `Pass ${pass} marks nothing, so the table is final.`;
}
