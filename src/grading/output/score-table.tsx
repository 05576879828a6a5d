import type { JSX } from 'preact';
import { needsReview, type CourseGrades, type MarkedAnswer } from '../course-grades';
import { showScore } from '../scores';
import { toneOf, type Tone } from './page';

const TONE_NAMES: Record<Tone, string> = {
  good: 'fully right',
  partly: 'partly right',
  bad: 'no credit, or ! unusable',
  review: '? to mark by hand',
  absent: '– missing',
};
const SIGNS: Partial<Record<MarkedAnswer['status'], string>> = { missing: '–', error: '!' };

/** The id of a group on the page. Group 0 is the question itself. */
export function anchorOf({ question, group }: Pick<MarkedAnswer, 'question' | 'group'>): string {
  return `question-${question.checks[0].index}-${group ?? 'other'}`;
}

export function ScoreTable({ grades: { questions, students, maxScore } }: { grades: CourseGrades }): JSX.Element {
  return (
    <>
      <div class="scroll" id="scores" tabIndex={0} role="region" aria-label="Scores">
        <table>
          <thead>
            <tr>
              <th>Student</th>
              <th class="total">
                Total<small>{showScore(maxScore)}</small>
              </th>
              {questions.map((question) => (
                <th key={question.name}>
                  <a href={`#${anchorOf({ question, group: 0 })}`}>{question.name}</a>
                  <small>{showScore(question.maxScore)}</small>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {students.map(({ name, id, isLate, score, answers }, row) => (
              <tr key={row}>
                <th scope="row">
                  {name} <small class="soft">{[id, isLate && 'late'].filter(Boolean).join(', ')}</small>
                </th>
                <td class="total">{showScore(score)}</td>
                {answers.map((answer) => (
                  <td key={answer.question.name} class={toneOf(answer)}>
                    <a href={`#${anchorOf(answer)}`} title={`${name}, ${answer.question.name}: ${answer.status}`}>
                      {SIGNS[answer.status] ?? showScore(answer.score)}
                      {needsReview(answer) && '?'}
                    </a>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="key">
        {Object.entries(TONE_NAMES).map(([tone, name]) => (
          <span key={tone} class={tone}>
            {name}
          </span>
        ))}
      </p>
    </>
  );
}
