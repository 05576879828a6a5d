import type * as ast from './generated/ast';
import { lowerExpression } from './lower-expression';
import {
  extentOf,
  lowerCount,
  lowerName,
  lowerOver,
  lowerRegex,
  lowerSymbol,
  lowerSymbolItem,
  lowerSymbolList,
  lowerWord,
} from './lower-names';
import type { Claim, Declaration, Member, Relation, StateRole } from './tree';

const ROLES: Record<ast.StateList['role'], StateRole> = {
  states: 'states',
  start: 'start',
  initial: 'start',
  accept: 'accept',
  final: 'accept',
  trap: 'trap',
};

const RELATIONS: Record<ast.Comparison['operator'], Relation> = {
  '==': '==',
  '!=': '!=',
  '≠': '!=',
  '<=': '<=',
  '⊆': '<=',
  '>=': '>=',
  '⊇': '>=',
  isomorphic: 'isomorphic',
};

/** An automaton comes back as its header alone, with no members yet. */
export function lowerDeclaration(node: ast.Declaration): Declaration {
  const extent = extentOf(node);
  if (node.$type === 'Assertion') {
    return {
      kind: 'assert',
      ...extent,
      subject: lowerExpression(node.subject),
      claim: lowerClaim(node.claim),
      over: lowerOver(node.over),
    };
  }
  const name = lowerName(node.name);
  switch (node.$type) {
    case 'AlphabetDeclaration':
      return { kind: 'alphabet', ...extent, name, symbols: lowerSymbolList(node.symbols) };
    case 'RegexDeclaration':
      return { kind: 'regex', ...extent, name, over: lowerOver(node.over), value: lowerRegex(node.value) };
    case 'LetDeclaration':
      return { kind: 'let', ...extent, name, over: lowerOver(node.over), value: lowerExpression(node.value) };
    case 'HomDeclaration':
      return {
        kind: 'hom',
        ...extent,
        name,
        entries: node.entries.map(({ key, value }) => ({ key: lowerSymbol(key), value: lowerWord(value) })),
      };
    case 'AutomatonHeader': {
      const { fullText } = node.$cstNode!.root;
      const kindSpan = { start: extent.start, end: fullText.indexOf(node.kind, extent.start) + node.kind.length };
      const declaredKind = node.partial ? 'partial dfa' : node.kind;
      return {
        kind: 'automaton',
        ...extent,
        name,
        declaredKind,
        kindSpan,
        over: lowerOver(node.over),
        bodyStart: extent.end,
        closed: false,
        members: [],
        brokenMembers: [],
      };
    }
  }
}

export function lowerMember(node: ast.Member): Member {
  const { start, end } = extentOf(node);
  if (node.$type === 'StateList') return { kind: ROLES[node.role], start, end, states: node.states.map(lowerName) };
  const labels = node.labels.map((label) =>
    label.$type === 'RegexLiteral' ? lowerRegex(label) : lowerSymbolItem(label, true),
  );
  return {
    kind: 'transition',
    start,
    end,
    source: lowerName(node.source),
    targets: node.targets.map(lowerName),
    labels,
  };
}

function lowerClaim(node: ast.Claim): Claim {
  const extent = extentOf(node);
  switch (node.$type) {
    case 'Comparison':
      return { kind: 'comparison', ...extent, relation: RELATIONS[node.operator], other: lowerExpression(node.other) };
    case 'Membership':
      return { kind: node.verb, ...extent, words: node.words.map(lowerWord) };
    case 'Property':
      return { kind: 'property', ...extent, property: node.property, negated: node.negated };
    case 'SizeClaim':
      return {
        kind: 'size',
        ...extent,
        bound: node.bound ? `at ${node.bound}` : 'exactly',
        count: lowerCount(node.count),
      };
  }
}
