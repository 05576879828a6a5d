// The instructor's page: the scores, and each question's answers grouped by language.

import type { ComponentChildren, JSX } from 'preact';
import { groupBy, minBy } from '../../core/collections';
import { counted } from '../../core/describe';
import {
  allUnused,
  needsReview,
  whyNeedsReview,
  type CourseGrades,
  type MarkedAnswer,
  type MarkedStudent,
} from '../course-grades';
import { listNames } from '../passed-over';
import type { Question } from '../homework';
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
} from './page';
import { anchorOf, ScoreTable } from './score-table';

interface Member {
  readonly student: MarkedStudent;
  readonly answer: MarkedAnswer;
}

/** A link at the top, for a page that the editor shows. */
interface Action {
  readonly title: string;
  readonly href: string;
}

/** What a page has in place of the command's options. */
interface Buttons {
  readonly all: readonly Action[];
  /** The one among them that reads labels as lists, unless that is done already. */
  readonly forLists?: Action;
}

/** Lays out the pictures, and gives what writes the page. */
export async function reportRenderer(
  grades: CourseGrades,
  pause?: () => Promise<void>,
): Promise<(buttons?: Buttons) => string> {
  const { title, questions, students, maxScore } = grades;
  const byQuestion = questions.map((_, index) =>
    students.map((student) => ({ student, answer: student.answers[index] })),
  );
  const pictured = byQuestion.flatMap(groupsOf).map((members) => spokesmanOf(members).answer);
  const layouts = await layOutAnswers(pictured, pause);
  const mean = sumOf(students.map(({ score }) => score)) / students.length;
  return (buttons) =>
    renderPage(
      `Grades: ${title}`,
      <>
        <h1>{title}</h1>
        <p class="soft">{grades.readAs}</p>
        <p class="soft">
          {counted(students.length, 'student')} · {counted(questions.length, 'question')} · mean{' '}
          <Points score={mean} of={maxScore} />
        </p>
        {buttons && (
          <nav class="actions">
            {buttons.all.map((action) => (
              <a key={action.href} href={action.href}>
                {action.title}
              </a>
            ))}
          </nav>
        )}
        <Notices grades={grades} members={byQuestion.flat()} buttons={buttons} />
        <ScoreTable grades={grades} />
        {questions.map((question, index) => (
          <QuestionSection key={question.name} question={question} members={byQuestion[index]} layouts={layouts} />
        ))}
        <UnusedFiles files={allUnused(grades)} />
      </>,
    );
}

/** Largest first. */
function groupsOf(members: readonly Member[]): Member[][] {
  const judged = members.filter(({ answer }) => answer.group !== undefined);
  return [...groupBy(judged, ({ answer }) => answer.group).values()].sort(
    (a, b) => a[0].answer.group! - b[0].answer.group!,
  );
}

/** The smallest machine is the easiest to read. */
function spokesmanOf(members: readonly Member[]): Member {
  return minBy(members, ({ answer }) => answer.stateCount!)!;
}

function titleOf({ name, id }: MarkedStudent, all: readonly Member[]): string {
  const hasNamesake = id !== undefined && all.some(({ student }) => student.name === name && student.id !== id);
  return hasNamesake ? `${name} (${id})` : name;
}

interface NoticesProps {
  readonly grades: CourseGrades;
  readonly members: readonly Member[];
  readonly buttons?: Buttons;
}

function Notices({ grades, members, buttons }: NoticesProps): JSX.Element {
  const toReview = members.filter(({ answer }) => needsReview(answer));
  const withOddLabels = members.filter(({ answer }) => answer.warnings.some(({ aboutLabels }) => aboutLabels));
  const unusedCount = allUnused(grades).length;
  return (
    <>
      {grades.warnings.map((warning) => (
        <p key={warning} class="notice bad">
          <Sentence text={warning} />
        </p>
      ))}
      {toReview.length > 0 && (
        <div class="notice review">
          <b>Mark by hand.</b> FSA reached no verdict here, and has counted it as 0.
          <ul>
            {toReview.map(({ student, answer }, index) => (
              <li key={index}>
                <a href={`#${anchorOf(answer)}`}>
                  {student.name}, {answer.question.name}
                </a>
                : <Sentence text={whyNeedsReview(answer)} />
              </li>
            ))}
          </ul>
        </div>
      )}
      <NotGraded students={grades.students} />
      {withOddLabels.length > 0 && (
        <p class="notice partly">
          In {counted(withOddLabels.length, 'answer')}, a JFLAP label such as <code>0,1</code> was read as JFLAP reads
          it: as one symbol after another. <ListAdvice buttons={buttons} />
        </p>
      )}
      {unusedCount > 0 && (
        <p class="notice absent">
          <a href="#unused">{counted(unusedCount, 'file')} answered nothing.</a>
        </p>
      )}
    </>
  );
}

function NotGraded({ students }: Pick<CourseGrades, 'students'>): JSX.Element | null {
  const affected = students.filter(({ toLookAt }) => toLookAt.length > 0);
  if (affected.length === 0) return null;
  return (
    <div class="notice review">
      <b>Look at these files.</b> They were not graded, and their students lost marks.
      <ul>
        {affected.map(({ name, toLookAt }, index) => (
          <li key={index}>
            {name}: {listNames(toLookAt)}
          </li>
        ))}
      </ul>
    </div>
  );
}

function ListAdvice({ buttons }: { buttons?: Buttons }): JSX.Element | null {
  if (!buttons) {
    return (
      <>
        If your class may write lists, grade again with <code>--labels list</code>.
      </>
    );
  }
  if (!buttons.forLists) return null;
  return (
    <>
      If your class may write lists, press <b>{buttons.forLists.title}</b> above.
    </>
  );
}

interface SectionProps {
  readonly question: Question;
  readonly members: readonly Member[];
  readonly layouts: Layouts;
}

function QuestionSection({ question, members, layouts }: SectionProps): JSX.Element {
  const others = members.filter(({ answer }) => answer.group === undefined);
  return (
    <section id={anchorOf({ question, group: 0 })}>
      <h2>
        <span>{question.name}</span>
        <span class="soft">
          {countFullyRight(members)} of {members.length} fully right
        </span>
        <a href="#scores">Scores</a>
      </h2>
      <ul class="plain">
        {question.checks.map(({ index, claim, worth, isPartial, isHidden }) => (
          <li key={index}>
            <code>{claim}</code>{' '}
            <span class="soft">
              · {[`worth ${worth}`, isPartial && 'partial', isHidden && 'hidden'].filter(Boolean).join(', ')}
            </span>
          </li>
        ))}
      </ul>
      <div class="groups">
        {groupsOf(members).map((group, index) => (
          <Group key={index} members={group} all={members} layouts={layouts} />
        ))}
        {others.length > 0 && (
          <article id={anchorOf(others[0].answer)} class="absent">
            <h3>Not checked: {counted(others.length, 'student')}</h3>
            <Members members={others} all={members} remarksOf={({ obstacle }) => [obstacle!]} />
          </article>
        )}
      </div>
    </section>
  );
}

function countFullyRight(members: readonly Member[]): number {
  return members.filter(({ answer }) => answer.status === 'pass').length;
}

/** An answer with the right language may still fail a check, such as one on its states. */
function praiseFor(members: readonly Member[]): string {
  const count = countFullyRight(members);
  return count === members.length ? 'Fully right' : `Right language, ${count} fully right`;
}

/** What fails for a whole group is said once. The rest, such as too many states, is said of those whom it concerns. */
function Group({
  members,
  all,
  layouts,
}: {
  members: readonly Member[];
  all: readonly Member[];
  layouts: Layouts;
}): JSX.Element {
  const spokesman = spokesmanOf(members);
  const best = minBy(members, ({ answer }) => (answer.status === 'pass' ? -Infinity : -answer.score))!.answer;
  const isShared = (message: string | undefined): boolean =>
    members.every(({ answer }) => answer.checks.some((marked) => marked.message === message));
  const shared = best.checks.filter(({ status, message }) => status !== 'holds' && isShared(message));
  const ownRemarks = ({ checks }: MarkedAnswer): string[] =>
    checks.flatMap(({ message }) =>
      message === undefined || shared.some((marked) => marked.message === message) ? [] : message,
    );
  return (
    <article id={anchorOf(best)} class={toneOf(best)}>
      <h3>
        <span>{counted(members.length, 'student')}</span>
        {best.status === 'pass' && <span class="verdict">✓ {praiseFor(members)}</span>}
      </h3>
      {shared.map((marked) => (
        <p key={marked.check.index}>
          <Counterexample marked={marked} answer={best} />
        </p>
      ))}
      <Figure answer={spokesman.answer} layouts={layouts} caption={`By ${titleOf(spokesman.student, all)}`} />
      <Members members={members} all={all} remarksOf={ownRemarks} />
    </article>
  );
}

interface MembersProps {
  readonly members: readonly Member[];
  readonly all: readonly Member[];
  readonly remarksOf: (answer: MarkedAnswer) => string[];
}

/** Students with the same score and remarks share a line. */
function Members({ members, all, remarksOf }: MembersProps): JSX.Element {
  const allRemarks = (answer: MarkedAnswer): string[] => [
    ...(answer.expression ? [`Written as \`${answer.expression}\``] : []),
    ...remarksOf(answer),
    ...answer.warnings.map(({ message }) => message),
  ];
  const lines = [...groupBy(members, ({ answer }) => JSON.stringify([answer.score, allRemarks(answer)])).values()];
  const nameOf = ({ student, answer }: Member, index: number): ComponentChildren => [
    index > 0 && ', ',
    <span title={answer.file}>{titleOf(student, all)}</span>,
  ];
  return (
    <ul class="plain members">
      {lines
        .sort((a, b) => b[0].answer.score - a[0].answer.score)
        .map((line, index) => (
          <li key={index}>
            <Points score={line[0].answer.score} of={line[0].answer.question.maxScore} /> · {line.map(nameOf)}
            {allRemarks(line[0].answer).map((remark) => (
              <p key={remark} class="soft">
                <Sentence text={remark} />
              </p>
            ))}
          </li>
        ))}
    </ul>
  );
}
