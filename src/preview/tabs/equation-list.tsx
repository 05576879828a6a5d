import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Equations } from '../../explain/equation-text';

export function EquationList({ equations, lit = [] }: { equations: Equations; lit?: readonly number[] }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.querySelector('tr.lit')?.scrollIntoView({ block: 'nearest' }), [equations]);
  return (
    <div class="table-box" ref={box} tabIndex={0} role="group" aria-label="Equations">
      <table class="equations">
        <tbody>
          {equations.rows.map(([left, right], row) => (
            <tr key={row} class={lit.includes(row) ? 'lit' : undefined}>
              <td>{left} =</td>
              <td>{right}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
