import type { Offer } from '../../explain/constructions';
import type { ParamsOf, Subject, View } from '../../protocol/queries';
import type { Session } from '../session';

export function othersFor({ languages }: View, { target }: Subject): string[] {
  return languages.filter((name) => name !== target.name);
}

/** The user's choice where it applies, then the conversion that is on show, then the construction that fits best. */
export function stepsQuery({ choice, dialect }: Session, view: View, subject: Subject): ParamsOf<'steps'> | undefined {
  const offerOf = (wanted: string | undefined): Offer | undefined => view.methods.find(({ id }) => id === wanted);
  const offer = offerOf(choice?.method) ?? offerOf(subject.conversion) ?? view.methods.at(0);
  if (!offer) return undefined;
  const other = offer.operands === 2 ? chooseOther(othersFor(view, subject), choice?.other) : undefined;
  return { subject: { target: subject.target }, choice: { method: offer.id, other }, dialect };
}

function chooseOther(others: readonly string[], wanted: string | undefined): string {
  return others.find((name) => name === wanted) ?? others[0] ?? '';
}
