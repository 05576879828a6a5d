import { codomainOf, domainOf } from '../core/construct/homomorphism';
import { counted } from '../core/describe';
import { Language } from '../core/language';
import { EMPTY_WORD, NO_WORD, symbols } from '../core/regex/regex';
import type { Alphabet } from '../core/symbols/alphabet';
import { LABEL_WORDS, showSet } from '../core/symbols/spelling';
import { isEmptySet, NO_SYMBOLS, subtract } from '../core/symbols/symbol-set';
import type { AssertionStatement, Expression, ExpressionDeclaration, Name, WordLiteral } from '../syntax/tree';
import { reportMisquotedWord } from './checks/long-symbols';
import { checkNormalized } from './checks/lookalikes';
import { code } from './diagnostic';
import { changeToNearest } from './fixes/nearest';
import type { Formula } from './formula';
import { FUNCTIONS, type UnaryFunctionName } from './functions';
import { lookUp } from './lookup';
import type { CheckContext } from './model';
import { checkRegexLiteral } from './regex-literal';
import { SymbolScope } from './symbol-scope';
import { spellOut, wordOf } from './words';

type Call = Extract<Expression, { kind: 'call' }>;

/** Resolves the expressions of one statement, which share an alphabet. A result is undefined where there is a mistake. */
export class ExpressionChecker {
  private readonly scope: SymbolScope;
  private readonly words: WordLiteral[] = [];

  constructor(
    private readonly context: CheckContext,
    private readonly owner: ExpressionDeclaration | AssertionStatement,
    /** The languages and homomorphisms that the statement names. */
    readonly inputs: object[] = [],
    isArgument = false,
  ) {
    this.scope = new SymbolScope(context, owner, isArgument);
  }

  get dependencies(): Language[] {
    return this.inputs.filter((input) => input instanceof Language);
  }

  /** Call once, after resolving. */
  settleAlphabet(): Alphabet | undefined {
    const known = this.scope.given();
    for (const word of this.words) {
      checkNormalized(this.context, word);
      if (!reportMisquotedWord(this.context, word, known)) spellOut(word, this.scope);
    }
    return this.scope.settle();
  }

  isMachine(expression: Expression): boolean {
    if (expression.kind === 'call') return FUNCTIONS.get(expression.name.text)?.givesMachine ?? false;
    const definition = expression.kind === 'reference' ? this.context.byName.get(expression.name.text) : undefined;
    return definition?.kind === 'language' && definition.isMachine;
  }

  resolve(expression: Expression): Formula | undefined {
    switch (expression.kind) {
      case 'reference':
        return this.reference(expression.name);
      case 'call':
        return this.call(expression);
      case 'nothing':
        return { op: 'regex', regex: NO_WORD };
      case 'word':
        this.words.push(expression);
        return { op: 'word', word: wordOf(expression) };
      case 'regex': {
        const regex = checkRegexLiteral(this.context, expression, this.scope);
        return regex && { op: 'regex', regex };
      }
      case 'complement': {
        this.scope.wildcard({ start: expression.start, end: expression.start + 1 });
        const operand = this.resolve(expression.operand);
        return operand && { op: 'complement', operand };
      }
      case 'repeat': {
        const operand = this.resolve(expression.operand);
        return operand && { op: 'repeat', operand, times: expression.times };
      }
      case 'chain': {
        const operands = expression.operands.map((operand) => this.resolve(operand));
        return operands.every((operand) => operand !== undefined)
          ? { op: 'chain', operands, operators: expression.operators }
          : undefined;
      }
    }
  }

  private reference(name: Name): Formula | undefined {
    const isDeclared = this.context.byName.has(name.text) || this.context.excusedNames.has(name.text);
    if (!isDeclared && LABEL_WORDS.get(name.text) === 'epsilon') return { op: 'regex', regex: EMPTY_WORD };
    if (!isDeclared && name.text === 'Σ') {
      this.scope.wildcard(name);
      return { op: 'regex', regex: symbols(NO_SYMBOLS, true) };
    }
    const definition = lookUp(this.context, name, 'language', this.owner);
    this.scope.name(name, definition?.alphabet);
    if (!definition?.value) return undefined;
    this.inputs.push(definition.value);
    return { op: 'language', language: definition.value };
  }

  private call(call: Call): Formula | undefined {
    const { name } = call;
    const info = FUNCTIONS.get(name.text);
    if (!info) {
      const fixes = (): ReturnType<typeof changeToNearest> =>
        changeToNearest(name, name.text, FUNCTIONS.keys(), String);
      this.context.reporter.report(
        'unknown-name',
        name,
        `There is no function called ${code(name.text)}.${OPERATOR_ADVICE.get(name.text) ?? ''}`,
        { fixes },
      );
    } else if (call.arguments.length !== info.parameters.length) {
      const signature = `${name.text}(${info.parameters.join(', ')})`;
      this.context.reporter.report(
        'type-mismatch',
        name,
        `${code(signature)} takes ${counted(info.parameters.length, 'argument')}, not ${call.arguments.length}.`,
      );
    } else if (name.text === 'image' || name.text === 'preimage') return this.substitution(name.text, call);
    else {
      const operand = this.resolve(call.arguments[0]);
      return operand && { op: name.text as UnaryFunctionName, operand };
    }
    this.scope.name(call, undefined);
    return undefined;
  }

  private substitution(op: 'image' | 'preimage', call: Call): Formula | undefined {
    const { context, owner } = this;
    const [first, argument] = call.arguments;
    if (first.kind !== 'reference') {
      context.reporter.report(
        'type-mismatch',
        first,
        `The first argument of ${code(op)} is the name of a homomorphism.`,
      );
    }
    const homomorphism = first.kind === 'reference' ? lookUp(context, first.name, 'hom', owner)?.value : undefined;
    const inner = new ExpressionChecker(context, owner, this.inputs, true);
    const operand = inner.resolve(argument);
    const operandAlphabet = inner.settleAlphabet();
    this.scope.name(call, homomorphism && (op === 'image' ? codomainOf : domainOf)(homomorphism));
    if (!homomorphism || !operand || !operandAlphabet) return undefined;
    const unmapped = op === 'image' ? subtract(operandAlphabet.set, domainOf(homomorphism).set) : NO_SYMBOLS;
    if (!isEmptySet(unmapped)) {
      context.reporter.report(
        'unknown-symbol',
        argument,
        `This language uses ${code(showSet(unmapped, operandAlphabet))}, for which the homomorphism has no value.`,
      );
      return undefined;
    }
    this.inputs.push(homomorphism);
    return { op, homomorphism, operand, operandAlphabet };
  }
}

const OPERATOR_ADVICE = new Map([
  ['complement', ' Write `~A`.'],
  ['union', ' Write `A | B`.'],
  ['intersection', ' Write `A & B`.'],
  ['intersect', ' Write `A & B`.'],
  ['difference', ' Write `A - B`.'],
  ['concat', ' Write `A . B`.'],
  ['star', ' Write `A*`.'],
]);
