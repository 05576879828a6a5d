import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { groupColour } from '../../diagram/badges';
import type { Table } from '../../diagram/transition-table';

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
