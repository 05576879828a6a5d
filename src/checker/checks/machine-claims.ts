import { textOf } from '../../syntax/spans';
import type { Claim, Expression, PropertyName } from '../../syntax/tree';
import { code } from '../diagnostic';
import { changeTo } from '../fixes/nearest';
import type { CheckContext } from '../model';

/** For a side of an assertion that is only a language: reports a claim that is about states. */
export function checkClaimOnLanguage({ reporter, source }: CheckContext, claim: Claim, side: Expression): void {
  const words = wordsAboutStates(claim);
  if (!words) return;
  const text = textOf(source, side).trim();
  const message =
    `${code(words)} is about a machine's states, ` + `and ${code(text)} is a language, which has none of its own.`;
  reporter.report('type-mismatch', side, message, { fixes: () => [changeTo(side, `minimize(${text})`)] });
}

const IS_ABOUT_STATES: Record<PropertyName, boolean> = {
  empty: false,
  finite: false,
  universal: false,
  deterministic: true,
  minimal: true,
};

function wordsAboutStates(claim: Claim): string | undefined {
  switch (claim.kind) {
    case 'size':
      return 'has';
    case 'comparison':
      return claim.relation === 'isomorphic' ? 'isomorphic' : undefined;
    case 'property':
      return IS_ABOUT_STATES[claim.property] ? `is ${claim.property}` : undefined;
    case 'accepts':
    case 'rejects':
      return undefined;
  }
}
