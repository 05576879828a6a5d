// What may come next inside a description. Its own reader says so, when it is given the tokens up to the cursor.

import { CompletionItemKind } from 'vscode-languageserver';
import { Cursor } from '../../syntax/description/cursor';
import { readAsFarAsPossible } from '../../syntax/description/read-description';
import { DESCRIPTION_FUNCTIONS, KEYWORD_HELP } from '../../syntax/description/vocabulary';
import { surroundingsIn } from '../../syntax/lower-expression';
import { statementParser } from '../../syntax/services';
import type { Analysis } from '../analysis';
import type { CursorContext } from './cursor-context';
import type { Proposal } from './proposals-fixed';
import { languageProposals } from './proposals-named';

const PATTERNS: Proposal[] = [
  { label: 'w | …', detail: 'the words that meet a condition', text: '${1:w} | $0' },
  { label: '"a"^n "b"^m | …', detail: 'blocks of symbols', text: '"${1:a}"^${2:n} "${3:b}"^${4:m} | $0' },
].map((pattern) => ({ ...pattern, kind: CompletionItemKind.Snippet, isSnippet: true }));

const TAKES_WORD = /(?:with|contains?|subsequence)$/;
const LEADS_TO_LIST = /^(?:\||in|not in|is|and|or|implies|not|every|some|no|of|where)$/;

/** `brace` is the index among `context.before` of the brace that opens the description. */
export function describedProposals(analysis: Analysis, context: CursorContext, brace: number): Proposal[] {
  const { before, replaced } = context;
  const extent = { start: before[brace].start, end: replaced.start + 1 };
  const cursor = new Cursor(extent, before.slice(brace + 1), surroundingsIn(analysis.source.text, statementParser()));
  readAsFarAsPossible(cursor);
  const { openings, wantedKeywords, scope } = cursor;
  if (openings.has('pattern')) return PATTERNS;
  const variables = [...scope.values()].filter(({ sort }) => openings.has(sort)).reverse();
  const wantsLanguage = openings.has('language');
  return [
    ...variables.map(({ name, sort }) => ({ label: name, kind: CompletionItemKind.Variable, detail: `a ${sort}` })),
    ...(wantsLanguage ? languageProposals(analysis, context) : []),
    ...(openings.has('number') ? functionProposals() : []),
    ...Array.from(wantedKeywords, keywordProposal),
  ];
}

function functionProposals(): Proposal[] {
  return Array.from(DESCRIPTION_FUNCTIONS, ([label, { summary }]) => ({
    label,
    kind: CompletionItemKind.Function,
    detail: summary,
    text: { count: 'count($1, "$2")', value: 'value($1, ${2:2})' }[label] ?? `${label}($1)`,
    isSnippet: true,
  }));
}

function keywordProposal(label: string): Proposal {
  const takesWord = TAKES_WORD.test(label);
  const endsCondition = /^(?:even|odd|prime)$/.test(label);
  return {
    label,
    kind: CompletionItemKind.Keyword,
    detail: KEYWORD_HELP.get(label),
    text: takesWord ? `${label} "$1"` : label + (endsCondition ? '' : ' '),
    isSnippet: takesWord,
    continues: LEADS_TO_LIST.test(label),
  };
}
