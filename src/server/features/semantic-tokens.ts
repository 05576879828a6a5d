import { SemanticTokensBuilder, type SemanticTokens, type SemanticTokensLegend } from 'vscode-languageserver';
import type { StateTable } from '../../checker/automaton/state-table';
import type { Definition } from '../../checker/model';
import type { StateMark } from '../../diagram/diagram';
import { DESCRIPTION_FUNCTIONS } from '../../syntax/description/vocabulary';
import { labelWordOf } from '../../syntax/label-words';
import { textOf } from '../../syntax/spans';
import type { Declaration, Label, Name, Span } from '../../syntax/tree';
import { descriptionsIn, labelsIn, statesIn } from '../../syntax/walk';
import type { Analysis } from '../analysis';
import { definitionNamesIn } from '../occurrences';
import { writtenMarksOf } from '../written-marks';

export const LEGEND = {
  tokenTypes: ['variable', 'string', 'class', 'type', 'function', 'parameter', 'keyword'],
  tokenModifiers: ['declaration', 'start', 'accepting', 'dead', 'unreachable'],
} satisfies SemanticTokensLegend;

// A type is its place in the legend, and a modifier is the bit at its place.
const STATE = 0;
const SYMBOL = 1;
const FUNCTION = 4;
const VARIABLE = 5;
const KEYWORD = 6;
const DEFINITION_TYPES: Record<Definition['kind'], number> = { language: 2, alphabet: 3, hom: FUNCTION };
const DECLARATION = 1 << 0;
const START = 1 << 1;
const ACCEPTING = 1 << 2;
const DEAD = 1 << 3;
const UNREACHABLE = 1 << 4;
const MARKS: Record<StateMark, number> = { trap: DEAD, dead: DEAD, unreachable: UNREACHABLE };

interface Token {
  readonly span: Span;
  readonly type: number;
  readonly modifiers: number;
}

export function semanticTokens(analysis: Analysis): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const node of analysis.source.declarations) {
    const tokens = tokensOf(analysis, node).sort((a, b) => a.span.start - b.span.start);
    for (const { span, type, modifiers } of tokens) {
      const { line, character } = analysis.positionAt(span.start);
      builder.push(line, character, span.end - span.start, type, modifiers);
    }
  }
  return { data: builder.build().data };
}

function tokensOf(analysis: Analysis, node: Declaration): Token[] {
  const definition = analysis.definitionOf(node);
  const names = definitionNamesIn(node).flatMap((name): Token[] => {
    const isOwn = name === definition?.node.name;
    const kind = isOwn ? definition.kind : analysis.model.byName.get(name.text)?.kind;
    return kind ? [{ span: name, type: DEFINITION_TYPES[kind], modifiers: isOwn ? DECLARATION : 0 }] : [];
  });
  const table = definition?.kind === 'language' ? definition.table : undefined;
  return table
    ? names.concat(stateTokens(table), symbolTokens(table))
    : names.concat(descriptionTokens(analysis, node));
}

/** Only the reader knows which of a description's words are keywords there. */
function descriptionTokens({ source }: Analysis, node: Declaration): Token[] {
  return descriptionsIn(node).flatMap(({ variables, keywords }): Token[] => [
    ...variables.flatMap(({ uses }) =>
      uses.map((span, index) => ({ span, type: VARIABLE, modifiers: index === 0 ? DECLARATION : 0 })),
    ),
    ...keywords
      .filter((span) => /^[a-z ]+$/.test(textOf(source, span)))
      .map((span) => ({ span, type: DESCRIPTION_FUNCTIONS.has(span.keyword) ? FUNCTION : KEYWORD, modifiers: 0 })),
  ]);
}

function stateTokens(table: StateTable): Token[] {
  const { node, skeleton, numberOf, states } = table;
  const markOf = writtenMarksOf(table);
  const starts = new Set(skeleton.starts);
  return node.members.flatMap(statesIn).flatMap((name): Token[] => {
    const state = numberOf.get(name.text);
    if (state === undefined) return [];
    const mark = markOf(state);
    let modifiers = mark ? MARKS[mark] : 0;
    if (starts.has(state)) modifiers |= START;
    if (skeleton.accepting[state]) modifiers |= ACCEPTING;
    if (states[state].declaration === name) modifiers |= DECLARATION;
    return [{ span: name, type: STATE, modifiers }];
  });
}

function symbolTokens({ node }: StateTable): Token[] {
  const symbols = node.members.flatMap(labelsIn).flatMap(symbolsIn);
  return symbols.map((span) => ({ span, type: SYMBOL, modifiers: 0 }));
}

function symbolsIn(label: Label): Name[] {
  if (label.kind === 'regex' || labelWordOf(label)) return [];
  return label.to ? [label.from, label.to] : [label.from];
}
