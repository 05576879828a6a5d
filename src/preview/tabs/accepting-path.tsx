import type { JSX } from 'preact';
import { visitAt } from '../../explain/accepting-path';
import type { Run } from '../../explain/run';
import { progressClass } from './progress-class';
import { useCurrentInView } from './use-current-in-view';

export function AcceptingPath({ run: { path }, position }: { run: Run; position: number }): JSX.Element {
  const box = useCurrentInView<HTMLParagraphElement>([position, path]);
  if (!path) return <p class="dim">No path accepts this word.</p>;
  const current = visitAt(path, position);
  return (
    <p class="path" ref={box} tabIndex={0} role="group" aria-label="States on the path">
      {path.map(({ name, via }, index) => (
        <span key={index} class={progressClass(index, current)}>
          {via && <span class="via">{via.label}</span>}
          <code>{name}</code>
        </span>
      ))}
    </p>
  );
}
