import { mistakesBehind } from '../../checker/mistakes-behind';
import type { Assertion } from '../../checker/model';
import type { Word } from '../../core/symbols/symbol-set';
import { typedWord } from '../../core/symbols/typed-word';
import type { AssertionStatus } from '../../protocol/queries';
import type { AssertionReport, ShowRequest } from '../../protocol/server-messages';
import { textOf } from '../../syntax/spans';
import type { Analysis } from '../analysis';

export interface AssertionVerdict {
  readonly status: AssertionStatus;
  readonly message?: string;
  readonly witness?: Word;
}

export function verdictOf(analysis: Analysis, { node, failures }: Assertion): AssertionVerdict {
  if (!failures) {
    return {
      status: 'unchecked',
      message: `It is not checked until this is fixed: ${mistakesBehind(analysis.model, node)[0]?.message ?? 'a mistake in what it names.'}`,
    };
  }
  const found = analysis.resultOf(node);
  if (!found || found.length === 0) return { status: found ? 'holds' : 'pending' };
  return {
    status: found[0].code === 'too-large' ? 'unknown' : 'fails',
    message: found.map(({ message }) => message).join(' '),
    witness: found[0].witness,
  };
}

export function assertionLabel({ source }: Analysis, { node }: Assertion): string {
  return textOf(source, node)
    .replace(/^assert\s*/, '')
    .replace(/\s*[\r\n]\s*/g, ' ')
    .slice(0, 200);
}

export function assertionReports(analysis: Analysis): AssertionReport[] {
  return analysis.model.assertions.map((assertion) => {
    const { status, message } = verdictOf(analysis, assertion);
    return { label: assertionLabel(analysis, assertion), range: analysis.rangeOf(assertion.node), status, message };
  });
}

export function replayRequest(analysis: Analysis, assertion: Assertion, witness: Word): ShowRequest {
  return {
    uri: analysis.uri,
    subject: { target: { assertion: analysis.model.assertions.indexOf(assertion) } },
    word: typedWord(witness, assertion.alphabet!),
  };
}
