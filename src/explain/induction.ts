import { EPSILON, forEachMove, statesWhere, type Automaton, type Move } from '../core/automaton';
import { AutomatonBuilder } from '../core/builder';
import { range } from '../core/collections';
import { trim } from '../core/construct/restrict';
import { DEFAULT_BUDGET } from '../core/limits';
import { printPattern } from '../core/regex/notation';
import { EMPTY_WORD, hasAssertions, joined, repeat, symbolSetsOf, type Dialect, type Regex } from '../core/regex/regex';
import { compile } from '../core/regex/to-automaton';
import { labelsMatching } from '../core/regex/wiring';
import type { Alphabet } from '../core/symbols/alphabet';
import { SymbolClasses } from '../core/symbols/symbol-classes';
import { runToEnd } from '../core/task';
import { diagramOf, edgeKey } from '../diagram/diagram';
import { say, type Sentence } from './sentence';
import { checkExplainable, MOST_STATES_EXPLAINED, StepRecorder, type Worked } from './steps';

/** A part has one way in and one way out. */
interface Fragment {
  readonly start: number;
  readonly end: number;
}

const BY_ANCHORS = 'keeping track of where each anchor and lookaround holds';

/** Regex to NFA by induction on the expression, with one accepting state throughout. */
export function explainInduction(whole: Regex, alphabet: Alphabet, dialect: Dialect, name: string): Worked {
  const classes = new SymbolClasses(alphabet, symbolSetsOf(whole));
  const recorder = new StepRecorder(`Building an NFA for ${name}`);
  const moves: Move[] = [];
  const rows: string[][] = [];
  const index = recorder.table({ header: ['Part', 'Start', 'End', 'States'], rows });
  let size = 0;

  const addStates = (count: number): number => {
    size += count;
    checkExplainable(size);
    return size - count;
  };
  const link = (from: number, to: number, label = EPSILON): void => {
    moves.push({ from, label, to });
  };

  function automatonOf({ start, end }: Fragment): Automaton {
    const builder = new AutomatonBuilder(classes);
    builder.addStates(size);
    builder.addStart(start);
    builder.addAccepting(end);
    for (const { from, label, to } of moves) builder.addMove(from, label, to);
    return builder.build();
  }

  /** Builds the parts, then lets `join` add this node's own states and moves, and records that as a step. */
  function construct(
    regex: Regex,
    operands: readonly Regex[],
    join: (parts: Fragment[]) => [start: number, end: number, how: Sentence],
  ): Fragment {
    const first = size;
    const parts = operands.map(build);
    const firstNewState = size;
    const firstNewMove = moves.length;
    const [start, end, how] = join(parts);
    const text = printPattern(regex, dialect, alphabet, DEFAULT_BUDGET);
    const statesFrom = (state: number): number[] => range(size).slice(state);
    const soFar = automatonOf({ start, end });
    const diagram = recorder.automaton(soFar, diagramOf(soFar, { states: statesFrom(first), markOf: () => undefined }));
    rows.push([text, `q${start}`, `q${end}`, String(size - first)]);
    recorder.step({
      sentence: say`For ${text}, ${how}.`,
      figures: [
        {
          title: text,
          diagram,
          lit: { states: statesFrom(firstNewState), edges: moves.slice(firstNewMove).map(edgeKey) },
        },
      ],
      table: { index, rows: rows.length, lit: [rows.length - 1] },
    });
    return { start, end };
  }

  function around(
    regex: Regex,
    operands: readonly Regex[],
    how: Sentence,
    wire: (start: number, end: number, parts: Fragment[]) => void = () => undefined,
  ): Fragment {
    return construct(regex, operands, (parts) => {
      const start = addStates(2);
      for (const part of parts) {
        link(start, part.start);
        link(part.end, start + 1);
      }
      wire(start, start + 1, parts);
      return [start, start + 1, how];
    });
  }

  function inSequence(regex: Regex, items: readonly Regex[], how: Sentence): Fragment {
    if (items.length === 0) {
      return around(regex, [], say`an ε-move joins two new states`, (start, end) => link(start, end));
    }
    return construct(regex, items, (parts) => {
      parts.slice(1).forEach((part, before) => link(parts[before].end, part.start));
      return [parts[0].start, parts[parts.length - 1].end, how];
    });
  }

  function repetition(regex: Regex & { kind: 'repeat' }): Fragment {
    const { item, min, max } = regex;
    const isStarOrPlus = min <= 1 && max === Infinity;
    const isOptional = min === 0 && max === 1;
    if (!isStarOrPlus && !isOptional) {
      checkExplainable(max === Infinity ? min : max, MOST_STATES_EXPLAINED, 'copies');
      const rest = max === Infinity ? [repeat(item, 0, Infinity)] : range(max - min).map(() => repeat(item, 0, 1));
      return inSequence(
        regex,
        [...range(min).map(() => item), ...rest],
        say`the copies are joined in a row by ε-moves`,
      );
    }
    return around(regex, [item], describeLoop(min, max), (start, end, [part]) => {
      if (max === Infinity) link(part.end, part.start);
      if (min === 0) link(start, end);
    });
  }

  /** Induction has no rule for these, so their machines come from the closure constructions. */
  function borrowed(regex: Regex, source: string): Fragment {
    const part = trim(runToEnd(compile(regex, classes, { ...DEFAULT_BUDGET, maxStates: 100 * MOST_STATES_EXPLAINED })));
    return around(regex, [], say`the machine comes from ${[source]}, between a new start and end`, (start, end) => {
      const base = addStates(part.size);
      forEachMove(part, (from, label, to) => link(base + from, base + to, label));
      for (const state of part.starts) link(start, base + state);
      for (const state of statesWhere(part.accepting)) link(base + state, end);
    });
  }

  function build(regex: Regex): Fragment {
    switch (regex.kind) {
      case 'symbols':
        return around(regex, [], say`one move joins two new states`, (start, end) =>
          labelsMatching(regex, classes).forEach((label) => link(start, end, label)),
        );
      case 'concat':
        return inSequence(regex, regex.items, say`an ε-move leads from the end of each part to the start of the next`);
      case 'union':
        return around(
          regex,
          regex.items,
          regex.items.length === 0
            ? say`two new states have no move between them`
            : say`a new start leads into each alternative by ε, and each leads on to a new end`,
        );
      case 'repeat':
        return repetition(regex);
      case 'intersection':
        return borrowed(regex, 'the product construction');
      case 'reverse':
        return borrowed(regex, 'turning every move round');
      case 'complement':
        return borrowed(regex, 'a complete DFA with its accepting states swapped');
      case 'anchor':
      case 'look':
        return borrowed(regex, BY_ANCHORS);
    }
  }

  const bare = withoutOuterAnchors(whole);
  const isAnchored = hasAssertions(bare);
  const fragment = isAnchored ? borrowed(bare, BY_ANCHORS) : build(bare);
  return recorder.finish(automatonOf(fragment));
}

/** For `?`, `+` and `*`. */
function describeLoop(min: number, max: number): Sentence {
  if (max === 1) return say`a new start and end go round the part, with an ε-move that skips it`;
  if (min === 1) return say`a new start and end go round the part, with an ε-move back to repeat it`;
  return say`a new start and end go round the part, with an ε-move back to repeat it and one that skips it`;
}

/** A regex matches whole words anyway. */
function withoutOuterAnchors(regex: Regex): Regex {
  if (regex.kind !== 'concat') return regex.kind === 'anchor' ? EMPTY_WORD : regex;
  const isAnchor = (item: Regex | undefined, edge: string): boolean => item?.kind === 'anchor' && item.edge === edge;
  const items = [...regex.items];
  if (isAnchor(items.at(0), 'start')) items.shift();
  if (isAnchor(items.at(-1), 'end')) items.pop();
  return joined('concat', items);
}
