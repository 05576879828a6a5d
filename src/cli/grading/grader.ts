import { checkSource } from '../../checker/check';
import { assertionDiagnostics } from '../../checker/deep-checks';
import { limitMessage, type Diagnostic } from '../../checker/diagnostic';
import { namesBehind } from '../../checker/mistakes-behind';
import { languagesOf, type Assertion, type Model } from '../../checker/model';
import { ResultCache } from '../../checker/result-cache';
import { fitAlphabet } from '../../core/align';
import { listed } from '../../core/describe';
import { Language } from '../../core/language';
import { LimitError, type Budget } from '../../core/limits';
import type { Alphabet } from '../../core/symbols/alphabet';
import { listSet, spellAlphabet } from '../../core/symbols/spelling';
import type { Word } from '../../core/symbols/symbol-set';
import { Lines } from '../../syntax/lines';
import { parseSource } from '../../syntax/services';
import { overlaps, textOf } from '../../syntax/spans';
import type { SourceFile } from '../../syntax/tree';
import { CommandError } from '../command-error';
import { renderDiagnostics } from '../excerpts';
import { FaultySource } from '../fsa-source';
import { readText, withAdvice } from '../input';
import { budgetOf, type SourceOptions } from '../options';
import { loadFile, machineOfSource } from '../source';
import { painterFor, perform } from '../terminal';

export interface Verdict {
  readonly line: number;
  readonly assertion: string;
  readonly status: 'pass' | 'fail' | 'unknown';
  readonly message?: string;
  readonly witness?: Word;
}

export interface Grade {
  readonly file: string;
  /** `error` means that the submission could not be used, and `unknown` that a limit was reached and nothing failed. */
  readonly status: Verdict['status'] | 'error';
  readonly passed: number;
  readonly total: number;
  /** The first thing that is wrong. */
  readonly message?: string;
  readonly witness?: Word;
  readonly warnings: readonly string[];
  readonly assertions: readonly Verdict[];
}

/** Holds one exercise. What does not depend on the submission is computed once for the class. */
export class Grader {
  private readonly cache = new ResultCache();
  private readonly budget: Budget;
  private readonly lines: Lines;
  private readonly alphabet: Alphabet;

  static async load(file: string, name: string, options: SourceOptions): Promise<Grader> {
    return new Grader(file, parseSource((await readText(file)).text), name, options);
  }

  private constructor(
    specFile: string,
    private readonly spec: SourceFile,
    private readonly name: string,
    private readonly options: SourceOptions,
  ) {
    this.budget = budgetOf(options);
    this.lines = new Lines(spec.text);
    const model = checkSource(spec, { budget: this.budget });
    const placeholder = languagesOf(model).find(({ node }) => node.name.text === name);
    // The placeholder may be an empty shell, and a claim about its states is judged for each submission.
    const mistakes = checkSource(spec, {
      substitute: { name, isMachine: true, value: placeholder?.value },
    }).diagnostics.filter(
      ({ severity, code, span }) =>
        severity === 'error' && !(placeholder?.alphabet && code !== 'syntax' && overlaps(span, placeholder.node)),
    );
    if (mistakes.length > 0) {
      throw new CommandError(
        `${specFile} has mistakes, so nothing was graded.`,
        renderDiagnostics(specFile, spec.text, mistakes, painterFor(process.stderr)),
      );
    }
    if (!placeholder?.alphabet) {
      throw new CommandError(
        `${specFile} has no language called ${name}. It defines ${listed(languagesOf(model).map(({ node }) => node.name.text)) || 'none'}.`,
      );
    }
    if (!model.assertions.some(({ node }) => namesBehind(model, node).has(name))) {
      throw new CommandError(`No assertion in ${specFile} is about ${name}, so every submission would pass.`);
    }
    this.alphabet = placeholder.alphabet;
  }

  async grade(file: string): Promise<Grade> {
    const warnings: string[] = [];
    const total = this.spec.declarations.filter(({ kind }) => kind === 'assert').length;
    let assertions: Verdict[];
    try {
      const model = await this.substitute(file, warnings);
      assertions = model.assertions.map((assertion) => this.judge(model, assertion, file));
    } catch (error) {
      const status = error instanceof LimitError ? 'unknown' : 'error';
      return { file, status, passed: 0, total, message: describeFault(error, file), warnings, assertions: [] };
    }
    const worst =
      assertions.find(({ status }) => status === 'fail') ?? assertions.find(({ status }) => status === 'unknown');
    const passed = assertions.filter(({ status }) => status === 'pass').length;
    return {
      file,
      status: worst?.status ?? 'pass',
      passed,
      total,
      message: worst?.message,
      witness: worst?.witness,
      warnings,
      assertions,
    };
  }

  private async substitute(file: string, warnings: string[]): Promise<Model> {
    const { name, budget, cache, alphabet } = this;
    const source = await loadFile(file, this.options, {
      name,
      orOnly: true,
      isStrict: true,
      alphabet,
      warn: (message, details) => warnings.push(withAdvice(message, details)),
    });
    const fitted = fitAlphabet(machineOfSource(source).automaton, alphabet);
    if (!('size' in fitted)) {
      throw new CommandError(
        `It uses the symbols {${listSet(fitted)}}, which are not in the alphabet ${spellAlphabet(alphabet)}.`,
      );
    }
    return checkSource(this.spec, {
      budget,
      cache,
      substitute: { name, isMachine: source.isMachine, value: Language.of(fitted, budget, source.language.written) },
    });
  }

  private judge(model: Model, assertion: Assertion, file: string): Verdict {
    const { node } = assertion;
    const found: Diagnostic[] = assertion.failures
      ? perform(assertionDiagnostics(assertion), `Grading ${file}`)
      : model.diagnostics.filter(({ severity, span }) => severity === 'error' && overlaps(span, node));
    const about = { line: this.lines.lineNumber(node.start), assertion: textOf(this.spec, node).replace(/\s+/g, ' ') };
    if (assertion.failures && found.length === 0) return { ...about, status: 'pass' };
    return {
      ...about,
      status: found[0]?.code === 'too-large' ? 'unknown' : 'fail',
      message: found.map(({ message }) => message).join(' '),
      witness: found[0]?.witness,
    };
  }
}

function describeFault(error: unknown, file: string): string {
  if (error instanceof FaultySource) return error.firstMistake;
  if (error instanceof LimitError) return limitMessage('It could not be built', error);
  const { message } = error as Error;
  return message.startsWith(`${file}: `) ? message.slice(file.length + 2) : message;
}
