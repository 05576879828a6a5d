import { codomainOf, domainOf, type Homomorphism } from '../core/construct/homomorphism';
import { Language } from '../core/language';
import { ANY_SYMBOL, EMPTY_WORD, NO_WORD } from '../core/regex/regex';
import type { Alphabet } from '../core/symbols/alphabet';
import { LABEL_WORDS, showSet } from '../core/symbols/spelling';
import { isEmptySet, NO_SYMBOLS, subtract } from '../core/symbols/symbol-set';
import type {
  AssertionStatement,
  Expression,
  ExpressionDeclaration,
  Name,
  QuestionDeclaration,
  WordLiteral,
} from '../syntax/tree';
import { checkSignature, type Call } from './checks/calls';
import { reportMisquotedWord } from './checks/long-symbols';
import { checkNormalized } from './checks/lookalikes';
import { DescriptionChecker } from './description/check-description';
import { code } from './diagnostic';
import type { Formula } from './formula';
import { FUNCTIONS, type BinaryFunctionName, type UnaryFunctionName } from './functions';
import { lookUp } from './lookup';
import type { CheckContext } from './model';
import { checkRegexLiteral } from './regex-literal';
import { SymbolScope } from './symbol-scope';
import { spellOut, wordOf } from './words';

/** Resolves the expressions of one statement, which share an alphabet. After a mistake, a result is undefined. */
export class ExpressionChecker {
  private readonly scope: SymbolScope;
  private readonly words: WordLiteral[] = [];
  private readonly descriptions: DescriptionChecker[] = [];

  constructor(
    private readonly context: CheckContext,
    private readonly owner: ExpressionDeclaration | QuestionDeclaration | AssertionStatement,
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
    const alphabet = this.scope.settle();
    if (alphabet) for (const description of this.descriptions) description.checkAgainst(alphabet);
    return alphabet;
  }

  isMachine(expression: Expression): boolean {
    switch (expression.kind) {
      case 'call':
        return FUNCTIONS.get(expression.name.text)?.givesMachine ?? false;
      case 'reference': {
        const definition = this.context.byName.get(expression.name.text);
        return definition?.kind === 'language' && definition.isMachine;
      }
      case 'chain':
      case 'description':
      case 'complement':
      case 'repeat':
      case 'nothing':
      case 'word':
      case 'regex':
        return false;
    }
  }

  resolve(expression: Expression): Formula | undefined {
    switch (expression.kind) {
      case 'reference':
        return this.reference(expression.name);
      case 'call':
        return this.call(expression);
      case 'description': {
        const checker = new DescriptionChecker(this.context, expression, this.scope, (inner) => this.resolve(inner));
        this.descriptions.push(checker);
        return checker.formula();
      }
      case 'nothing':
        return { op: 'regex', regex: NO_WORD };
      case 'word':
        this.context.allowance.spend(expression.symbols.length, 'character');
        this.words.push(expression);
        return { op: 'word', word: wordOf(expression) };
      case 'regex': {
        const regex = checkRegexLiteral(this.context, expression, this.scope);
        return regex && { op: 'regex', regex, literal: expression.text };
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
      return { op: 'regex', regex: ANY_SYMBOL };
    }
    const definition = lookUp(this.context, name, 'language', this.owner);
    this.scope.name(name, definition?.alphabet);
    if (!definition?.value) return undefined;
    this.inputs.push(definition.value);
    return { op: 'language', language: definition.value };
  }

  private call(call: Call): Formula | undefined {
    if (!checkSignature(this.context, call)) {
      this.scope.name(call, undefined);
      return undefined;
    }
    const op = call.name.text;
    if (op === 'image' || op === 'preimage') return this.substitution(op, call);
    const operands = call.arguments.map((argument) => this.resolve(argument));
    if (!operands.every((operand) => operand !== undefined)) return undefined;
    if (operands.length === 2) return { op: op as BinaryFunctionName, operands };
    return { op: op as UnaryFunctionName, operand: operands[0] };
  }

  private homomorphism(op: string, argument: Expression): Homomorphism | undefined {
    if (argument.kind === 'reference') return lookUp(this.context, argument.name, 'hom', this.owner)?.value;
    const message = `The first argument of ${code(op)} is the name of a homomorphism.`;
    this.context.reporter.report('type-mismatch', argument, message);
    return undefined;
  }

  private substitution(op: 'image' | 'preimage', call: Call): Formula | undefined {
    const { context, owner } = this;
    const [first, argument] = call.arguments;
    const homomorphism = this.homomorphism(op, first);
    const inner = new ExpressionChecker(context, owner, this.inputs, true);
    const operand = inner.resolve(argument);
    const operandAlphabet = inner.settleAlphabet();
    const resultAlphabetOf = op === 'image' ? codomainOf : domainOf;
    this.scope.name(call, homomorphism && resultAlphabetOf(homomorphism));
    if (!homomorphism || !operand || !operandAlphabet) return undefined;
    const unmapped = op === 'image' ? subtract(operandAlphabet.set, domainOf(homomorphism).set) : NO_SYMBOLS;
    if (!isEmptySet(unmapped)) {
      const symbols = code(showSet(unmapped, operandAlphabet));
      const message = `This language uses ${symbols}, for which the homomorphism has no value.`;
      context.reporter.report('unknown-symbol', argument, message);
      return undefined;
    }
    this.inputs.push(homomorphism);
    return { op, homomorphism, operand, operandAlphabet };
  }
}
