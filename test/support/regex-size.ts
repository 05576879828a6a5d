import { parseRegExpLiteral } from '@eslint-community/regexpp';

/** Symbol occurrences: a class counts each member, `x+` counts as `xx*`, `x{n}` is written out, and `x?` is one `x`. */
export function regexSize(pattern) {
  const sum = (nodes) => nodes.reduce((total, node) => total + size(node), 0);
  function size(node) {
    if (node.type === 'Character') return 1;
    if (node.type === 'CharacterClassRange') return node.max.value - node.min.value + 1;
    if (node.type === 'CharacterSet') return { digit: 10, word: 63 }[node.kind];
    if (node.type === 'Quantifier') return size(node.element) * (node.max === Infinity ? node.min + 1 : node.max);
    return sum(node.alternatives ?? node.elements);
  }
  return size(parseRegExpLiteral(new RegExp(pattern, 'u')).pattern);
}
