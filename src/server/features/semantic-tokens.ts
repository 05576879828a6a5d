import { SemanticTokensBuilder, type SemanticTokens, type SemanticTokensLegend } from 'vscode-languageserver';
import { labelWordOf } from '../../checker/automaton/label-words';
import type { StateTable } from '../../checker/automaton/state-table';
import type { Span } from '../../syntax/tree';
import { statesIn } from '../../syntax/walk';
import type { Analysis } from '../analysis';
import { definitionNamesIn } from '../occurrences';
import { writtenMarksOf } from '../written-marks';

export const LEGEND = {
  tokenTypes: ['variable', 'string', 'class', 'type', 'function'],
  tokenModifiers: ['declaration', 'start', 'accepting', 'dead', 'unreachable'],
} satisfies SemanticTokensLegend;

const [STATE, SYMBOL] = [0, 1];
const DEFINITION_TYPES = { language: 2, alphabet: 3, hom: 4 };
const [DECLARATION, START, ACCEPTING, DEAD, UNREACHABLE] = [1, 2, 4, 8, 16];

type Token = [span: Span, type: number, modifiers: number];

export function semanticTokens(analysis: Analysis): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const node of analysis.source.declarations) {
    const definition = analysis.definitionOf(node);
    const tokens = definitionNamesIn(node)
      .flatMap((name): Token[] => {
        const isOwn = name === definition?.node.name;
        const kind = isOwn ? definition.kind : analysis.model.byName.get(name.text)?.kind;
        return kind ? [[name, DEFINITION_TYPES[kind], isOwn ? DECLARATION : 0]] : [];
      })
      .concat(definition?.kind === 'language' && definition.table ? memberTokens(definition.table) : []);
    for (const [span, type, modifiers] of tokens.sort((a, b) => a[0].start - b[0].start)) {
      const { line, character } = analysis.positionAt(span.start);
      builder.push(line, character, span.end - span.start, type, modifiers);
    }
  }
  return { data: builder.build().data };
}

function memberTokens(table: StateTable): Token[] {
  const { node, skeleton, numberOf, states } = table;
  const markOf = writtenMarksOf(table);
  const starts = new Set(skeleton.starts);
  return node.members.flatMap((member) => {
    const named = statesIn(member).flatMap((name): Token[] => {
      const state = numberOf.get(name.text);
      if (state === undefined) return [];
      const mark = markOf(state);
      const role =
        (starts.has(state) ? START : 0) |
        (skeleton.accepting[state] ? ACCEPTING : 0) |
        (mark === 'unreachable' ? UNREACHABLE : mark ? DEAD : 0);
      return [[name, STATE, role | (states[state].declaration === name ? DECLARATION : 0)]];
    });
    const labels = member.kind === 'transition' ? member.labels : [];
    const symbols = labels.flatMap((label) =>
      label.kind === 'regex' || labelWordOf(label) ? [] : label.to ? [label.from, label.to] : [label.from],
    );
    return [...named, ...symbols.map((symbol): Token => [symbol, SYMBOL, 0])];
  });
}
