import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from '../controls/icons';
import { FILE_KEYS } from '../file-keys';
import { nameOfKey } from '../key-names';
import type { Board } from './board';
import { chipsFor, clickChip, isChosen } from './chips';
import { answer, confirm, leave, offersFrom, typing } from './fields';
import { cornerOfField, type FieldPlace } from './float-placing';
import { QuestionBox } from './question-box';
import type { Field, Outcome } from './tool';
import { useFloating } from './use-floating';

interface FieldEditorProps {
  readonly field: Field;
  readonly board: Board;
  readonly place: FieldPlace;
  readonly onOutcome: (outcome: Outcome) => void;
}

const FIELD_NAMES: Record<Field['purpose'], string> = {
  addMove: 'Symbols of the move',
  relabel: 'Symbols of the move',
  rename: 'Name of the state',
  caption: 'Caption of the state',
};

/** The field that opens in place, with the symbols on offer below it. */
export function FieldEditor({ field, board, place, onOutcome }: FieldEditorProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const box = useFloating<HTMLFormElement>((size, view) => cornerOfField(place, size, view));
  const chips = 'state' in field ? [] : chipsFor(field, offersFrom(board, field.arrow.from));
  useLayoutEffect(() => {
    input.current!.focus();
    if (!field.isTouched) input.current!.select();
  }, []);

  function take(chip: string): void {
    input.current!.focus();
    onOutcome(clickChip(field, chip));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const key = nameOfKey(event);
    // The key goes on to the page, which saves the file with this in it.
    if (FILE_KEYS.save.includes(key)) return onOutcome(leave(field));
    const takesBack = key === 'Escape' || (FILE_KEYS.undo.includes(key) && !field.isTouched);
    if (!takesBack) return;
    event.preventDefault();
    event.stopPropagation();
    onOutcome({});
  }

  function onSubmit(event: Event): void {
    event.preventDefault();
    onOutcome(confirm(field));
  }

  return (
    <form class="field" ref={box} onSubmit={onSubmit} onKeyDown={onKeyDown}>
      <div class="entry">
        <input
          ref={input}
          class="word"
          type="text"
          aria-label={FIELD_NAMES[field.purpose]}
          aria-invalid={field.question !== undefined}
          spellcheck={false}
          autocomplete="off"
          autocapitalize="off"
          value={field.text}
          style={{ width: `${Math.max(7, field.text.length + 3)}ch` }}
          onInput={({ currentTarget }) =>
            onOutcome(typing({ ...field, text: currentTarget.value, isTouched: true, question: undefined }))
          }
        />
        <IconButton icon="check" label="Done" onClick={() => onOutcome(confirm(field))} />
      </div>
      {chips.length > 0 && (
        <div class="chips" role="group" aria-label="Symbols on offer">
          {chips.map(({ text, isLacking }) => (
            <button
              key={text}
              type="button"
              class={isLacking ? 'chip lacking' : 'chip'}
              aria-pressed={isChosen(field, text)}
              onClick={() => take(text)}
            >
              {text === 'eps' ? 'ε' : text}
            </button>
          ))}
        </div>
      )}
      {field.question && (
        <QuestionBox question={field.question} onChoice={(choice) => onOutcome(answer(field, choice))} />
      )}
    </form>
  );
}
