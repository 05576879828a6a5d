import { CompletionItemKind } from 'vscode-languageserver';
import type { StateTable } from '../../checker/automaton/state-table';
import { FUNCTIONS } from '../../checker/functions';
import { languagesOf } from '../../checker/model';
import { numberedName } from '../../core/automaton';
import { range } from '../../core/collections';
import { PREDEFINED_ALPHABETS, type Alphabet } from '../../core/symbols/alphabet';
import { showAlphabet, spellName, spellRun, spellSymbol } from '../../core/symbols/spelling';
import type { SymbolSet } from '../../core/symbols/symbol-set';
import { textOf } from '../../syntax/spans';
import type { Token } from '../../syntax/tree';
import { namesWithRole } from '../../syntax/walk';
import type { Analysis } from '../analysis';
import { rolesOf } from '../state-roles';
import type { CursorContext } from './cursor-context';
import { signProposals, type Proposal } from './proposals-fixed';

const MOST_PROPOSALS = 2000;
const MOST_SYMBOLS_SPELLED = 100;

const DESCRIPTION: Proposal = {
  label: '{ w | … }',
  kind: CompletionItemKind.Snippet,
  detail: 'a description, as an exercise states it',
  text: '{ ${1:w} | $0 }',
  isSnippet: true,
};

function tableAt(analysis: Analysis, { automaton }: CursorContext): StateTable | undefined {
  const definition = analysis.definitionOf(automaton);
  return definition?.kind === 'language' ? definition.table : undefined;
}

function nameIn({ source }: Analysis, token: Token): string {
  const text = textOf(source, token);
  return token.isWord ? text.normalize() : text.slice(1, -1);
}

export function stateProposals(analysis: Analysis, context: CursorContext): Proposal[] {
  const table = tableAt(analysis, context);
  if (!table) return [];
  const { states, node } = table;
  const proposals = states.slice(0, MOST_PROPOSALS).map(({ name }, state): Proposal => ({
    label: spellName(name),
    kind: CompletionItemKind.Variable,
    detail: [...rolesOf(table, state), 'state'].join(' '),
  }));
  if (namesWithRole(node, 'states').length > 0 || context.before.length === 0) return proposals;
  let next = 0;
  while (table.numberOf.has(numberedName(next))) next++;
  const followsPattern = states.every(({ name }) => /^q\d+$/.test(name));
  return followsPattern
    ? [...proposals, { label: numberedName(next), kind: CompletionItemKind.Variable, detail: 'a new state' }]
    : proposals;
}

function spelled(alphabet: Alphabet, set: SymbolSet): string[] {
  return alphabet.size <= MOST_SYMBOLS_SPELLED
    ? Array.from(alphabet.symbols(set), spellSymbol)
    : alphabet.runs(set).slice(0, MOST_PROPOSALS).map(spellRun);
}

function symbolProposal(label: string, detail = 'symbol'): Proposal {
  return { label, kind: CompletionItemKind.EnumMember, detail };
}

export function symbolProposals(analysis: Analysis, context: CursorContext): Proposal[] {
  const table = tableAt(analysis, context);
  return table ? labelProposals(analysis, context, table) : listedWordProposals(analysis, context);
}

/** Inside `[…]`, the symbols of the languages that the statement names. */
function listedWordProposals(analysis: Analysis, { before }: CursorContext): Proposal[] {
  if (!before.some(({ type }) => type === '[')) return [];
  const named = new Set(before.map((token) => nameIn(analysis, token)));
  const languages = languagesOf(analysis.model).filter(({ node }) => named.has(node.name.text));
  const symbols = languages.flatMap(({ alphabet }) => (alphabet ? spelled(alphabet, alphabet.set) : []));
  return Array.from(new Set(symbols), (symbol) => symbolProposal(symbol));
}

/** The symbols that the state still lacks come first. */
function labelProposals(analysis: Analysis, context: CursorContext, table: StateTable): Proposal[] {
  const { before, replaced } = context;
  const { classes } = table.skeleton;
  const [source] = before;
  const state = table.numberOf.get(nameIn(analysis, source));
  const otherMoves =
    state === undefined ? [] : table.moves[state].filter(({ label }) => label.start !== replaced.start);
  const written = new Set(otherMoves.flatMap(({ labels }) => labels));
  const excluded = needlessSymbols(analysis, context, table);

  function symbols(areWritten: boolean): string[] {
    const labels = range(classes.count).filter((label) => written.has(label) === areWritten);
    return spelled(classes.alphabet, classes.setOf(labels)).filter((symbol) => !excluded.has(symbol));
  }

  const lack = `${textOf(analysis.source, source)} has no move on this yet`;
  const keyword = (label: string, detail: string): Proposal => ({ label, kind: CompletionItemKind.Keyword, detail });
  const [epsilon, sigma] = signProposals();
  return [
    ...symbols(false).map((symbol) => symbolProposal(symbol, lack)),
    ...symbols(true).map((symbol) => symbolProposal(symbol)),
    ...(table.mustBeDeterministic ? [] : [epsilon]),
    keyword('any', 'every symbol'),
    keyword('else', 'every symbol that no other line of this state names'),
    sigma,
  ];
}

/** Those already on the line, and one that exists only because it is being typed. */
function needlessSymbols(analysis: Analysis, { before, replaced }: CursorContext, table: StateTable): Set<string> {
  const onLine = before.slice(before.findLastIndex(({ type }) => type === 'on') + 1);
  const needless = new Set(onLine.map((token) => spellSymbol(nameIn(analysis, token))));
  // Without `over`, a half-typed `eps` counts as a symbol, and would outrank ε.
  const typed = textOf(analysis.source, replaced);
  if (table.node.over || typed.length <= 1) return needless;
  const label = table.skeleton.classes.labelOf(typed);
  const uses = table.moves.flat().filter(({ labels }) => labels.includes(label));
  return uses.length <= 1 ? needless.add(typed) : needless;
}

export function alphabetProposals({ model }: Analysis): Proposal[] {
  const declared = model.definitions.flatMap((definition) =>
    definition.kind === 'alphabet' ? [[definition.node.name.text, definition.value] as const] : [],
  );
  return [
    ...declared.map(([label, value]): Proposal => ({
      label,
      kind: CompletionItemKind.Enum,
      detail: value && showAlphabet(value),
    })),
    {
      label: '{0, 1}',
      kind: CompletionItemKind.Snippet,
      detail: 'list the symbols here',
      text: '{${1:0, 1}}',
      isSnippet: true,
    },
    ...Array.from(PREDEFINED_ALPHABETS.keys(), (label): Proposal => ({
      label,
      kind: CompletionItemKind.Enum,
      detail: 'predefined',
    })),
  ];
}

export function languageProposals(analysis: Analysis, { before }: CursorContext): Proposal[] {
  const wantsHom = before.at(-1)?.type === '(' && /^(?:pre)?image$/.test(nameIn(analysis, before[before.length - 2]));
  const own = ['let', 'question'].includes(before[0].type) ? nameIn(analysis, before[1]) : undefined;
  const names = [...analysis.model.byName]
    .filter(([name, { kind }]) => name !== own && kind === (wantsHom ? 'hom' : 'language'))
    .map(([label, { node }]): Proposal => ({
      label,
      kind: wantsHom ? CompletionItemKind.Function : CompletionItemKind.Class,
      detail: node.kind === 'automaton' ? node.declaredKind : node.kind,
    }));
  if (wantsHom) return names;
  const functions = Array.from(FUNCTIONS, ([label, { summary }]): Proposal => ({
    label,
    kind: CompletionItemKind.Function,
    detail: summary,
    text: `${label}($1)`,
    isSnippet: true,
    continues: true,
  }));
  return [...names, DESCRIPTION, ...functions, ...signProposals()];
}
