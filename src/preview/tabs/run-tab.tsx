import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { DiagramPart } from '../../diagram/diagram';
import { trailAt } from '../../explain/accepting-path';
import type { Run } from '../../explain/run';
import type { Pane } from '../../protocol/queries';
import { Notice } from '../controls/prose';
import { Stepper } from '../controls/stepper';
import { PaneFigures } from '../figure/pane-figures';
import { keptValue, withKept } from '../kept-work';
import { useSession, type RunPlace } from '../session';
import { useQuery } from '../use-query';
import { AcceptingPath } from './accepting-path';
import { ComputationTree } from './computation-tree';
import { Outcomes } from './run-outcome';
import type { TabProps } from './tab-props';
import { useFieldFocus } from './use-field-focus';
import { WordField } from './word-field';

const PLAY_MS = 700;

export function RunTab({ view, subject }: TabProps): JSX.Element {
  const { session, update } = useSession();
  const field = useFieldFocus<HTMLInputElement>();
  const { uri, word, runDetail: detail } = session;
  const { panes } = view;
  const scope = JSON.stringify(subject);
  const place = (keptValue(session.runs, uri, scope) ?? {}) as RunPlace;
  const { reading } = place;
  const origins = originsIn(panes, place.from);
  const from = origins.find((name) => name === place.from);
  const change = (changed: Partial<RunPlace>): void =>
    update({ runs: withKept(session.runs, uri, scope, { ...place, ...changed }) });
  const { value: runs, notice } = useQuery('run', word === undefined ? undefined : { subject, word, from }, scope);
  const length = runs?.[0].symbols.length ?? 0;
  // A new word starts at its end, so that the picture agrees with the verdict.
  const position = reading && reading.word === word ? Math.min(length, reading.position) : length;
  const moveTo = (to: number): void => change({ reading: { word: word ?? '', position: to } });
  const toggle = (name: typeof detail, label: string): JSX.Element => (
    <button aria-pressed={detail === name} onClick={() => update({ runDetail: detail === name ? undefined : name })}>
      {label}
    </button>
  );

  function trailIn(pane: number): DiagramPart | undefined {
    const path = detail === 'path' ? runs?.[pane]?.path : undefined;
    return path && trailAt(path, position);
  }

  function runEmptyWord(): void {
    update({ word: '' });
    field.current!.focus();
  }

  return (
    <>
      <PaneFigures
        view={view}
        subject={subject}
        lit={(pane) => trailIn(pane) ?? runs?.[pane]?.moments[position]}
        followed={(pane) => trailIn(pane)?.states[0] ?? onlyStateAt(runs?.[pane], position)}
      />
      <div class="panel">
        <WordField view={view} subject={subject} field={field} canKeep={from === undefined}>
          {panes.length === 1 && (
            <select
              aria-label="State to run from"
              value={from ?? ''}
              onChange={({ currentTarget: { value } }) => change({ from: value || undefined })}
            >
              <option value="">from the start</option>
              {origins.map((name) => (
                <option key={name} value={name}>
                  from {name}
                </option>
              ))}
            </select>
          )}
        </WordField>
        <div class="outcomes" aria-live="polite">
          {!view.problem && <Notice text={notice} />}
          {word === undefined && (
            <p class="row dim">
              The verdict appears as you type.
              <button class="link inline" onClick={runEmptyWord}>
                Run the empty word
              </button>
            </p>
          )}
          {runs && <Outcomes runs={runs} titles={panes.map(({ title }) => title)} position={position} />}
        </div>
        {runs && length > 0 && <Tape symbols={runs[0].symbols} position={position} onMove={moveTo} />}
        <div class="row spread">
          <Stepper position={position} last={length} onMove={moveTo} pace={PLAY_MS} />
          <div class="segments" role="group" aria-label="Detail">
            {toggle('path', 'Accepting path')}
            {panes.some(({ isBranching }) => isBranching) && toggle('tree', 'Computation tree')}
          </div>
        </div>
        {detail === 'path' && runs?.map((run, pane) => <AcceptingPath key={pane} run={run} position={position} />)}
        {detail === 'tree' &&
          runs?.map(
            (run, pane) => panes[pane]?.isBranching && <ComputationTree key={pane} run={run} position={position} />,
          )}
      </div>
    </>
  );
}

/** The states to offer. Where only a neighbourhood is drawn, the one that was chosen may be outside it. */
function originsIn(panes: readonly Pane[], chosen: string | undefined): string[] {
  if (panes.length !== 1) return [];
  const [{ diagram, focus }] = panes;
  const names = diagram.states.map(({ name }) => name);
  return focus === undefined || chosen === undefined || names.includes(chosen) ? names : [...names, chosen];
}

function Tape({
  symbols,
  position,
  onMove,
}: {
  symbols: readonly string[];
  position: number;
  onMove: (position: number) => void;
}): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useEffect(
    () => box.current!.children[Math.max(0, position - 1)].scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    [position, symbols],
  );
  return (
    <div class="tape" ref={box} role="group" aria-label="Symbols of the word">
      {symbols.map((symbol, index) => (
        <button
          key={index}
          tabIndex={index === Math.max(0, position - 1) ? 0 : -1}
          class={index < position ? 'read' : undefined}
          aria-current={index === position - 1}
          onClick={() => onMove(index + 1)}
        >
          {symbol}
        </button>
      ))}
    </div>
  );
}

/** Where a run that never branches is, or where it got stuck. */
function onlyStateAt(run: Run | undefined, position: number): number | undefined {
  if (!run || run.moments.some(({ states }) => states.length > 1)) return undefined;
  const reached = run.moments.slice(0, position + 1).findLast(({ states }) => states.length > 0);
  return reached?.states[0];
}
