import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Subject } from '../../protocol/queries';
import { useQuery } from '../use-query';

interface StateSearchProps {
  readonly subject: Subject;
  readonly pane: number;
  readonly centre: string;
  readonly onChoose: (state: number) => void;
}

/** For an automaton that is too large to draw whole. */
export function StateSearch({ subject, pane, centre, onChoose }: StateSearchProps): JSX.Element {
  const [text, setText] = useState('');
  const { value: matches } = useQuery('search', text === '' ? undefined : { subject, pane, text }, text);
  const choose = (state: number): void => {
    setText('');
    onChoose(state);
  };
  return (
    <div class="search">
      <div class="row">
        <span class="dim grow">
          Too large to draw whole. These are the states around <code>{centre}</code>.
        </span>
        <input
          type="search"
          aria-label="Find a state"
          placeholder="Find a state"
          spellcheck={false}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
          onKeyDown={({ key }) => {
            if (key === 'Enter' && matches?.length) choose(matches[0].id);
          }}
        />
      </div>
      {matches && (
        <div class="chips">
          {matches.length === 0 ? (
            <span class="dim">No state has this in its name.</span>
          ) : (
            matches.map(({ id, name }) => (
              <button key={id} class="chip" onClick={() => choose(id)}>
                {name}
              </button>
            ))
          )}
        </div>
      )}
    </div>
  );
}
