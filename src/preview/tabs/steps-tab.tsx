import type { JSX } from 'preact';
import type { Dialect } from '../../core/regex/regex';
import type { DiagramState } from '../../diagram/diagram';
import type { StepsChoice } from '../../protocol/queries';
import { Notice, Prose } from '../controls/prose';
import { Stepper } from '../controls/stepper';
import { stepExhibits } from '../export/exhibits';
import { Figures } from '../figure/figures';
import { PaneFigures } from '../figure/pane-figures';
import { useSession } from '../session';
import { useQuery } from '../use-query';
import { MarksPractice } from './marks-practice';
import { PracticeForm } from './practice-form';
import { StepTableView } from './step-table';
import { othersFor, stepsQuery } from './steps-choice';
import type { TabProps } from './tab-props';
import { usePractice } from './use-practice';

const PLAY_MS = 2200;
const CLICK_HINTS: Partial<Record<StepsChoice['method'], string>> = {
  regex: 'Click a state to remove it next.',
  arden: 'Click a state to solve for it next.',
  'arden-incoming': 'Click a state to solve for it next.',
  closure: 'Click states to choose the set.',
};

export function StepsTab({ view, subject }: TabProps): JSX.Element {
  const { session, update } = useSession();
  const query = stepsQuery(session, view, subject);
  const scope = JSON.stringify(query && { subject: query.subject, choice: query.choice });
  const { value: explanation, notice } = useQuery('steps', query, scope);
  const placeScope = `${session.uri} ${scope}`;
  const last = (explanation?.steps.length ?? 1) - 1;
  const position = Math.min(last, session.step?.scope === placeScope ? session.step.position : 0);
  const moveTo = (to: number): void => update({ step: { scope: placeScope, position: to } });
  const step = explanation?.steps[position];
  const practice = usePractice(explanation, placeScope, position, moveTo);
  const isAsking = practice?.outcome === 'open';
  const scene = isAsking ? practice.posed : step;
  const exhibits = query && explanation && scene ? stepExhibits(query, explanation, scene, position) : [];
  const method = query?.choice.method;
  const removed = explanation?.turns?.filter((turn) => turn <= position).length ?? position;

  function onState({ id }: DiagramState): void {
    const choose = (states: number[]): void => update({ chosenStates: { scope, states } });
    const closed = explanation!.steps[0].figures[0].lit?.states ?? [];
    if (method === 'closure') choose(closed.includes(id) ? closed.filter((state) => state !== id) : [...closed, id]);
    if (!explanation!.order?.includes(id)) return;
    choose([...explanation!.order.slice(0, removed), id]);
    moveTo(explanation!.turns?.[removed] ?? position + 1);
  }

  const isClickable = method === 'closure' || removed < (explanation?.order?.length ?? 0);
  const canGoOn = method === 'build' && position === last && view.methods.some(({ id }) => id === 'determinize-built');
  const question = practice?.question;
  const table = scene?.table && explanation!.tables[scene.table.index];
  const isTall = explanation?.tables.some(({ shape }) => shape !== undefined);
  return (
    <>
      {explanation && scene ? (
        <Figures
          figures={scene.figures.map((figure, index) => ({
            ...figure,
            exhibit: exhibits[index],
            diagram: explanation.diagrams[figure.diagram],
            cameraKey: `${scope} ${figure.title}`,
            onState: isClickable ? onState : undefined,
          }))}
        />
      ) : (
        <PaneFigures view={view} subject={subject} only={0} />
      )}
      <div class={isTall ? 'panel steps tall' : 'panel steps'}>
        {query ? (
          <div class="row spread">
            <div class="row">
              <MethodPicker view={view} subject={subject} choice={query.choice} />
              {explanation?.dialect && <DialectPicker dialect={explanation.dialect} />}
              {explanation?.steps.some((candidate) => candidate.question) && (
                <label class="check" title="Enter each step yourself before it is shown">
                  <input
                    type="checkbox"
                    checked={session.isPractising}
                    onChange={() => update({ isPractising: !session.isPractising })}
                  />
                  Practise
                </label>
              )}
            </div>
            {step && (
              <Stepper
                position={position}
                last={last}
                onMove={moveTo}
                pace={PLAY_MS}
                isHeld={practice !== undefined && !practice.isLast}
              />
            )}
          </div>
        ) : (
          <p class="dim">
            Put the cursor on an automaton, or on an assertion that compares two, to see its constructions step by step.
          </p>
        )}
        <Notice text={notice} />
        {practice && question && question.kind !== 'marks' && (
          <PracticeForm key={practice.key} practice={practice} question={question} />
        )}
        {step && !isAsking && question?.kind !== 'marks' && (
          <p class="sentence" aria-live="polite">
            <Prose sentence={step.sentence} />
            {isClickable && <span class="dim"> {CLICK_HINTS[method!]}</span>}
            {canGoOn && (
              <button class="link inline" onClick={() => update({ choice: { method: 'determinize-built' } })}>
                Go on to its subset construction
              </button>
            )}
          </p>
        )}
        {practice && question?.kind === 'marks' && table?.shape === 'triangle' ? (
          <MarksPractice
            key={practice.key}
            practice={practice}
            question={question}
            triangle={table}
            soFar={scene!.table!}
          />
        ) : (
          table && <StepTableView table={table} soFar={scene.table} />
        )}
      </div>
    </>
  );
}

function MethodPicker({ view, subject, choice }: TabProps & { choice: StepsChoice }): JSX.Element {
  const { update } = useSession();
  const choose = (change: Partial<Record<keyof StepsChoice, string>>): void =>
    update({ choice: { ...choice, ...change } as StepsChoice });
  return (
    <>
      <select
        aria-label="Construction"
        value={choice.method}
        onChange={({ currentTarget }) => choose({ method: currentTarget.value })}
      >
        {view.methods.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
      {choice.other !== undefined && subject.target.name !== undefined && (
        <select
          aria-label="The other language"
          value={choice.other}
          onChange={({ currentTarget }) => choose({ other: currentTarget.value })}
        >
          {othersFor(view, subject).map((name) => (
            <option key={name} value={name}>
              with {name}
            </option>
          ))}
        </select>
      )}
    </>
  );
}

function DialectPicker({ dialect }: { dialect: Dialect }): JSX.Element {
  const { update } = useSession();
  return (
    <select
      aria-label="Notation"
      value={dialect}
      onChange={({ currentTarget }) => update({ dialect: currentTarget.value as Dialect })}
    >
      <option value="textbook">Textbook</option>
      <option value="js">Programmer's</option>
    </select>
  );
}
