import type { JSX } from 'preact';
import type { Choice, Question } from '../../edits/gestures/gesture';
import { Message } from '../controls/prose';

interface QuestionBoxProps {
  readonly question: Question;
  readonly onChoice: (choice: Choice) => void;
}

/** Why what was typed cannot be taken as it is, with the ways on. Enter in the field takes the first. */
export function QuestionBox({ question: { message, choices }, onChoice }: QuestionBoxProps): JSX.Element {
  return (
    <div class="question">
      <p class={choices.length > 0 ? undefined : 'problem'} role="alert">
        <Message text={message} />
      </p>
      {choices.map((choice, index) => (
        <button
          key={choice.title}
          type="button"
          class={index === 0 ? 'primary' : 'secondary'}
          onClick={() => onChoice(choice)}
        >
          {choice.title}
        </button>
      ))}
    </div>
  );
}
