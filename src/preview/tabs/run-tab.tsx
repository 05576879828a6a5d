import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Run } from '../../explain/run';
import type { TabProps } from '../app';
import { Message, Stepper, Verdict } from '../controls';
import { PaneFigures } from '../figure/figures';
import { useSession } from '../session';
import { useCommand, useQuery } from '../use-query';
import { ComputationTree } from './computation-tree';

const PLAY_MS = 700;

export function RunTab({ view, subject }: TabProps): JSX.Element {
  const {
    session: { word },
    update,
    notify,
  } = useSession();
  const command = useCommand();
  const { panes } = view;
  const scope = JSON.stringify(subject);
  const [origin, setOrigin] = useState<{ scope: string; state?: number }>();
  const from = origin?.scope === scope ? origin.state : undefined;
  const { value: runs, notice } = useQuery('run', { subject, word, from }, scope);
  // A new word starts at its end, so that the picture agrees with the verdict.
  const [place, setPlace] = useState<{ word: string; position: number }>();
  const [detail, setDetail] = useState<'path' | 'tree'>();
  const length = runs?.[0].symbols.length ?? 0;
  const position = Math.min(length, place?.word === word ? place.position : length);
  const moveTo = (to: number): void => setPlace({ word, position: to });
  const toggle = (name: typeof detail, label: string): JSX.Element => (
    <button aria-pressed={detail === name} onClick={() => setDetail(detail === name ? undefined : name)}>
      {label}
    </button>
  );
  const keep = (): void => void command('keepWord', { subject, word }).then((report) => report && notify(report));

  return (
    <>
      <PaneFigures
        view={view}
        subject={subject}
        lit={(pane) => (detail === 'path' && runs?.[pane]?.path) || runs?.[pane]?.moments[position]}
      />
      <div class="panel">
        <div class="row">
          <input
            class="grow word"
            type="text"
            aria-label="Word"
            spellcheck={false}
            autocomplete="off"
            value={word}
            placeholder={view.hasLongSymbols ? 'Type symbols, with spaces between' : 'Type a word'}
            onInput={({ currentTarget }) => update({ word: currentTarget.value })}
          />
          {panes.length === 1 && (
            <select
              aria-label="State to run from"
              value={from ?? ''}
              onChange={({ currentTarget: { value } }) =>
                setOrigin({ scope, state: value === '' ? undefined : Number(value) })
              }
            >
              <option value="">from the start</option>
              {panes[0].diagram.states.map(({ id, name }) => (
                <option key={id} value={id}>
                  from {name}
                </option>
              ))}
            </select>
          )}
          {subject.target.name !== undefined && (
            <button
              class="secondary"
              disabled={from !== undefined}
              title="Write this word and its verdict into the file"
              onClick={keep}
            >
              Keep as assertion
            </button>
          )}
        </div>
        <div class="outcomes" aria-live="polite">
          {notice !== undefined && !view.problem && (
            <p class="dim">
              <Message text={notice} />
            </p>
          )}
          {runs?.map((run, pane) => (
            <Outcome
              key={pane}
              run={run}
              title={runs.length > 1 ? panes[pane]?.title : undefined}
              position={position}
            />
          ))}
        </div>
        {runs && length > 0 && <Tape symbols={runs[0].symbols} position={position} onMove={moveTo} />}
        <div class="row spread">
          <Stepper position={position} last={length} onMove={moveTo} pace={PLAY_MS} />
          <div class="segments" role="group" aria-label="Detail">
            {toggle('path', 'Accepting path')}
            {panes.some(({ isBranching }) => isBranching) && toggle('tree', 'Computation tree')}
          </div>
        </div>
        {detail === 'path' && runs?.map((run, pane) => <AcceptingPath key={pane} run={run} />)}
        {detail === 'tree' &&
          runs?.map(
            (run, pane) => panes[pane]?.isBranching && <ComputationTree key={pane} run={run} position={position} />,
          )}
      </div>
    </>
  );
}

function Outcome({
  run: { accepted, reason, symbols, moments },
  title,
  position,
}: {
  run: Run;
  title?: string;
  position: number;
}): JSX.Element {
  const isAtEnd = position === symbols.length;
  const where =
    position === 0
      ? 'Before any symbol, it is in '
      : isAtEnd
        ? 'It ends in '
        : `After ${position} of ${symbols.length}, it is in `;
  return (
    <p class="outcome">
      <Verdict
        isGood={accepted}
      >{`${accepted ? 'Accepted' : 'Rejected'}${title === undefined ? '' : ` by ${title}`}`}</Verdict>
      <span class="where">
        {isAtEnd && reason ? (
          `${symbols.length === 0 ? 'The empty word: ' : 'Because '}${reason}.`
        ) : (
          <>
            {where}
            <code>{moments[position].names}</code>.
          </>
        )}
      </span>
    </p>
  );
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

function AcceptingPath({ run: { path } }: { run: Run }): JSX.Element {
  if (!path) return <p class="dim">No path accepts this word.</p>;
  return (
    <p class="path">
      {path.names.map((name, index) => (
        <span key={index}>
          {index > 0 && <span class="via">{path.labels[index - 1]}</span>}
          <code>{name}</code>
        </span>
      ))}
    </p>
  );
}
