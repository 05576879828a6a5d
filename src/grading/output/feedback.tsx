// A page for each student. It has no hidden assertion, and nothing of anyone else.

import type { JSX } from 'preact';
import { freshName } from '../../core/names';
import type { CourseGrades, MarkedAnswer, MarkedCheck, MarkedStudent } from '../course-grades';
import { baseName } from '../passed-over';
import { sumOf } from '../scores';
import {
  Counterexample,
  Figure,
  layOutAnswers,
  Points,
  renderPage,
  Sentence,
  toneOf,
  UnusedFiles,
  type Layouts,
  type Tone,
} from './page';

export interface FeedbackPage {
  /** Safe on any system, and different from the others even where case is ignored. */
  readonly fileName: string;
  readonly html: string;
}

const LONGEST_NAME = 60;
const LONGEST_ID = 12;
/** With an id and a copy's number, that stays under the 255 bytes that file systems allow. */
const MOST_NAME_BYTES = 180;
const WINDOWS_DEVICES = /^(?:con|prn|aux|nul|(?:com|lpt)\d)$/i;

export async function* feedbackPages(grades: CourseGrades, pause?: () => Promise<void>): AsyncGenerator<FeedbackPage> {
  const taken = new Set<string>();
  for (const student of grades.students) {
    const stem = freshName(stemFor(student), (name) => taken.has(name.toLowerCase()) || WINDOWS_DEVICES.test(name));
    taken.add(stem.toLowerCase());
    yield { fileName: `${stem}.html`, html: pageOf(grades, student, await layOutAnswers(student.answers, pause)) };
  }
}

function stemFor({ name, id }: MarkedStudent): string {
  const letters = Array.from(safeWords(name) || 'student').slice(0, LONGEST_NAME);
  while (new TextEncoder().encode(letters.join('')).length > MOST_NAME_BYTES) letters.pop();
  const short = letters.join('');
  return id === undefined ? short : `${short}_${Array.from(safeWords(id)).slice(0, LONGEST_ID).join('')}`;
}

function safeWords(text: string): string {
  return text.match(/[\p{L}\p{M}\p{N}_]+/gu)?.join('-') ?? '';
}

function pageOf(
  { title, maxScore }: CourseGrades,
  { name, score, answers, unused }: MarkedStudent,
  layouts: Layouts,
): string {
  const ownFiles = unused.map(({ file, reason }) => ({ file: baseName(file), reason }));
  const body = (
    <>
      <h1>{name}</h1>
      <p class="soft">
        {title} · <Points score={score} of={maxScore} />
      </p>
      {answers.map((answer) => (
        <AnswerSection key={answer.question.name} answer={answer} layouts={layouts} />
      ))}
      <UnusedFiles files={ownFiles} />
    </>
  );
  return renderPage(`${title}: ${name}`, body, 'narrow');
}

/** The folders are the instructor's. */

function AnswerSection({ answer, layouts }: { answer: MarkedAnswer; layouts: Layouts }): JSX.Element {
  const { question, file, score, obstacle, checks, warnings } = answer;
  const hidden = checks.filter(({ check }) => check.isHidden);
  return (
    <section>
      <h2>
        <span>{question.name}</span>
        <Points score={score} of={question.maxScore} />
      </h2>
      {obstacle && (
        <p class={`notice ${toneOf(answer)}`}>
          <Sentence text={obstacle} />
        </p>
      )}
      {warnings.map(({ message }) => (
        <p key={message} class="notice partly">
          <Sentence text={message} />
        </p>
      ))}
      <ul class="plain checks">
        {checks
          .filter(({ check }) => !check.isHidden)
          .map((marked) => (
            <CheckLine key={marked.check.index} marked={marked} answer={answer} />
          ))}
        {hidden.length > 0 && (
          <li>
            <span />
            <span class="soft">Further checks</span>
            <Points
              score={sumOf(hidden.map((marked) => marked.score))}
              of={sumOf(hidden.map(({ check }) => check.worth))}
            />
          </li>
        )}
      </ul>
      <Figure answer={answer} layouts={layouts} caption={baseName(file ?? '')} />
    </section>
  );
}

const LOOKS: Record<MarkedCheck['status'], { tone: Tone; sign: string }> = {
  holds: { tone: 'good', sign: '✓' },
  fails: { tone: 'bad', sign: '✗' },
  unknown: { tone: 'review', sign: '?' },
};

function CheckLine({ marked, answer }: { marked: MarkedCheck; answer: MarkedAnswer }): JSX.Element {
  const { tone, sign } = LOOKS[marked.status];
  return (
    <li class={tone}>
      <b class="verdict">{sign}</b>
      <code>{marked.check.claim}</code>
      <Points score={marked.score} of={marked.check.worth} />
      {marked.message && (
        <p>
          <Counterexample marked={marked} answer={answer} />
        </p>
      )}
    </li>
  );
}
