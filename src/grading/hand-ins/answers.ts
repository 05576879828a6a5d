// Finds and reads one student's answer to each question.

import { groupBy } from '../../core/collections';
import { listed } from '../../core/describe';
import { LimitError, type Budget } from '../../core/limits';
import { printPattern } from '../../core/regex/notation';
import type { Task } from '../../core/task';
import { decodeText } from '../../formats/encoding';
import { FormatError, type LabelReading, type Warn, type Warning } from '../../formats/format';
import { WRITE_UPS, type FormatName } from '../../formats/names';
import { readMachine } from '../../formats/registry';
import type { UnusedFile } from '../course-grades';
import type { Question } from '../homework';
import { obstacleOf, type Obstacle, type Submission } from '../judge';
import { withinWork } from '../work-limit';
import type { Student } from './claims';
import { DeclaredAnswers } from './declared-answers';
import { isZip, nameOf, outdated, readableFormatOf, stemOf, type HandedIn } from './files';
import { MOST_MEGABYTES, ParsingRoom } from './parsing-room';
import type { QuestionNames } from './question-names';

export interface Answer {
  readonly file?: string;
  readonly warnings: readonly Warning[];
  readonly submission?: Submission;
  /** Set if it cannot be judged. */
  readonly obstacle?: Obstacle | { readonly status: 'missing'; readonly message: string };
}

export interface Reading {
  readonly questions: readonly Question[];
  readonly names: QuestionNames;
  readonly budget: Budget;
  readonly labels?: LabelReading;
  readonly codePage?: string;
  readonly run: <T>(task: Task<T>) => Promise<T>;
}

/** Something that may be the answer to a question. */
interface Candidate {
  readonly question: string;
  readonly file: HandedIn;
  /** Which of the file's declarations. */
  readonly declaration?: string;
  /** Set for a write-up that is not named for the question, which counts only if nothing else does. */
  readonly isLastResort?: boolean;
  readonly read: (question: Question, warn: Warn) => Promise<Submission>;
}

const DEEPEST_ZIP = 2;

export async function readAnswers(
  student: Student,
  reading: Reading,
): Promise<{ answers: Answer[]; unused: UnusedFile[] }> {
  const finder = new AnswerFinder(student, reading);
  await finder.search(student.files, 0);
  const byQuestion = groupBy(finder.candidates, ({ question }) => question);
  const answers: Answer[] = [];
  for (const question of reading.questions) {
    answers.push(await finder.answerTo(question, byQuestion.get(question.name) ?? []));
  }
  return { answers, unused: finder.unused };
}

class AnswerFinder {
  readonly candidates: Candidate[] = [];
  readonly unused: UnusedFile[] = [];
  /** A zip or a `.fsa` file that could not be opened may hold any answer. */
  private unopened?: Answer;
  /** By question, a file that is named for it and is in no format that is read. */
  private readonly unreadable = new Map<string, string>();
  private readonly room = new ParsingRoom();

  constructor(
    private readonly student: Student,
    private readonly reading: Reading,
  ) {}

  async search(files: readonly HandedIn[], depth: number): Promise<void> {
    for (const file of files.filter((entry) => nameOf(entry) !== '')) {
      try {
        await this.consider(file, files, depth);
      } catch (error) {
        const obstacle = obstacleOf(error);
        this.unopened ??= { file: file.label, warnings: [], obstacle };
        this.unused.push({ file: file.label, reason: obstacle.message });
      }
    }
  }

  async answerTo(question: Question, candidates: readonly Candidate[]): Promise<Answer> {
    const sure = candidates.filter(({ isLastResort }) => !isLastResort);
    const attempts = sure.length > 0 ? sure : candidates;
    for (const { file } of candidates.filter((candidate) => !attempts.includes(candidate))) {
      this.unused.push({ file: file.label, reason: 'It is taken for a write-up, since another file is the answer.' });
    }
    const rivals = this.latestOf(attempts);
    if (rivals.length === 0) return this.unopened ?? this.missing(question);
    if (rivals.length > 1) {
      const titles = rivals.map(
        ({ file, declaration }) => file.parts.join('/') + (declaration ? `#${declaration}` : ''),
      );
      const message = `There is more than one answer: ${listed(titles)}.`;
      return { file: rivals[0].file.label, warnings: [], obstacle: { status: 'error', message } };
    }
    const [{ file, read }] = rivals;
    const warnings: Warning[] = [];
    try {
      const submission = await read(question, (message, details) => warnings.push({ message, ...details }));
      return { file: file.label, warnings, submission };
    } catch (error) {
      return { file: file.label, warnings, obstacle: obstacleOf(error) };
    }
  }

  private latestOf(attempts: readonly Candidate[]): Candidate[] {
    const files = attempts.map(({ file }) => file);
    const replaced = new Set(outdated(files, files));
    for (const { file, question } of attempts.filter((candidate) => replaced.has(candidate.file))) {
      this.unused.push({ file: file.label, reason: `For ${question}, a later attempt replaces it.` });
    }
    return attempts.filter(({ file }) => !replaced.has(file));
  }

  private missing({ name }: Question): Answer {
    const file = this.unreadable.get(name);
    const message = file ? `${file} is in no format that FSA reads.` : 'No answer was found.';
    return { warnings: [], obstacle: { status: 'missing', message } };
  }

  private async consider(file: HandedIn, siblings: readonly HandedIn[], depth: number): Promise<void> {
    const { names } = this.reading;
    const name = nameOf(file);
    if (isZip(name)) return this.openZip(file, depth);
    if (name.endsWith('.syms') && siblings.some((other) => symbolTableOf(other, [file]))) return;
    const format = readableFormatOf(name);
    const named = names.ofStem(stemOf(name), this.student.isFromCanvas);
    const question = named ?? (names.names.length === 1 ? names.names[0] : undefined);
    if (format === 'fsa') return this.openDeclarations(file, question);
    if (!format && named !== undefined) this.unreadable.set(named, name);
    if (!format || question === undefined) {
      this.unused.push({
        file: file.label,
        reason: format
          ? `Its name does not end with the name of a question, such as ${names.names[0]}.`
          : 'It is in no format that FSA reads.',
      });
      return;
    }
    const read: Candidate['read'] = (_, warn) => this.readForeign(file, format, symbolTableOf(file, siblings), warn);
    this.candidates.push({ question, file, read, isLastResort: named === undefined && WRITE_UPS.includes(format) });
  }

  private async openZip(zip: HandedIn, depth: number): Promise<void> {
    if (depth >= DEEPEST_ZIP) throw new LimitError('fixed', `zips nest more than ${DEEPEST_ZIP} deep`);
    const { filesInZip, STUDENT_ZIP } = await import('./zip');
    const files = (await filesInZip(zip, STUDENT_ZIP, this.reading.codePage)).map((file) => ({
      ...file,
      parts: [...zip.parts, ...file.parts],
    }));
    if (files.every((file) => nameOf(file) === '')) this.unused.push({ file: zip.label, reason: 'It is empty.' });
    await this.search(files, depth + 1);
  }

  /** `fallback` is the question that the file answers if none of its declarations is named for one. */
  private async openDeclarations(file: HandedIn, fallback: string | undefined): Promise<void> {
    const { names, budget, run } = this.reading;
    const decoding: string[] = [];
    const open = async (): Promise<DeclaredAnswers> => {
      const text = await textOf(file, (message) => decoding.push(message));
      this.room.admit(text, file.size);
      return new DeclaredAnswers(text, budget);
    };
    const opening = open();
    // A file that is named for one question spoils only that one.
    const declared = await (fallback === undefined ? opening : opening.catch(() => undefined));
    const candidateFor = (question: string, declaration?: string): Candidate => ({
      question,
      file,
      declaration,
      read: async ({ alphabet }, warn) => {
        for (const message of decoding) warn(message);
        return run(withinWork((await opening).submission(declaration, alphabet, warn), budget));
      },
    });
    const byName = names.names.flatMap((question) =>
      (declared?.namesFor(question, names.names) ?? []).map((declaration) => candidateFor(question, declaration)),
    );
    if (byName.length > 0) this.candidates.push(...byName);
    else if (fallback !== undefined) this.candidates.push(candidateFor(fallback));
    else this.unused.push({ file: file.label, reason: "None of its declarations has a question's name." });
  }

  private async readForeign(
    file: HandedIn,
    format: FormatName,
    table: HandedIn | undefined,
    warn: Warn,
  ): Promise<Submission> {
    const { budget, labels } = this.reading;
    const symbols = table && (await textOf(table, warn));
    const machine = await readMachine(await textOf(file, warn), format, { budget, labels, symbols, warn });
    if (machine.automaton.starts.length === 0) throw new FormatError('It has no start state.');
    const { regex, automaton } = machine;
    const expression = regex && printPattern(regex.value, regex.dialect, automaton.classes.alphabet, budget);
    return { ...machine, expression, isMachine: !regex };
  }
}

function symbolTableOf(file: HandedIn, siblings: readonly HandedIn[]): HandedIn | undefined {
  if (!/\.att$/i.test(nameOf(file))) return undefined;
  const wanted = file.parts.join('/').replace(/att$/i, 'syms');
  return siblings.find(({ parts }) => parts.join('/') === wanted);
}

async function textOf(file: HandedIn, warn: Warn): Promise<string> {
  if (file.size > MOST_MEGABYTES * 2 ** 20) throw new LimitError('fixed', `it is larger than ${MOST_MEGABYTES} MB`);
  const { text } = decodeText(await file.read(), warn);
  if (text.trim() === '') throw new FormatError('It is empty.');
  return text;
}
