// Finds the machine that a picture in the preview is of: just what is drawn, and never another in its place.

import type { StateTable } from '../../checker/automaton/state-table';
import type { Model } from '../../checker/model';
import { EPSILON } from '../../core/automaton';
import type { Machine } from '../../core/machine';
import { spellRun } from '../../core/symbols/spelling';
import type { Task } from '../../core/task';
import { drawnSoFar } from '../../diagram/as-shown';
import { placementOf, showName } from '../../diagram/diagram';
import { partDrawn, type Drawn, type DrawnGnfa } from '../../explain/drawn';
import type { Exhibit, Origin } from '../../protocol/queries';
import { Refusal } from '../refusal';
import { workSteps } from './steps';
import { showPane } from './subjects';

export type Exhibited = Drawn & Pick<Machine, 'name' | 'kind' | 'placement' | 'remarks'>;

const OUTDATED = 'The text has changed since this was drawn.';

export function* exhibited(model: Model, exhibit: Exhibit): Task<Exhibited> {
  const source = yield* drawnAt(model, exhibit.origin);
  const name = source.name ?? exhibit.stem;
  const { automaton } = source;
  if (!automaton || exhibit.isNeighbourhood) return { ...source, name };
  const diagram = drawnSoFar(exhibit.diagram, exhibit);
  const isCurrent = diagram.states.every(
    (state) => state.id < automaton.size && showName(automaton.nameOf(state.id)) === state.name,
  );
  if (!isCurrent) throw new Refusal(OUTDATED);
  if (!diagram.states.some(({ start }) => start)) {
    throw new Refusal('This part has no start state, so it can be saved only as a picture.');
  }
  return {
    name,
    kind: source.kind,
    automaton: partDrawn(automaton, diagram),
    placement: placementOf(diagram, automaton.nameOf),
    remarks: source.remarks,
  };
}

function* drawnAt(model: Model, origin: Origin): Task<Exhibited> {
  if ('steps' in origin) {
    const drawn = (yield* workSteps(model, origin.steps)).drawn.at(origin.diagram);
    if (!drawn) throw new Refusal(OUTDATED);
    return drawn;
  }
  const { name, kind, automaton, table, remarks } = yield* showPane(model, origin.subject, origin.pane);
  // The automaton of a GNFA also has the states inside its labels, which are not drawn.
  const hasRegexLabels = table?.moves.some((row) => row.some(({ regex }) => regex));
  return table && hasRegexLabels ? { name, gnfa: declaredGnfa(table) } : { name, kind, automaton, remarks };
}

function declaredGnfa({ skeleton: { classes }, states, moves }: StateTable): DrawnGnfa {
  const spell = (labels: readonly number[]): string =>
    labels[0] === EPSILON ? 'ε' : classes.alphabet.runs(classes.setOf(labels)).map(spellRun).join(', ');
  return {
    alphabet: classes.alphabet,
    nameOf: (state) => states[state].name,
    labelsOf: ({ from, to }) =>
      moves[from]
        .filter((move) => move.to === to)
        .map(({ label, labels }) => (label.kind === 'regex' ? label.text : spell(labels)))
        .filter((text) => text !== ''),
  };
}
