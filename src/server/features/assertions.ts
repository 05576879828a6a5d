import { verdictFrom, type AssertionVerdict } from '../../checker/assertion-verdict';
import type { Assertion } from '../../checker/model';
import type { Word } from '../../core/symbols/symbol-set';
import { typedWord } from '../../core/symbols/typed-word';
import type { AssertionReport, ShowRequest } from '../../protocol/server-messages';
import { textOf } from '../../syntax/spans';
import type { Analysis } from '../analysis';

export function verdictOf(analysis: Analysis, assertion: Assertion): AssertionVerdict {
  return verdictFrom(analysis.model, assertion, analysis.resultOf(assertion.node));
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
    const places = analysis.resultOf(assertion.node)?.find(({ code }) => code === 'assertion-failed')?.related ?? [];
    const faults = places.map((place) => ({ range: analysis.rangeOf(place.span), message: place.message }));
    return {
      label: assertionLabel(analysis, assertion),
      range: analysis.rangeOf(assertion.node),
      status,
      message,
      faults,
    };
  });
}

export function replayRequest(analysis: Analysis, assertion: Assertion, witness: Word): ShowRequest {
  return {
    uri: analysis.uri,
    subject: { target: { assertion: analysis.model.assertions.indexOf(assertion) } },
    word: typedWord(witness, assertion.alphabet!),
  };
}
