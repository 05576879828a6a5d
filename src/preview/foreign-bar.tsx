import type { JSX } from 'preact';
import type { LabelReading } from '../formats/format';
import type { ForeignFile } from '../protocol/preview-messages';
import { webviewApi } from './bridge';
import { Icon } from './controls/icons';

const READINGS: Record<LabelReading, string> = {
  jflap: 'as JFLAP does',
  list: 'as lists',
  symbol: 'as single symbols',
  regex: 'as regexes',
};

/** Above another tool's file: the way to edit it, and whatever is in doubt about its reading. */
export function ForeignBar({ file: { name, warnings, labels } }: { file: ForeignFile }): JSX.Element {
  const isAsking = warnings.some(({ guessedLabels }) => guessedLabels);
  const offersReadings = !isAsking && (labels !== 'jflap' || warnings.some(({ aboutLabels }) => aboutLabels));
  const readLabels = (reading: string): void =>
    webviewApi.postMessage({ type: 'foreign', action: 'readLabels', labels: reading as LabelReading });
  return (
    <section class="foreign" aria-label={name}>
      <div class="row">
        <span class="dim grow">To change this automaton, save it as a .fsa file beside the original.</span>
        {offersReadings && (
          <select
            aria-label="How to read labels"
            value={labels}
            onChange={({ currentTarget }) => readLabels(currentTarget.value)}
          >
            {Object.entries(READINGS).map(([reading, title]) => (
              <option key={reading} value={reading}>
                Read labels {title}
              </option>
            ))}
          </select>
        )}
        <button class="primary" onClick={() => webviewApi.postMessage({ type: 'foreign', action: 'saveAsFsa' })}>
          Save as .fsa
        </button>
      </div>
      {warnings.map(({ message, guessedLabels }) => (
        <div key={message} class="row">
          <p class="warning grow">
            <Icon name="warning" />
            <span>{message}</span>
          </p>
          {guessedLabels &&
            [guessedLabels, 'jflap' as const].map((reading) => (
              <button key={reading} class="secondary" onClick={() => readLabels(reading)}>
                Read {READINGS[reading]}
              </button>
            ))}
        </div>
      ))}
    </section>
  );
}

export function ForeignRefusal({ refusal }: { refusal: string }): JSX.Element {
  return (
    <div class="welcome">
      <p>{refusal}</p>
      <button class="secondary" onClick={() => webviewApi.postMessage({ type: 'foreign', action: 'openAsText' })}>
        Open as text
      </button>
    </div>
  );
}
