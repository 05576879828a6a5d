import { describe, expect, test } from 'vitest';
import { modelOf, nthFromEnd, problemsOf } from '../support/product';
import { draw } from './support/draw';

const arrow = (from, to) => ({ from, to });
const at = (name, x, y) => ({ name, x, y });
const addState = (name, x, y) => ({ type: 'addState', state: at(name, x, y) });
const addMove = (from, to, label) => ({ type: 'addMove', arrow: arrow(from, to), label });
const relabel = (from, to, label) => ({ type: 'relabel', arrow: arrow(from, to), label });
const redirect = (from, old, to) => ({ type: 'redirect', arrow: arrow(from, old), to });
const bend = (from, to, degrees?) => ({ type: 'bend', arrow: arrow(from, to), degrees });
const rename = (state, name) => ({ type: 'rename', state, name });
const accept = (...states) => ({ type: 'setAccepting', states, isAccepting: true });
const reject = (...states) => ({ type: 'setAccepting', states, isAccepting: false });
const setStart = (...states) => ({ type: 'setStart', states });
const move = (...states) => ({ type: 'move', states });
const deleteStates = (...states) => ({ type: 'delete', states, arrows: [] });
const deleteArrow = (from, to) => ({ type: 'delete', states: [], arrows: [arrow(from, to)] });
const tidy = { type: 'tidy' };

const SHOWN = [at('p', 0, 0), at('q', 1, 0), at('r', 2, 0)];
const NFA = 'nfa M over {a..z}';
const DFA = 'dfa M over {0, 1, 2}';

function afterAll(text, ...gestures) {
  return gestures.reduce((before, gesture) => {
    const result = draw(before, gesture, SHOWN);
    expect(result.refusal).toBeUndefined();
    return result.text;
  }, text);
}

/** The body is written as a diff: the gesture removes the lines marked `-`, and adds those marked `+`. */
function check(gesture, diff, header = NFA) {
  const lines = diff.split('\n').slice(1, -1);
  const without = (mark) => {
    const body = lines.filter((line) => line[4] !== mark).map((line) => `${line.slice(4).replace(/^[+-]/, ' ')}\n`);
    return `${header} {\n${body.join('')}}\n`;
  };
  expect(afterAll(without('+'), gesture)).toBe(without('-'));
}

const example = (title, gesture, diff, header?) => test(title, () => check(gesture, diff, header));

test('an automaton drawn from nothing, in any order, reads as if it were typed', () => {
  const states = [0, 1, 2, 3, 4, 5].map((index) => addState(`q${index}`, index % 3, Math.floor(index / 3)));
  const others = [
    addMove('q4', 'q5', '1'),
    bend('q4', 'q5', 20),
    addMove('q0', 'q1', '1'),
    accept('q2'),
    addMove('q2', 'q2', '0'),
    addMove('q0', 'q3', '0'),
    addMove('q2', 'q2', '1,0'),
    accept('q5'),
  ];
  expect(afterAll('dfa M over {0, 1} {\n}\n', ...states, ...others)).toBe(`dfa M over {0, 1} {
  start q0
  accept q2, q5
  q0 -> q1 on 1
  q0 -> q3 on 0
  q2 -> q2 on 0, 1
  q4 -> q5 on 1
  layout q0 (0, 0), q1 (1, 0), q2 (2, 0), q3 (0, 1), q4 (1, 1), q5 (2, 1)
  bend q4 -> q5 by 20
}
`);
});

// prettier-ignore
describe('states', () => {
  example('a new one pins the others, and joins the states line', addState('s', 1 / 3, -0.001), `
    - states p, q
    + states p, q, s
      start p
    - layout q (5.50, 5) // by hand
    + layout q (5.50, 5), p (0, 0), s (0.33, 0) // by hand
  `);

  example('a move to empty canvas makes one', { ...addMove('p', 'new one', 'a'), newTargetAt: { x: 0, y: 1.5 } }, `
      start p
    + p -> "new one" on a
    + layout p (0, 0), "new one" (0, 1.5)
  `);

  example('renaming reaches every line', rename('p', ' idle '), `
    - start p // p
    + start idle // p
    - "p" -> q on p
    + idle -> q on p
    - layout p (0, 0)
    + layout idle (0, 0)
    - bend p -> q by 10
    + bend idle -> q by 10
  `);

  example("the author's spelling is followed", accept('q'), `
      initial p
    + final "q"
      p → "q" on a
  `);

  example('the start changes in place, and the old one is not lost', setStart('q'), `
    - initial p // here
    + initial q // here
      q -> q on a
    + layout p (0, 0)
  `);

  example('one that only accepted stays', reject('q'), `
      start p
    - accept q
    + layout q (1, 0)
  `);

  example('one that is not in the picture stays by a states line', reject('hidden'), `
    + states p, hidden
      start p
    - accept hidden
  `);

  example('deleting one takes its moves, position and bends, and leaves comments and neighbours', deleteStates('q'), `
      start p
    - accept p, q
    + accept p
    - p -> p, q on a
    + p -> p on a
    - q -> r on b // onwards
    + // onwards
    - layout q (1, 0),
    -   p (0, 0)
    + layout p (0, 0), r (2, 0)
    - bend p -> q by 30
  `);

  example('a list over several lines keeps them', reject('q'), `
      states p, q, r
      accept p, // first
    -   q,
        r // last
  `);
});

// prettier-ignore
describe('moves', () => {
  example('a new one follows the last line of its source', addMove('p', 'r', 'c .. f,x'), `
      p → q on a // first
    + p → r on c..f, x
      // About q.
      q → r on b
  `);

  example("a source's first line goes by the order of the states", addMove('p', 'q', 'a'), `
      states p, q

    + p -> q on a
      // About q.
      q -> q on b
  `);

  example('a new label joins its line, less what the arrow has', addMove('p', 'q', '"b", ε, x'), `
    - p -> q on a..c, eps
    + p -> q on a..c, eps, x
  `);

  example('punctuation is quoted', addMove('p', 'p', '+,-, ,, (..), "a,;,b", }, "'), `
      start p
    + p -> p on "+", "-", ",", "("..")", "a,;,b", "}", "\\""
  `, 'nfa M');

  example('a gnfa takes a regex', relabel('p', 'q', '/a,+,b/, ;'), `
    - p -> q on a
    + p -> q on /a,+,b/, ";"
  `, 'gnfa M');

  example('relabelling splits a shared line, and no other', relabel('p', 'q', 'a, c'), `
    - p -> q, r on a, b // both
    + p -> r on a, b // both
    + p -> q on a, c
      q -> p, r on a, b
  `);

  example('labels that stay keep their lines', relabel('p', 'q', 'a, x'), `
      p -> q on a
    - p -> q on b // second
    + p -> q on x // second
    - p -> q on c
  `);

  example('redirecting changes the target in place, and drops the bend', redirect('p', 'q', 'p'), `
    - p -> q, r on a
    + p -> p, r on a
    + layout q (1, 0)
    - bend p -> q by 30
  `);

  example('redirecting onto another arrow joins it', redirect('p', 'q', 'r'), `
      accept q
    - p -> q on a, b
    - p -> r on b, c
    + p -> r on b, c, a
  `);

  example('redirecting what the trap implies writes it out', redirect('p', 't', 'p'), `
      trap t
      p -> q on 1
    + p -> p on 0, 2
  `, DFA);

  example('over a large alphabet it is written as else', redirect('p', 't', 'p'), `
      trap t
      p -> q on 1
    + p -> p on else
  `, 'dfa M over unicode');

  example('relabelling an arrow into the trap leaves the state lacking the rest', relabel('p', 't', '0'), `
      start p
    - trap t
    + p -> t on 0
    + t -> t on 0, 1, 2
  `, DFA);

  example('deleting an arrow into the trap leaves the others', deleteArrow('p', 't'), `
    - trap t
      p -> q on 1
    + q -> t on 0, 1, 2
    + t -> t on 0, 1, 2
  `, DFA);

  example('a trap that comes to accept keeps its moves', accept('t'), `
    + accept t
    - trap t
      p -> p on 1
    + p -> t on 0, 2
    + t -> t on 0, 1, 2
  `, DFA);

  example("the trap's loop can be led out of it", redirect('t', 't', 'p'), `
    - trap t
      p -> p on any
    + t -> p on 0, 1, 2
  `, DFA);

  example('a dfa may become nondeterministic', addMove('p', 'q', '0, eps'), `
      accept q
      p -> p on 0
    + p -> q on 0, eps
  `, DFA);

  example('deleting one leaves the rest of its line', deleteArrow('p', 'p'), `
    - p -> q, p /* loop */, r on a
    + p -> q, /* loop */ r on a
  `);
});

// prettier-ignore
describe('positions', () => {
  example('the first drag pins every state', move(at('q', 1.25, -1)), `
      p -> q on a
    + layout p (0, 0), q (1.25, -1)
      bend p -> q by 30
  `);

  example('a later drag changes one entry', move(at('q', 2, 2), at('p', 0.5, 0)), `
    - layout p (0.50,0), q (1, 0)
    + layout p (0.50,0), q (2, 2)
  `);

  example('a bend changes in place', bend('p', 'q', -12.345678), `
      p -> q on a
    - bend p -> q by 30 // clear of r
    + bend p -> q by -12.35 // clear of r
  `);

  example('a bend can be taken back', bend('p', 'q'), `
      p -> q on a
    - bend p -> q by 30
  `);

  example('Tidy removes positions and bends, with the blank line above', tidy, `
      p -> q on a
    -
    - layout p (0, 0), q (1, 0)
    - bend p -> q by 30
  `);

  example('Tidy lists the states if it would lose one', tidy, `
    + states p, q
      start p
    - layout p (0, 0), q (1, 0)
  `);

  test('a layout line holds 100 columns, and then another begins', () => {
    const filled = (width) => `  layout ${'x'.repeat(width - '  layout  (0, 0), s (1, 1)'.length)} (0, 0)`;
    const linesAfter = (width) => afterAll(`nfa M {\n${filled(width)}\n}`, addState('s', 1, 1)).split('\n').slice(2, -1);
    expect(linesAfter(100)).toEqual([`${filled(100)}, s (1, 1)`]);
    expect(linesAfter(101)).toEqual([filled(101), '  layout s (1, 1)']);
  });
});

describe('the style of the file', () => {
  test.each([
    ['nfa M { start p; p -> q on a }', accept('q'), 'nfa M { start p; accept q; p -> q on a }'],
    ['nfa M { start p; p -> q on a }', addMove('q', 'p', 'b'), 'nfa M { start p; p -> q on a; q -> p on b }'],
    ['nfa M { start p; p -> p on a }', deleteArrow('p', 'p'), 'nfa M { start p }'],
    ['nfa M { p -> q on a }', setStart('p'), 'nfa M { start p; p -> q on a }'],
    ['nfa M { }', addState('p', 0, 0), 'nfa M {\n  start p\n  layout p (0, 0)\n}'],
    ['nfa M {\r\n\tstart p\r\n}', accept('p'), 'nfa M {\r\n\tstart p\r\n\taccept p\r\n}'],
  ])('%j keeps it', (before, gesture, after) => {
    expect(afterAll(before, gesture)).toBe(after);
  });

  test('the edits touch only what changes', () => {
    const { edits } = draw('nfa M {\n  start p\n  q -> q on a\n  p -> q on a\n}', rename('p', 'go'));
    expect(edits).toEqual([
      { start: 16, end: 17, text: 'go' },
      { start: 34, end: 35, text: 'go' },
    ]);
  });
});

describe('captions', () => {
  const caption = (state, text) => ({ type: 'setCaption', state, text });
  const captionsOf = (text) => Object.fromEntries(modelOf(text).byName.get('M').remarks?.captions ?? []);

  test.each([
    'nfa M { start p; accept q; p -> q on a }',
    'nfa M {\n  states p, q\n  start p\n  accept q\n  p -> q on a\n}',
    'nfa M {\r\n  // @caption old\r\n  // | and long\r\n  states q, p\r\n  start p; accept q; p -> q on a\r\n}',
  ])('are given, changed and taken away in %j', (text) => {
    const both = afterAll(text, caption('q', 'dead'), caption('p', 'first }\n*/'), caption('q', 'done'));
    expect(captionsOf(both)).toEqual({ p: 'first } */', q: 'done' });
    expect(problemsOf(`${both}\nassert M == /a/`)).toEqual([]);
    expect(captionsOf(afterAll(both, caption('p', ' ')))).toEqual({ q: 'done' });
  });
});

describe('refusals', () => {
  const TRAPPED = `${DFA} { start p; trap t; p -> q on 0; q -> p on else }`;

  test.each([
    [addMove('p', 'q', ' '), 'A move needs a label.'],
    [addMove('p', 'q', '1 2'), 'A label is a list of symbols'],
    [addMove('p', 'q', '1,'), 'A label is a list of symbols'],
    [addMove('p', 'q', '1; accept p'), 'A label is a list of symbols'],
    [addMove('p', 'q', '1\nq -> q on 1'), 'A label is a list of symbols'],
    [addMove('p', 'q', '1 } nfa N { start p'), 'A label is a list of symbols'],
    [addMove('p', 'q', '1 // note'), 'A label is a list of symbols'],
    [addMove('p', 'q', '1,'.repeat(6000)), '10,000 characters at most'],
    [addMove('p', 'q', '7'), '`7` is not in the alphabet'],
    [addMove('p', 'q', 'any, 7'), '`7` is not in the alphabet'],
    [addMove('p', 'q', '2..1'), 'This range is empty'],
    [relabel('p', 'q', '/0+/'), 'Only a `gnfa` may have a regex'],
    [addMove('q', 'q', 'else'), '`q` already has an `else` line'],
    [addState('q', 0, 0), 'There is already a state called `q`.'],
    [addState('s', NaN, 0), 'Expected a number'],
    [addState('s', 0, 1e6), 'more than 100,000 units'],
    [rename('p', '"t"'), 'There is already a state called `t`.'],
    [rename('p', ' '), 'cannot be empty'],
    [setStart('nobody'), 'There is no state called `nobody`.'],
    [relabel('q', 't', '0'), 'There is no move from `q` to `t`.'],
  ])('%#: $1', (gesture, cause) => {
    expect(draw(TRAPPED, gesture).refusal).toContain(cause);
  });

  test.each(['any', 'else'])('`%s` needs an alphabet', (label) => {
    expect(draw('nfa M { start p }', addMove('p', 'p', label)).refusal).toContain('Name the alphabet with `over`.');
  });

  test('faulty text is left alone', () => {
    expect(draw('nfa M { start p; p -> }', accept('p')).refusal).toContain('Fix line 1');
  });

  test('a drawing does not outgrow the canvas', () => {
    expect(draw(nthFromEnd(118, 'M'), addState('s', 0, 0)).refusal).toBeUndefined();
    expect(draw(nthFromEnd(119, 'M'), addState('s', 0, 0)).refusal).toContain('120 states');
  });
});
