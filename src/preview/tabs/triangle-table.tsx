import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { pairKey, type Pair } from '../../explain/pair-marks';
import { plainText } from '../../explain/sentence';
import type { TableSoFar } from '../../explain/steps';
import { stairsOf, type Triangle } from '../../explain/triangle';

/** The marks that a student is making. Pairs go by their keys. */
export interface Picking {
  readonly picked: ReadonlySet<string>;
  readonly faulty?: string;
  readonly toggle: (key: string) => void;
}

interface TriangleTableProps {
  readonly triangle: Triangle;
  readonly soFar: TableSoFar;
  readonly picking?: Picking;
}

export function TriangleTable({ triangle, soFar, picking }: TriangleTableProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useEffect(
    () => box.current?.querySelector('.faulty, .lit')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    [soFar, picking?.faulty],
  );
  const marks = new Map(triangle.marks.slice(0, soFar.marks).map((mark) => [pairKey(mark.pair), mark]));
  const lit = new Set(soFar.litPairs?.map(pairKey));
  const foot = triangle.header.slice(1);

  function emphasisOf(key: string): string | undefined {
    if (key === picking?.faulty) return 'faulty';
    if (soFar.cause && key === pairKey(soFar.cause)) return 'cause';
    return lit.has(key) ? 'lit' : undefined;
  }

  function cell(pair: Pair, label: string): JSX.Element {
    const key = pairKey(pair);
    const mark = marks.get(key);
    const isPicked = picking?.picked.has(key);
    return (
      <td key={key} class={emphasisOf(key)} title={mark && `${label}: ${plainText(mark.reason)}`}>
        {mark?.text}
        {!mark && picking && (
          <button type="button" aria-label={label} aria-pressed={isPicked} onClick={() => picking.toggle(key)}>
            {isPicked && '×'}
          </button>
        )}
      </td>
    );
  }

  return (
    <div class="table-box" ref={box} tabIndex={0} role="group" aria-label="Table of pairs">
      <table class="triangle">
        <tbody>
          {stairsOf(triangle).map(({ heading, cells }, row) => (
            <tr key={row}>
              <th scope="row">{heading}</th>
              {cells.map((_, column) => cell([column, row + 1], `(${foot[column]}, ${heading})`))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <td />
            {foot.map((name, column) => (
              <th key={column} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
