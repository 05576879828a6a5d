import type { JSX } from 'preact';

/** A word cut in three, with each part's name under it. */
export function SplitParts(parts: Record<'x' | 'y' | 'z', string>): JSX.Element {
  return (
    <span class="parts">
      {(['x', 'y', 'z'] as const).map((name) => (
        <span key={name} class={`part ${name}`}>
          <code>{parts[name] || 'ε'}</code>
          <i>{name}</i>
        </span>
      ))}
    </span>
  );
}
