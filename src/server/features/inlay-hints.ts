import type { CancellationToken, InlayHint, InlayHintParams } from 'vscode-languageserver';
import { languagesOf, type LanguageDefinition } from '../../checker/model';
import { describeMinimalSize, describeSize } from '../../core/describe';
import { LimitError } from '../../core/limits';
import { orLimit, type Task } from '../../core/task';
import type { AssertionStatus } from '../../protocol/queries';
import { overlaps } from '../../syntax/spans';
import type { Span } from '../../syntax/tree';
import type { Analysis } from '../analysis';
import type { Host } from '../host';
import { verdictOf } from './assertions';

const VERDICTS: Partial<Record<AssertionStatus, string>> = {
  holds: '✓ holds',
  fails: '✗ fails',
  unknown: '? too large',
  pending: 'checking…',
};
/** A size is only a courtesy, so it is not worth more work than this. */
const MOST_STATES_FOR_A_HINT = 50_000;
const LONGEST_FAILURE = 70;

export async function inlayHints(
  analysis: Analysis,
  { range }: InlayHintParams,
  host: Host,
  token: CancellationToken,
): Promise<InlayHint[]> {
  const visible = analysis.spanOf(range);
  const hints: InlayHint[] = [];
  const add = (node: Span, label: string | undefined): void => {
    if (label) hints.push({ position: analysis.positionAt(node.end), label, paddingLeft: true });
  };
  for (const assertion of analysis.model.assertions.filter(({ node }) => overlaps(node, visible))) {
    const { status, message = '' } = verdictOf(analysis, assertion);
    add(
      assertion.node,
      status === 'fails' && message.length <= LONGEST_FAILURE
        ? `✗ ${message.replace(/\.$/, '').replaceAll('`', '')}`
        : VERDICTS[status],
    );
  }
  for (const definition of languagesOf(analysis.model)) {
    const { node, value } = definition;
    if (node.kind === 'let' && value && overlaps(node, visible) && analysis.resultOf(node))
      add(node, await host.run(sizeHint(definition), 'Measuring', token, () => analysis.isObsolete));
  }
  return hints.sort((a, b) => a.position.line - b.position.line);
}

function* sizeHint({ value, isMachine }: LanguageDefinition): Task<string | undefined> {
  const task = orLimit(isMachine ? value!.automaton() : value!.minimalTrim());
  for (let step = task.next(); ; step = task.next()) {
    if (step.done)
      return step.value instanceof LimitError
        ? undefined
        : isMachine
          ? describeSize(step.value)
          : `minimal DFA: ${describeMinimalSize(step.value)}`;
    if (step.value > MOST_STATES_FOR_A_HINT) return undefined;
    yield step.value;
  }
}
