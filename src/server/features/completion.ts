import {
  CompletionTriggerKind,
  InsertTextFormat,
  type CompletionItem,
  type CompletionList,
  type CompletionParams,
} from 'vscode-languageserver';
import { dialectOf } from '../../core/regex/notation';
import type { Expectation } from '../../syntax/expectations';
import { textOf } from '../../syntax/spans';
import { followStatement } from '../../syntax/statement-parser';
import type { Span, Token } from '../../syntax/tree';
import type { Analysis } from '../analysis';
import type { ConnectedEditor } from '../connected-editor';
import { contextAt, openDescriptionIn, type CursorContext } from './cursor-context';
import { describedProposals } from './proposals-described';
import { keywordProposals, snippetProposals, textbookProposals, type Proposal } from './proposals-fixed';
import { alphabetProposals, languageProposals, stateProposals, symbolProposals } from './proposals-named';

export const TRIGGER_CHARACTERS = [' ', '\\'];

/** After these, a space opens the list unasked, because something must follow and the choices are few. */
const INVITING = new Set(['->', '→', 'on', 'over', 'start', 'initial', 'accept', 'final', 'trap', 'is', 'not', ',']);

const INVITING_IN_DESCRIPTION = new Set(['|', 'and', 'or', 'not', 'is', 'every', 'some', 'no']);

/** With `auto`, the new list has nothing selected, so Enter still ends the line. */
const SUGGEST_AGAIN = { title: 'Suggest', command: 'editor.action.triggerSuggest', arguments: [{ auto: true }] };

export function completion(
  analysis: Analysis,
  { position, context: trigger }: CompletionParams,
  editor: ConnectedEditor,
): CompletionList {
  const offset = analysis.offsetAt(position);
  const context = contextAt(analysis.source, offset);
  const character =
    trigger?.triggerKind === CompletionTriggerKind.TriggerCharacter ? trigger.triggerCharacter : undefined;
  const list = (proposals: Proposal[], replaced: Span): CompletionList => ({
    isIncomplete: false,
    items: proposals.map((proposal, index) => toItem(analysis, proposal, index, replaced, editor)),
  });
  if (!context) return list([], { start: offset, end: offset });

  const { current, before, replaced } = context;
  if (current && dialectOf(textOf(analysis.source, current)) === 'textbook' && character !== ' ') {
    // A run of letters is usually symbols, so only a command or the start of a name is replaced.
    const typed =
      /\\[a-zA-Z]*$|(?:eps|lam|[sS]ig|emp)[a-z]*$/.exec(analysis.source.text.slice(current.start, offset))?.[0] ?? '';
    return list(textbookProposals(typed.startsWith('\\')), { start: offset - typed.length, end: offset });
  }
  const isInvited = character === undefined || (character === ' ' && invites(analysis, before));
  return list(isInvited && (!current || current.isWord) ? proposalsAt(analysis, context) : [], replaced);
}

function invites({ source }: Analysis, before: readonly Token[]): boolean {
  const last = before.at(-1);
  if (!last) return false;
  if (openDescriptionIn(before) === undefined) return INVITING.has(last.type);
  return INVITING_IN_DESCRIPTION.has(textOf(source, last));
}

function proposalsAt(analysis: Analysis, context: CursorContext): Proposal[] {
  const { automaton, before } = context;
  const brace = openDescriptionIn(before);
  if (brace !== undefined) return describedProposals(analysis, context, brace);
  const { fitting, expected } = followStatement(before, automaton !== undefined);
  if (fitting < before.length) return [];
  const wants = (rule: string): boolean => expected.some(({ rules }: Expectation) => rules.at(-1) === rule);
  return [
    ...(wants('StateName') ? stateProposals(analysis, context) : []),
    ...(wants('SymbolName') ? symbolProposals(analysis, context) : []),
    ...(wants('AlphabetName') ? alphabetProposals(analysis) : []),
    ...(wants('LanguageName') ? languageProposals(analysis, context) : []),
    ...(before.length === 0 ? snippetProposals(automaton !== undefined) : []),
    ...keywordProposals(
      expected.map(({ type }) => type),
      context,
    ),
  ];
}

function toItem(
  analysis: Analysis,
  { label, kind, detail, text = label, filter, isSnippet, continues }: Proposal,
  index: number,
  replaced: Span,
  editor: ConnectedEditor,
): CompletionItem {
  const keepsSnippet = isSnippet && editor.supports.snippets;
  const newText =
    !isSnippet || keepsSnippet
      ? text
      : text.replace(/\\(\$)|\$\{\d+:([^}]*)\}|\$\{\d+\|([^,|]*)[^}]*\}|\$\d+/g, '$1$2$3');
  return {
    label,
    kind,
    detail,
    sortText: String(index).padStart(5, '0'),
    filterText: filter,
    insertTextFormat: keepsSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: { range: analysis.rangeOf(replaced), newText },
    command: continues && editor.hasPreview ? SUGGEST_AGAIN : undefined,
  };
}
