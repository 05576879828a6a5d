import type { ParamsOf, StepsChoice, Subject, View } from '../../protocol/queries';
import type { Session } from '../session';

export const METHOD_TITLES: Record<StepsChoice['method'], string> = {
  build: 'Build its NFA',
  'determinize-built': 'Subsets of the built NFA',
  determinize: 'Subset construction',
  powerset: 'Full powerset',
  minimize: 'Minimization',
  regex: 'State elimination',
  kleene: "Kleene's tables",
  'remove-epsilon': 'ε-removal',
  closure: 'ε-closure',
  intersection: 'Product: intersection',
  union: 'Product: union',
  difference: 'Product: difference',
  isomorphism: 'Isomorphism',
};

const TAKES_OTHER = ['intersection', 'union', 'difference', 'isomorphism'];

export function othersFor({ languages }: View, { target }: Subject): string[] {
  return languages.filter((name) => name !== target.name);
}

/** The construction to show: the user's choice where it applies, then the conversion that is on show, then the one that fits best. */
export function stepsQuery(
  { choice, chosenStates }: Session,
  view: View,
  subject: Subject,
): ParamsOf<'steps'> | undefined {
  const method =
    [choice?.method, subject.conversion]
      .map((wanted) => view.methods.find((candidate) => candidate === wanted))
      .find(Boolean) ?? view.methods.at(0);
  if (!method) return undefined;
  const others = othersFor(view, subject);
  const other = TAKES_OTHER.includes(method)
    ? (others.find((name) => name === choice?.other) ?? others[0] ?? '')
    : undefined;
  const query = { subject: { target: subject.target }, choice: { method, other } as StepsChoice };
  return { ...query, states: chosenStates?.scope === JSON.stringify(query) ? chosenStates.states : undefined };
}
