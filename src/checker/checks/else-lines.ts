import { spellName } from '../../core/symbols/spelling';
import type { Label, Transition } from '../../syntax/tree';
import type { LabelMeaning } from '../automaton/labels';
import { code } from '../diagnostic';
import type { CheckContext } from '../model';

/** Whether `else` has a meaning among these lines of one state. */
export function checkElseLines(
  { reporter }: CheckContext,
  row: readonly Transition[],
  meaningOf: (label: Label) => LabelMeaning,
): boolean {
  const firstOfKind = (line: Transition, kind: LabelMeaning['kind']): Label[] =>
    line.labels.filter((label) => meaningOf(label).kind === kind).slice(0, 1);
  const [first, ...others] = row.flatMap((line) => firstOfKind(line, 'else'));
  if (!first) return true;
  const state = code(spellName(row[0].source.text));
  for (const other of others) {
    const message = `${state} already has an \`else\` line. For several targets, list them on that one.`;
    reporter.report('invalid-else', other, message, {
      related: [{ span: first, message: 'The first `else` is here.' }],
    });
  }
  const [regex] = row.flatMap((line) => firstOfKind(line, 'regex'));
  if (regex) {
    const message =
      '`else` means the symbols that no other line names, ' + `which is unclear because ${state} has a regex label.`;
    reporter.report('invalid-else', first, message, { related: [{ span: regex, message: 'The regex is here.' }] });
  }
  return others.length === 0 && !regex;
}
