import type { JSX } from 'preact';
import type { ConversionName } from '../../core/conversions';
import type { Dialect } from '../../core/regex/regex';
import type { View } from '../../protocol/queries';
import { webviewApi } from '../bridge';
import { IconButton } from '../controls/icons';
import { Message, Verdict } from '../controls/prose';
import { useSession, withReplay } from '../session';
import { useKept } from '../use-kept';
import { useCommand } from '../use-query';
import type { TabProps } from './tab-props';

const DIALECT_TITLES: Record<Dialect, string> = { js: "Programmer's", textbook: 'Textbook' };

/** Below the picture: an assertion's verdict, or a language's conversions and what to do with their result. */
export function SubjectBar(props: TabProps): JSX.Element | null {
  const { verdict, conversions } = props.view;
  if (verdict) return <AssertionBar title={props.view.title} verdict={verdict} />;
  return conversions.length > 0 ? <ConversionBar {...props} /> : null;
}

function AssertionBar({
  title,
  verdict: { status, message, witness, hints = [] },
}: {
  title: string;
  verdict: NonNullable<View['verdict']>;
}): JSX.Element {
  const { update } = useSession();
  return (
    <div class="panel">
      <p class="claim">
        <code>assert {title}</code>
      </p>
      <div class="row">
        {(status === 'holds' || status === 'fails') && (
          <Verdict isGood={status === 'holds'}>{status === 'holds' ? 'Holds' : 'Fails'}</Verdict>
        )}
        <span class="grow">{status !== 'holds' && <Message text={message} />}</span>
        {witness !== undefined && (
          <button class="primary" onClick={() => update(withReplay(witness))}>
            Replay
          </button>
        )}
      </div>
      {hints.map((hint) => (
        <p key={hint} class="blame">
          <Message text={hint} />
        </p>
      ))}
    </div>
  );
}

function ConversionBar({ view: { conversions, regexes, problem, inserted }, subject }: TabProps): JSX.Element {
  const { session, update, notify } = useSession();
  const command = useCommand();
  const [preferred, setPreferred] = useKept<Dialect | undefined>(['notation', subject.target], undefined);
  const { target, conversion } = subject;
  const dialects = Object.keys(regexes ?? {}) as Dialect[];
  const wanted = preferred ?? inserted?.at(0)?.dialect;
  const dialect = dialects.find((name) => name === wanted) ?? dialects[0];
  const insertedAs = inserted?.find((result) => result.dialect === dialect);
  const canInsert = !insertedAs && !session.foreign;
  const choose = (chosen: ConversionName | undefined): void =>
    update({ subject: { target, conversion: chosen }, follow: false, focus: [] });

  async function apply(how: 'insert' | 'replace'): Promise<void> {
    const report = await command('applyResult', { subject, dialect, how });
    if (report === undefined || how === 'insert') return;
    notify(report);
    choose(undefined);
  }

  async function copy(): Promise<void> {
    const text = regexes ? regexes[dialect] : await command('resultText', { subject });
    if (text === undefined) return;
    webviewApi.postMessage({ type: 'copy', text });
    notify('Copied.');
  }

  return (
    <div class="panel">
      {regexes && (
        <div class="regexes" role="radiogroup" aria-label="Notation" tabIndex={-1}>
          {dialects.map((name) => (
            <label key={name}>
              <input type="radio" name="dialect" checked={name === dialect} onChange={() => setPreferred(name)} />
              <span class="dim">{DIALECT_TITLES[name]}</span>
              <code>{regexes[name]}</code>
            </label>
          ))}
        </div>
      )}
      <div class="row spread">
        <div class="segments" role="group" aria-label="Conversion">
          {conversions.map(({ name, title }) => (
            <button
              key={name}
              aria-pressed={name === conversion}
              onClick={() => choose(name === conversion ? undefined : name)}
            >
              {title}
            </button>
          ))}
        </div>
        {conversion && !problem && (
          <div class="row">
            {insertedAs && (
              <span class="dim">
                In the file as{' '}
                <button
                  class="link inline"
                  onClick={() => update({ subject: { target: { name: insertedAs.name } }, follow: false })}
                >
                  {insertedAs.name}
                </button>
              </span>
            )}
            {canInsert && (
              <button class="primary" title="Add it below the original" onClick={() => void apply('insert')}>
                Insert
              </button>
            )}
            {canInsert && (
              <button class="secondary" title="Put it in place of the original" onClick={() => void apply('replace')}>
                Replace
              </button>
            )}
            <button class="secondary" onClick={() => void copy()}>
              Copy
            </button>
            <IconButton icon="close" label="Back to the original alone" onClick={() => choose(undefined)} />
          </div>
        )}
      </div>
    </div>
  );
}
