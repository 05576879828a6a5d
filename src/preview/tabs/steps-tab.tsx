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
import { useKept } from '../use-kept';
import { useQuery } from '../use-query';
import { MarksPractice } from './marks-practice';
import { PracticeForm } from './practice-form';
import { clickHint, clickOnState, takesClicks } from './state-clicks';
import { StepTableView } from './step-table';
import { othersFor, stepsQuery } from './steps-choice';
import type { TabProps } from './tab-props';
import { usePractice } from './use-practice';

const PLAY_MS = 2200;

export function StepsTab({ view, subject }: TabProps): JSX.Element {
  const { session, update, notify } = useSession();
  const construction = stepsQuery(session, view, subject);
  const scope = JSON.stringify(construction && { subject: construction.subject, choice: construction.choice });
  const [states, choose] = useKept<readonly string[] | undefined>(['states', scope], undefined);
  const query = construction && { ...construction, states };
  const { value: explanation, notice } = useQuery('steps', query, scope);
  const last = (explanation?.steps.length ?? 1) - 1;
  const [wanted, moveTo] = useKept(['step', scope], 0);
  const position = Math.min(last, wanted);
  const step = explanation?.steps[position];
  const practice = usePractice(explanation, scope, position, moveTo);
  const isAsking = practice?.outcome === 'open';
  const scene = isAsking ? practice.posed : step;
  const exhibits = query && explanation && scene ? stepExhibits(query, explanation, scene, position) : [];
  const method = query?.choice.method;

  function onState(state: DiagramState): void {
    const effect = clickOnState(method!, explanation!, position, state);
    if (effect.states) choose(effect.states);
    if (effect.position !== undefined) moveTo(effect.position);
    if (effect.remark) notify(effect.remark);
  }

  const hint = explanation && clickHint(method!, explanation, position);
  const canGoOn = method === 'build' && position === last && view.methods.some(({ id }) => id === 'determinize-built');
  // The opening says what was done to the automaton, which the first question takes for granted.
  const isTold = !isAsking || position === 0;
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
            onState: takesClicks(method!) ? onState : undefined,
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
        {step && isTold && question?.kind !== 'marks' && (
          <p class="sentence" aria-live="polite">
            <Prose sentence={step.sentence} />
            {hint && <span class="dim"> {hint}</span>}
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
  const { session, update } = useSession();
  // The other language is remembered through a construction that takes only one.
  const other = choice.other ?? session.choice?.other;
  const choose = (change: Partial<Record<keyof StepsChoice, string>>): void =>
    update({ choice: { ...choice, other, ...change } as StepsChoice });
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
