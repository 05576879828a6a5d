import { MAX_NESTING } from '../core/limits';
import type { Surroundings } from './description/cursor';
import { readDescription } from './description/read-description';
import type * as ast from './generated/ast';
import { extentOf, lowerCount, lowerName, lowerRegex, lowerWord, Malformed } from './lower-names';
import type { StatementParser } from './statement-parser';
import type { BinaryOperator, Expression, Span, SyntaxProblem, Token } from './tree';

const OPERATORS: Record<ast.Operator['text'], BinaryOperator> = {
  '|': 'union',
  '∪': 'union',
  '&': 'intersection',
  '∩': 'intersection',
  '-': 'difference',
  '.': 'concat',
  '∘': 'concat',
  '·': 'concat',
};

const LOOSEST_FIRST: BinaryOperator[][] = [['union'], ['intersection', 'difference'], ['concat']];

export function tooDeep({ start, end }: Span): SyntaxProblem {
  return {
    start,
    end,
    isLimit: true,
    message: `This nests more than ${MAX_NESTING} deep, which is the limit. Name a part of it with \`let\`.`,
  };
}

export function lowerExpression(node: ast.Expression, parser: StatementParser, depth = 0): Expression {
  const operators = node.operators.map(({ text }) => OPERATORS[text]);

  function chain(first: number, last: number, level: number): Expression {
    if (first === last) return lowerOperand(node.operands[first], parser, depth);
    const cuts = [];
    for (let index = first; index < last; index++) {
      if (LOOSEST_FIRST[level].includes(operators[index])) cuts.push(index);
    }
    if (cuts.length === 0) return chain(first, last, level + 1);
    const operands = [...cuts, last].map((cut, index, all) =>
      chain(index === 0 ? first : all[index - 1] + 1, cut, level + 1),
    );
    const { start } = extentOf(node.operands[first]);
    const { end } = extentOf(node.operands[last]);
    return { kind: 'chain', start, end, operands, operators: cuts.map((cut) => operators[cut]) };
  }

  return chain(0, operators.length, 0);
}

/** What reading a description in this text needs of the rest of the grammar. */
export function surroundingsIn(text: string, parser: StatementParser, depth = 0): Surroundings {
  function readExpression(tokens: readonly Token[], innerDepth: number): Expression | undefined {
    const { value, parserErrors } = parser.parseTokens<ast.Expression>(text, tokens, 'Expression');
    return parserErrors.length === 0 ? lowerExpression(value, parser, innerDepth) : undefined;
  }
  return { text, depth, readExpression };
}

function lowerOperand(node: ast.Operand, parser: StatementParser, outerDepth: number): Expression {
  const depth = outerDepth + node.complements.length + node.repetitions.length;
  const { start, end } = extentOf(node);
  if (depth > MAX_NESTING) throw new Malformed(tooDeep({ start, end: start + 1 }));
  const primaryStart = node.$cstNode!.root.fullText.slice(start, end).search(/[^~\s]/) + start;
  const primaryEnd = node.repetitions.length > 0 ? extentOf(node.repetitions[0]).start : end;
  let operand = lowerPrimary(node, parser, depth, primaryEnd);
  for (const repetition of node.repetitions) {
    operand = {
      kind: 'repeat',
      start: primaryStart,
      end: extentOf(repetition).end,
      operand,
      times: repetition.text ?? lowerCount(repetition.power!),
    };
  }
  for (const complement of node.complements.toReversed()) {
    operand = { kind: 'complement', start: extentOf(complement).start, end, operand };
  }
  return operand;
}

function lowerPrimary(node: ast.Operand, parser: StatementParser, depth: number, end: number): Expression {
  if (node.group) return lowerExpression(node.group, parser, depth + 1);
  if (node.value) return lowerLiteral(node.value, parser, depth);
  const name = lowerName(node.name!);
  if (!node.call) return { kind: 'reference', start: name.start, end: name.end, name };
  return {
    kind: 'call',
    start: name.start,
    end,
    name,
    arguments: node.arguments.map((argument) => lowerExpression(argument, parser, depth + 1)),
  };
}

function lowerLiteral(node: NonNullable<ast.Operand['value']>, parser: StatementParser, depth: number): Expression {
  switch (node.$type) {
    case 'RegexLiteral':
      return lowerRegex(node);
    case 'WordLiteral':
      return lowerWord(node);
    case 'Description': {
      const { fullText } = node.$cstNode!.root;
      const extent = extentOf(node);
      const inside = parser.scanPart(fullText, extent).slice(1, -1);
      return readDescription(extent, inside, surroundingsIn(fullText, parser, depth + 1));
    }
    case 'EmptySet':
      return { kind: 'nothing', ...extentOf(node) };
  }
}
