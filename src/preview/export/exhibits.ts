// Describes each picture on the page for Export: where it comes from, and what to call it in the menu and on disk.

import { trapOf, withoutTrap } from '../../diagram/diagram';
import type { Explanation, Scene } from '../../explain/steps';
import type { Exhibit, Pane, ParamsOf, Subject, Target } from '../../protocol/queries';

export function paneExhibit(panes: readonly Pane[], subject: Subject, pane: number): Exhibit {
  const { title, diagram, focus } = panes[pane];
  const { target, conversion } = subject;
  const common = { origin: { subject, pane }, diagram, isNeighbourhood: focus !== undefined };
  if (target.name === undefined) {
    const side = panes.length === 1 ? 'language' : ['left', 'right'][pane];
    return { ...common, title, stem: slugOf(title) ?? `${stemOf(target)}-${side}` };
  }
  if (pane === 0) return { ...common, title, stem: target.name };
  return {
    ...common,
    title: `${target.name}, ${title[0].toLowerCase()}${title.slice(1)}`,
    stem: `${target.name}-${conversion}`,
  };
}

export function stepExhibits(
  steps: ParamsOf<'steps'>,
  explanation: Explanation,
  scene: Scene,
  position: number,
): Exhibit[] {
  const { subject, choice } = steps;
  const isDone = position === explanation.steps.length - 1;
  const lead = isDone ? constructionStem(steps) : `${constructionStem(steps)}-step-${position}`;
  return scene.figures.map(({ title, diagram: index, only, badges, groups }, place) => {
    const diagram = explanation.diagrams[index];
    const isPartial = only && (only.states.length < diagram.states.length || only.edges.length < diagram.edges.length);
    const isOperand = choice.method !== 'build' && (title === subject.target.name || title === choice.other);
    const role = place === scene.figures.length - 1 ? 'result' : `operand-${place + 1}`;
    return {
      origin: { steps, diagram: index },
      title: isPartial ? `${title} so far` : title,
      stem: isOperand ? title : `${lead}-${slugOf(title) ?? role}`,
      diagram,
      only,
      badges,
      groups,
    };
  });
}

export function constructionStem({ subject, choice }: ParamsOf<'steps'>): string {
  // The other side of an assertion is not chosen by name.
  const other = subject.target.name === undefined ? undefined : choice.other;
  return [stemOf(subject.target), choice.method, other].filter(Boolean).join('-');
}

/** The exhibit as Hide trap leaves it. */
export function withTrapHidden(exhibit: Exhibit): Exhibit {
  const trap = trapOf(exhibit.diagram.states);
  if (!trap) return exhibit;
  const diagram = withoutTrap(exhibit.diagram);
  // A trap that a construction has yet to reach is not missed, and of a neighbourhood the whole is saved too.
  const isMissed = !exhibit.isNeighbourhood && (exhibit.only?.states.includes(trap.id) ?? true);
  if (!isMissed) return { ...exhibit, diagram };
  return { ...exhibit, diagram, title: `${exhibit.title}, without its trap`, stem: `${exhibit.stem}-no-trap` };
}

function stemOf(target: Target): string {
  return target.name ?? `assertion-${target.assertion + 1}`;
}

/** Undefined for a title such as `~A`, which would name another machine without its signs. */
function slugOf(title: string): string | undefined {
  if (!/^[\p{L}\p{M}\p{N}_ ,()]+$/u.test(title)) return undefined;
  return title.match(/[^ ,()]+/g)?.join('-');
}
