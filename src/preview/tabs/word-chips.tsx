import type { JSX } from 'preact';
import type { ShownWord } from '../../protocol/queries';
import { useSession, withReplay } from '../session';

interface WordChipsProps {
  readonly title: string;
  readonly words: readonly ShownWord[];
  readonly ifNone?: string;
}

export function WordChips({ title, words, ifNone = 'None.' }: WordChipsProps): JSX.Element {
  const { update } = useSession();
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <div class="chips">
        {words.length === 0 && <span class="dim">{ifNone}</span>}
        {words.map(({ shown, typed }, index) => (
          <button key={index} class="chip" title="Run this word" onClick={() => update(withReplay(typed))}>
            {shown}
          </button>
        ))}
      </div>
    </section>
  );
}
