import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Point } from '../../diagram/geometry';
import type { LabelOffer } from '../../protocol/drawing';
import { IconButton } from '../controls/icons';
import { Message } from '../controls/prose';
import { FILE_KEYS } from '../file-keys';
import { nameOfKey } from '../key-names';
import { commit, typing } from './fields';
import type { Field, Outcome } from './tool';
import { useKeptInside } from './use-kept-inside';

interface FieldEditorProps {
  readonly field: Field;
  /** Where its middle goes, in pixels from the canvas's corner. */
  readonly at: Point;
  readonly offers: readonly LabelOffer[];
  readonly onOutcome: (outcome: Outcome) => void;
}

/** Up to this many lacking symbols are also offered all at once. */
const MOST_OFFERED_TOGETHER = 4;

/** The field that opens in place, with the symbols on offer below it. */
export function FieldEditor({ field, at, offers, onOutcome }: FieldEditorProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const box = useKeptInside<HTMLFormElement>(at, 'centred');
  useLayoutEffect(() => {
    input.current!.focus();
    if (!field.isTouched) input.current!.select();
  }, []);

  function take(label: string): void {
    const written = field.text.trim();
    const isFirst = field.purpose === 'addMove' && (written === '' || offers.some(({ text }) => text === written));
    if (isFirst) return onOutcome(commit({ ...field, text: label }));
    onOutcome(typing({ ...field, isTouched: true, text: written === '' ? label : `${written}, ${label}` }));
    input.current!.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const key = nameOfKey(event);
    // The key goes on to the page, which saves the file with this in it.
    if (FILE_KEYS.save.includes(key)) return onOutcome(commit(field));
    const takesBack = key === 'Escape' || (FILE_KEYS.undo.includes(key) && !field.isTouched);
    if (!takesBack) return;
    event.preventDefault();
    event.stopPropagation();
    onOutcome({});
  }

  function onSubmit(event: Event): void {
    event.preventDefault();
    onOutcome(commit(field));
  }

  return (
    <form class="field" ref={box} onSubmit={onSubmit} onKeyDown={onKeyDown}>
      <div class="entry">
        <input
          ref={input}
          class="word"
          type="text"
          aria-label={field.purpose === 'rename' ? 'Name of the state' : 'Symbols of the move'}
          aria-invalid={field.problem !== undefined}
          spellcheck={false}
          autocomplete="off"
          autocapitalize="off"
          value={field.text}
          style={{ width: `${Math.max(7, field.text.length + 3)}ch` }}
          onInput={({ currentTarget }) =>
            onOutcome(typing({ ...field, text: currentTarget.value, isTouched: true, problem: undefined }))
          }
        />
        <IconButton icon="check" label="Done" onClick={() => onOutcome(commit(field))} />
      </div>
      {offers.length > 0 && (
        <div class="chips" role="group" aria-label="Symbols on offer">
          {withAllLacking(offers).map(({ text, isLacking }) => (
            <button key={text} type="button" class={isLacking ? 'chip lacking' : 'chip'} onClick={() => take(text)}>
              {text}
            </button>
          ))}
        </div>
      )}
      {field.problem && (
        <p class="problem" role="alert">
          <Message text={field.problem} />
        </p>
      )}
    </form>
  );
}

function withAllLacking(offers: readonly LabelOffer[]): readonly LabelOffer[] {
  const lacking = offers.filter(({ isLacking }) => isLacking);
  if (lacking.length < 2 || lacking.length > MOST_OFFERED_TOGETHER) return offers;
  const together = { text: lacking.map(({ text }) => text).join(', '), isLacking: true };
  return offers.toSpliced(lacking.length, 0, together);
}
