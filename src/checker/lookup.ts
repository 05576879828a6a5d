import { nearestName } from '../core/nearest-name';
import { PREDEFINED_ALPHABETS } from '../core/symbols/alphabet';
import { insertAbove } from '../edits/insert';
import type { Declaration, Name } from '../syntax/tree';
import { code, type Fix } from './diagnostic';
import { changeTo } from './fixes/nearest';
import type { CheckContext, Definition } from './model';

const NOUNS: Record<Definition['kind'], string> = {
  alphabet: 'an alphabet',
  hom: 'a homomorphism',
  language: 'a language',
};

const TEMPLATES: Record<Definition['kind'], (name: string) => string> = {
  alphabet: (name) => `alphabet ${name} = {}`,
  hom: (name) => `hom ${name} = {}`,
  language: (name) => `nfa ${name} {\n  start q0\n}`,
};

/**
 * The definition of `name`, after reporting if it is missing or of another kind.
 * `declare` writes a better declaration than the blank one.
 */
export function lookUp<Kind extends Definition['kind']>(
  context: CheckContext,
  name: Name,
  kind: Kind,
  user: Declaration,
  declare: (name: string) => string = TEMPLATES[kind],
): Extract<Definition, { kind: Kind }> | undefined {
  const { byName, reporter, source } = context;
  const definition = byName.get(name.text);
  if (definition?.kind === kind) return definition as Extract<Definition, { kind: Kind }>;
  const actual = definition?.kind ?? (PREDEFINED_ALPHABETS.has(name.text) ? 'alphabet' : undefined);
  if (actual) {
    const related = definition && [{ span: definition.node.name, message: `${code(name.text)} is declared here.` }];
    const message = `${code(name.text)} is ${NOUNS[actual]}, but ${NOUNS[kind]} is needed here.`;
    reporter.report('type-mismatch', name, message, { related });
  } else if (!context.excusedNames.has(name.text)) {
    const fixes = (): Fix[] => {
      const names = [...byName]
        .filter(([, other]) => other.kind === kind && other.node !== user)
        .map(([other]) => other);
      const nearest = nearestName(name.text, kind === 'alphabet' ? [...names, ...PREDEFINED_ALPHABETS.keys()] : names);
      const declaration = { title: `Declare ${name.text}`, edits: [insertAbove(source, user, declare(name.text))] };
      return nearest === undefined ? [declaration] : [changeTo(name, nearest), declaration];
    };
    reporter.report('unknown-name', name, `Nothing in this file is called ${code(name.text)}.`, { fixes });
  }
  return undefined;
}
