import type { Machine } from '../core/machine';
import { dialectOf } from '../core/regex/notation';
import type { Task } from '../core/task';
import type { LanguageDefinition } from './model';

/** What a declaration says about its language besides the automaton. */
export function declaredAs({
  node,
  formula,
  placement,
  remarks,
}: LanguageDefinition): Omit<Machine, 'automaton'> & { name: string } {
  const name = node.name.text;
  switch (node.kind) {
    case 'automaton':
      return { name, placement, remarks, kind: node.declaredKind === 'gnfa' ? 'nfa' : node.declaredKind };
    case 'question':
      return { name, placement };
    case 'regex':
    case 'let':
      if (formula?.op !== 'regex' || node.value.kind !== 'regex') return { name, placement };
      return { name, regex: { value: formula.regex, dialect: dialectOf(node.value.text) } };
  }
}

/** A definition that has a value, as the formats take it. */
export function* machineOfDefinition(definition: LanguageDefinition): Task<Machine> {
  const language = definition.value!;
  return { ...declaredAs(definition), automaton: yield* language.automaton(), written: language.written };
}
