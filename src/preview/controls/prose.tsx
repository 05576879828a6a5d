import type { JSX } from 'preact';
import type { Sentence } from '../../explain/sentence';
import { Icon } from './icons';

export function Prose({ sentence }: { sentence: Sentence }): JSX.Element {
  return <>{sentence.map((part, index) => (typeof part === 'string' ? part : <code key={index}>{part.code}</code>))}</>;
}

/** A diagnostic's message, in which backticks mark the user's text. */
export function Message({ text }: { text: string }): JSX.Element {
  return <Prose sentence={text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? { code: part } : part))} />;
}

export function Verdict({ isGood, children }: { isGood: boolean; children: JSX.Element | string }): JSX.Element {
  return (
    <span class={`verdict ${isGood ? 'good' : 'bad'}`}>
      <Icon name={isGood ? 'check' : 'close'} />
      {children}
    </span>
  );
}

/** Why a query has no answer, if there is anything to say. */
export function Notice({ text }: { text: string | undefined }): JSX.Element | null {
  if (text === undefined) return null;
  return (
    <p class="dim">
      <Message text={text} />
    </p>
  );
}
