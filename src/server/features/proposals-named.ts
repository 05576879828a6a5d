import { CompletionItemKind } from 'vscode-languageserver';
import type { StateTable } from '../../checker/automaton/state-table';
import { FUNCTIONS } from '../../checker/functions';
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
  while (table.numberOf.has(`q${next}`)) next++;
  const followsPattern = states.every(({ name }) => /^q\d+$/.test(name));
  return followsPattern
    ? [...proposals, { label: `q${next}`, kind: CompletionItemKind.Variable, detail: 'a new state' }]
    : proposals;
}

function spelled(alphabet: Alphabet, set: SymbolSet): string[] {
  return alphabet.size <= MOST_SYMBOLS_SPELLED
    ? Array.from(alphabet.symbols(set), spellSymbol)
    : alphabet.runs(set).slice(0, MOST_PROPOSALS).map(spellRun);
}

/** In a label, the symbols that the state still lacks come first. */
export function symbolProposals(analysis: Analysis, context: CursorContext): Proposal[] {
  const { before, replaced } = context;
  const symbol = (label: string, detail: string): Proposal => ({ label, kind: CompletionItemKind.EnumMember, detail });
  const table = tableAt(analysis, context);
  if (!table) {
    const alphabets = analysis.model.definitions.flatMap((definition) =>
      definition.kind === 'language' &&
      definition.alphabet &&
      before.some((token) => nameIn(analysis, token) === definition.node.name.text)
        ? [definition.alphabet]
        : [],
    );
    return before.some(({ type }) => type === '[')
      ? [...new Set(alphabets.flatMap((alphabet) => spelled(alphabet, alphabet.set)))].map((label) =>
          symbol(label, 'symbol'),
        )
      : [];
  }
  const { classes } = table.skeleton;
  const state = table.numberOf.get(nameIn(analysis, before[0]));
  const written = new Set(
    (state === undefined ? [] : table.moves[state])
      .filter(({ label }) => label.start !== replaced.start)
      .flatMap(({ labels }) => labels),
  );
  const excluded = new Set(
    before
      .slice(before.findLastIndex(({ type }) => type === 'on') + 1)
      .map((token) => spellSymbol(nameIn(analysis, token))),
  );
  // Without `over`, a half-typed `eps` counts as a symbol, and would outrank ε.
  const typed = textOf(analysis.source, replaced);
  if (
    !table.node.over &&
    typed.length > 1 &&
    table.moves.flat().filter(({ labels }) => labels.includes(classes.labelOf(typed))).length <= 1
  ) {
    excluded.add(typed);
  }
  const group = (isWritten: boolean): string[] =>
    spelled(
      classes.alphabet,
      classes.setOf(range(classes.count).filter((label) => written.has(label) === isWritten)),
    ).filter((label) => !excluded.has(label));
  const keyword = (label: string, detail: string): Proposal => ({ label, kind: CompletionItemKind.Keyword, detail });
  return [
    ...group(false).map((label) => symbol(label, `${textOf(analysis.source, before[0])} has no move on this yet`)),
    ...group(true).map((label) => symbol(label, 'symbol')),
    ...(table.mustBeDeterministic ? [] : [signProposals()[0]]),
    keyword('any', 'every symbol'),
    keyword('else', 'every symbol that no other line of this state names'),
    signProposals()[1],
  ];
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
  const own = before[0].type === 'let' ? nameIn(analysis, before[1]) : undefined;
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
  return [...names, ...functions, ...signProposals()];
}
