import type { JSX } from 'preact';
import type { Proving } from '../../protocol/queries';
import { DataTable } from '../controls/data-table';
import { Notice, Prose } from '../controls/prose';
import { useKept } from '../use-kept';
import { useQuery } from '../use-query';

/** Prefixes that suffixes tell apart: those that FSA finds, or a family that the user types. */
export function NerodeTable({ subject, pane, symbols }: Proving & { symbols: readonly string[] }): JSX.Element {
  const [typed, setTyped] = useKept(['family', subject.target], '');
  const family = typed.trim() || undefined;
  // A language with an automaton has its classes listed already.
  const isAsked = family !== undefined || pane === undefined;
  const { value: account, notice } = useQuery('nerodeTable', isAsked ? { subject, pane, family } : undefined, subject);
  return (
    <>
      <div class="nerode">
        <input
          class="word"
          type="text"
          aria-label="Family of prefixes"
          placeholder={`Your own prefixes, such as ${symbols[0]}^n`}
          spellcheck={false}
          value={typed}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        />
        <div aria-live="polite">
          <Notice text={notice} />
          {account && (
            <p>
              <Prose sentence={account.conclusion} />{' '}
              <span class="dim">
                <Prose sentence={account.caveat} />
              </span>
            </p>
          )}
        </div>
      </div>
      {account && account.table.rows.length > 0 && (
        <div class="nerode across">
          <p class="dim small">
            <Prose sentence={account.legend} />
          </p>
          <DataTable table={account.table} label="Prefixes and suffixes" />
        </div>
      )}
    </>
  );
}
