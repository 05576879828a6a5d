// The form that opens from the caption, for an automaton's name, alphabet and kind.

import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Gesture, Heading, Question } from '../../edits/gestures/gesture';
import { useSession } from '../session';
import { QuestionBox } from './question-box';

interface HeadingFormProps {
  readonly heading: Heading;
  readonly firstField: 'name' | 'alphabet';
  readonly submit: (gesture: Gesture) => Promise<Question | undefined>;
  readonly onClose: () => void;
}

const KINDS: Record<Heading['kind'], string> = {
  dfa: 'DFA: one move for each symbol',
  'partial dfa': 'Partial DFA: moves may be missing',
  nfa: 'NFA: choices and ε-moves',
  gnfa: 'GNFA: regexes as labels',
};

export function HeadingForm({ heading, firstField, submit, onClose }: HeadingFormProps): JSX.Element {
  const { update } = useSession();
  const form = useRef<HTMLFormElement>(null);
  /** Set while a gesture is on its way, and once the form is done. */
  const isBusy = useRef(false);
  const [typed, setTyped] = useState(heading);
  const [question, setQuestion] = useState<Question>();
  useLayoutEffect(() => {
    const input = form.current!.elements.namedItem(firstField) as HTMLInputElement;
    input.focus();
    input.select();
  }, [firstField]);

  function change(part: Partial<Heading>): void {
    setTyped({ ...typed, ...part });
    setQuestion(undefined);
  }

  async function send(gesture: Gesture): Promise<void> {
    if (isBusy.current) return;
    isBusy.current = true;
    const asked = await submit(gesture);
    isBusy.current = false;
    if (asked) return setQuestion(asked);
    if ('name' in gesture) update({ subject: { target: { name: gesture.name } }, follow: false });
    close();
  }

  function close(): void {
    isBusy.current = true;
    onClose();
  }

  function sendTyped(): void {
    void send({ type: 'setHeading', ...typed, name: typed.name.trim().normalize() });
  }

  function onSubmit(event: Event): void {
    event.preventDefault();
    const likeliest = question?.choices.at(0);
    if (likeliest) void send(likeliest.gesture);
    else sendTyped();
  }

  /** As in the canvas's fields, a click elsewhere keeps what was typed. */
  function onFocusOut({ relatedTarget }: FocusEvent): void {
    const hasLeft = relatedTarget !== null && !form.current!.contains(relatedTarget as Node);
    if (hasLeft && !isBusy.current && !question) sendTyped();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    close();
  }

  const textField = (part: 'name' | 'alphabet', placeholder?: string): JSX.Element => (
    <input
      class="word"
      type="text"
      name={part}
      value={typed[part]}
      placeholder={placeholder}
      spellcheck={false}
      autocomplete="off"
      autocapitalize="off"
      onInput={({ currentTarget }) => change({ [part]: currentTarget.value })}
    />
  );
  return (
    <form
      class="heading-form"
      aria-label="Name, alphabet and kind"
      ref={form}
      onSubmit={onSubmit}
      onKeyDown={onKeyDown}
      onFocusOut={onFocusOut}
    >
      <label>Name {textField('name')}</label>
      <label>Alphabet {textField('alphabet', 'the symbols on the arrows')}</label>
      <label>
        Kind
        <select
          value={typed.kind}
          onChange={({ currentTarget }) => change({ kind: currentTarget.value as Heading['kind'] })}
        >
          {Object.entries(KINDS).map(([kind, title]) => (
            <option key={kind} value={kind}>
              {title}
            </option>
          ))}
        </select>
      </label>
      {question && <QuestionBox question={question} onChoice={({ gesture }) => void send(gesture)} />}
      <div class="row">
        <button type="submit" class="primary" hidden={Boolean(question?.choices.length)}>
          Done
        </button>
        <button type="button" class="secondary" onClick={close}>
          Cancel
        </button>
      </div>
    </form>
  );
}
