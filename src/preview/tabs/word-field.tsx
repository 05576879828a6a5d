import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useSession } from '../session';
import { useCommand } from '../use-query';
import type { TabProps } from './tab-props';

interface WordFieldProps extends TabProps {
  readonly field: RefObject<HTMLInputElement | null>;
  /** False while the word's verdict is not the language's own. */
  readonly canKeep?: boolean;
  readonly children?: ComponentChildren;
}

/** Where the word to run is typed, with the button that writes its verdict into the file. */
export function WordField({ view, subject, field, canKeep = true, children }: WordFieldProps): JSX.Element {
  const { session, update, notify } = useSession();
  const command = useCommand();
  const { word } = session;
  const prompt = view.hasLongSymbols ? 'Type symbols, with spaces between' : 'Type a word';

  async function keep(): Promise<void> {
    const report = await command('keepWord', { subject, word: word! });
    if (report) notify(report);
  }

  return (
    <div class="row">
      <input
        class="grow word"
        type="text"
        aria-label="Word"
        spellcheck={false}
        autocomplete="off"
        ref={field}
        value={word ?? ''}
        placeholder={word === '' ? 'ε, the empty word' : prompt}
        onInput={({ currentTarget }) => update({ word: currentTarget.value || undefined })}
        onKeyDown={({ key }) => {
          if (key === 'Enter' && word === undefined) update({ word: '' });
        }}
      />
      {children}
      {subject.target.name !== undefined && !session.foreign && (
        <button
          class="secondary"
          disabled={!canKeep || word === undefined}
          title="Write this word and its verdict into the file"
          onClick={() => void keep()}
        >
          Keep as assertion
        </button>
      )}
    </div>
  );
}
