import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { groupColour } from '../diagram/badges';
import type { Table } from '../diagram/transition-table';
import type { Sentence } from '../explain/steps';

const ICONS = {
  locked: 'M4 7.5h8v6H4zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5',
  unlocked: 'M4 7.5h8v6H4zM5.5 7.5V4.5a2.5 2.5 0 0 1 4.9-.7',
  export: 'M8 2v8M5 7.2l3 3 3-3M3 11v2.5h10V11',
  plus: 'M3.5 8h9M8 3.5v9',
  minus: 'M3.5 8h9',
  fit: 'M2.5 6V3h3M13.5 6V3h-3M2.5 10v3h3M13.5 10v3h-3',
  first: 'M4 3.5v9M11.5 3.5 7 8l4.5 4.5',
  back: 'M10 3.5 5.5 8l4.5 4.5',
  forward: 'M6 3.5 10.5 8 6 12.5',
  last: 'M12 3.5v9M4.5 3.5 9 8l-4.5 4.5',
  play: 'M5 3v10l8-5z',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  close: 'M4 4l8 8M12 4l-8 8',
  check: 'M3 8.5l3.2 3.2L13 4.5',
  warning: 'M8 2.2 14.3 13.3H1.7zM8 6.3v3.4M8 11v1',
};

export function Icon({ name }: { name: keyof typeof ICONS }): JSX.Element {
  return (
    <svg class={`icon ${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  readonly icon: keyof typeof ICONS;
  readonly label: string;
  readonly onClick: () => void;
  readonly pressed?: boolean;
  readonly expanded?: boolean;
  readonly disabled?: boolean;
}

/** A disabled one keeps the focus, so that stepping to the end by keyboard does not lose the place. */
export function IconButton({ icon, label, onClick, pressed, expanded, disabled }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      aria-expanded={expanded}
      aria-disabled={disabled}
      onClick={() => disabled || onClick()}
    >
      <Icon name={icon} />
    </button>
  );
}

export function Prose({ sentence }: { sentence: Sentence }): JSX.Element {
  return <>{sentence.map((part, index) => (typeof part === 'string' ? part : <code key={index}>{part.code}</code>))}</>;
}

/** A diagnostic's message, in which backticks mark the user's text. */
export function Message({ text }: { text: string }): JSX.Element {
  return <Prose sentence={text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? { code: part } : part))} />;
}

const ARROW_STEPS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** Makes a group one tab stop. Returns the element that took the focus, if the key was an arrow. */
export function moveFocusWithArrows(event: KeyboardEvent, selector: string): HTMLElement | undefined {
  const items = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>(selector)];
  const [step, index] = [ARROW_STEPS[event.key], items.indexOf(event.target as HTMLElement)];
  if (step === undefined || index < 0) return undefined;
  event.preventDefault();
  event.stopPropagation();
  const next = items[(index + step + items.length) % items.length];
  next.focus();
  return next;
}

interface StepperProps {
  readonly position: number;
  readonly last: number;
  readonly onMove: (position: number) => void;
  /** Milliseconds between steps while playing. */
  readonly pace: number;
  /** Whether going on must wait for an answer. */
  readonly isHeld?: boolean;
}

export function Stepper({ position, last, onMove, pace, isHeld }: StepperProps): JSX.Element {
  const [isPlaying, setPlaying] = useState(false);
  const isStopped = position >= last || isHeld;
  useEffect(() => {
    if (isStopped) setPlaying(false);
    const timer = isPlaying && !isStopped ? setTimeout(() => onMove(position + 1), pace) : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, position, isStopped]);
  const move = (to: number) => (): void => {
    setPlaying(false);
    onMove(to);
  };
  const togglePlay = (): void => {
    if (!isPlaying && position >= last) onMove(0);
    setPlaying(!isPlaying);
  };
  return (
    <div class="stepper" role="group" aria-label="Steps">
      <IconButton icon="first" label="First step" disabled={position === 0} onClick={move(0)} />
      <IconButton icon="back" label="Step back" disabled={position === 0} onClick={move(position - 1)} />
      <IconButton
        icon={isPlaying ? 'pause' : 'play'}
        label={isPlaying ? 'Pause' : 'Play'}
        disabled={last === 0 || isHeld}
        onClick={togglePlay}
      />
      <IconButton icon="forward" label="Step forward" disabled={isStopped} onClick={move(position + 1)} />
      <IconButton icon="last" label="Last step" disabled={isStopped} onClick={move(last)} />
      <span class="count">
        {position} / {last}
      </span>
    </div>
  );
}

interface DataTableProps {
  readonly table: Table;
  readonly label: string;
  readonly rows?: number;
  readonly lit?: readonly number[];
  /** The columns that the last row has yet to fill in. */
  readonly pending?: readonly number[];
  /** The names of the groups by number, if the cells hold those. */
  readonly groupNames?: readonly string[];
  readonly onRow?: (row: number) => void;
}

export function DataTable(props: DataTableProps): JSX.Element {
  const { table, label, rows = table.rows.length, lit = [], pending = [], groupNames = [], onRow } = props;
  const box = useRef<HTMLDivElement>(null);
  useEffect(
    () => box.current?.querySelector('tr.lit')?.scrollIntoView({ block: 'nearest' }),
    [table, rows, lit.join()],
  );
  const isLit = new Set(lit);
  function content(cell: string, row: number, column: number): JSX.Element | string {
    if (row === rows - 1 && pending.includes(column)) return <span class="dim">?</span>;
    const group = groupNames.indexOf(cell);
    if (group < 0) return cell;
    return (
      <span class="group-name" style={{ background: groupColour(group) }}>
        {cell}
      </span>
    );
  }
  return (
    <div class="table-box" ref={box} tabIndex={0} role="group" aria-label={label}>
      <table>
        <thead>
          <tr>
            {table.header.map((heading, column) => (
              <th key={column} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.slice(0, rows).map(([heading, ...cells], row) => (
            <tr key={row} class={isLit.has(row) ? 'lit' : undefined}>
              <th scope="row">
                {onRow ? (
                  <button class="link" onClick={() => onRow(row)}>
                    {heading}
                  </button>
                ) : (
                  heading
                )}
              </th>
              {cells.map((cell, column) => (
                <td key={column}>{content(cell, row, column + 1)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Verdict({ isGood, children }: { isGood: boolean; children: JSX.Element | string }): JSX.Element {
  return (
    <span class={`verdict ${isGood ? 'good' : 'bad'}`}>
      <Icon name={isGood ? 'check' : 'close'} />
      {children}
    </span>
  );
}
