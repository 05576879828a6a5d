import type { JSX } from 'preact';
import { counted } from '../../core/describe';
import type { DiagramState } from '../../diagram/diagram';
import type { LanguageSummary, Subject } from '../../protocol/queries';
import { useKept } from '../use-kept';
import { useQuery } from '../use-query';
import { NerodeTable } from './nerode-table';

interface NerodeProps {
  readonly summary: LanguageSummary;
  readonly subject: Subject;
  readonly pane: number;
  readonly states: readonly DiagramState[];
}

/** The Myhill–Nerode classes, and a suffix that separates any two of them, or any two of the automaton's own states. */
export function NerodeSection({
  summary: { classes, classCount, symbols },
  subject,
  pane,
  states,
}: NerodeProps): JSX.Element {
  const [among, setAmong] = useKept<'classes' | 'states'>(['among', subject.target], 'classes');
  const [picked, setPicked] = useKept<readonly string[]>(['separated', subject, among], []);
  const choices = among === 'classes' ? classes.map(({ word }, id) => ({ id, name: `[${word}]` })) : states;
  const pair = [0, 1].map(
    (side) => choices.find(({ name }) => name === picked[side]) ?? choices.at(side) ?? choices[0],
  );
  const [left, right] = pair.map(({ id }) => id);
  const { value: separation, notice } = useQuery('separate', { subject, pane, among, pair: [left, right] });
  const picker = (side: 0 | 1): JSX.Element => (
    <select
      aria-label={side === 0 ? 'First to separate' : 'Second to separate'}
      value={side === 0 ? left : right}
      onChange={({ currentTarget: { selectedIndex } }) =>
        setPicked(pair.with(side, choices[selectedIndex]).map(({ name }) => name))
      }
    >
      {choices.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
  return (
    <section aria-label="Myhill–Nerode classes">
      <h2>Myhill–Nerode</h2>
      <div class="nerode">
        <div class="chips">
          {classes.map(({ word, accepting, name }) => (
            <span
              key={name}
              class={`chip class${accepting ? ' accepting' : ''}`}
              title={`State ${name} of the minimal DFA`}
            >
              [{word}]
            </span>
          ))}
        </div>
        <p class="dim small">
          {classCount > classes.length ? `The first ${classes.length} of ` : ''}
          {counted(classCount, 'class', 'classes')}, each by its shortest word. Those in the language have a double
          border.
        </p>
        <div class="row">
          <select
            aria-label="What to separate"
            value={among}
            onChange={({ currentTarget }) => setAmong(currentTarget.value as typeof among)}
          >
            <option value="classes">Separate classes</option>
            <option value="states">Separate states</option>
          </select>
          {picker(0)} and {picker(1)}
        </div>
        <p class="separation" aria-live="polite">
          {notice ?? separation}
        </p>
      </div>
      <NerodeTable subject={subject} pane={pane} symbols={symbols} />
    </section>
  );
}
