// Random files in every style that the language allows, and random gestures on them.

import fc from 'fast-check';
import { LABELS, PlainDrawing } from './plain-drawing';

const NAMES = ['p', 'q', 'r', "q'", '3', 'a b', '{p,q}', 'start', 'final', 'on', 'layout', 'bend', 'by', 'dfa', 'let'];
const ALPHABET = '{a..c, "+", on}';

/** Random choices, drawn from fast-check's `gen`. */
export function diceOf(gen) {
  const below = (count) => gen(fc.noBias, fc.nat(count - 1));
  const one = (items) => items[below(items.length)];
  const some = (items, most) => (items.length === 0 ? [] : [...new Set(times(1 + below(most), () => one(items)))]);
  const shuffled = (items) => gen(fc.shuffledSubarray, items, { minLength: items.length });
  return { below, one, some, shuffled, oneIn: (count) => below(count) === 0 };
}

const times = (count, make) => Array.from({ length: count }, make);
const commaSeparated = (items) =>
  items
    .flatMap((item) => [',', item])
    .slice(1)
    .flat();
const position = (dice) => ({ x: dice.below(13) / 3 - 2, y: dice.below(9) / 4 });

/** The text is `before`, the automaton M, and `after`. */
export function randomFile(dice) {
  const kind = dice.one(['dfa', 'dfa', 'partial dfa', 'nfa', 'gnfa']);
  const over = dice.one([` over ${ALPHABET}`, ' over Symbols', '']);
  const drawing = new PlainDrawing(over !== '');
  const body = joinStatements(dice, dice.shuffled(randomStatements(dice, drawing, kind)));
  const lineBreak = dice.one(['\n', '\r\n']);
  const parts = [
    `alphabet Symbols = ${ALPHABET}\nnfa Other { start p; p -> q on a }${dice.one(['\n// About M.\n', '; ', '\n\t'])}`,
    `${kind} M${over} {${body}}`,
    dice.one(['', '\n', ' // The end.\n', '; let L = "a"\n']),
  ];
  const [before, declaration, after] = parts.map((part) => part.replaceAll('\n', lineBreak));
  return { text: before + declaration + after, before, after, lineBreak, drawing };
}

/** As lists of tokens. They are entered in `drawing` too. */
function randomStatements(dice, drawing, kind) {
  const statements = [];
  const pool = dice.some(NAMES, 6);
  const mention = (state) => {
    drawing.states.add(state);
    return /^[\w']+$/.test(state) && !dice.oneIn(8) ? state : `"${state}"`;
  };
  const list = (states) => commaSeparated(states.map(mention));
  const arrowSign = () => dice.one(['->', '→']);

  if (kind === 'dfa' && dice.oneIn(2)) {
    drawing.trap = 'sink';
    statements.push(['trap', mention('sink')]);
  }
  for (const [role, alias] of Object.entries({ start: 'initial', accept: 'final' })) {
    for (const states of times(dice.below(3), () => dice.some(pool, 3))) {
      for (const state of states) drawing[role].add(state);
      statements.push([dice.one([role, alias]), ...list(states)]);
    }
  }
  const labelTexts = Object.keys(LABELS).filter((text) => text !== 'else' && (drawing.hasAlphabet || text !== 'any'));
  for (const from of times(dice.below(8), () => dice.one(pool))) {
    const mayHaveElse = drawing.hasAlphabet && !drawing.moves.some((move) => move.from === from && move.on === 'else');
    const labels = mayHaveElse && dice.oneIn(5) ? ['else'] : dice.some(labelTexts, 3);
    const targets = dice.some([...pool, ...drawing.states], 3);
    const symbols = labels.flatMap((text) => LABELS[text]);
    drawing.moves.push(...targets.flatMap((to) => symbols.map((on) => ({ from, on, to }))));
    const labelTokens = commaSeparated(labels.map((text) => text.split(' ')));
    statements.push([mention(from), arrowSign(), ...list(targets), 'on', ...labelTokens]);
  }
  if (dice.oneIn(2)) {
    const entries = dice.some(pool, 6).map((name) => {
      drawing.place([{ name, ...position(dice) }]);
      const [x, y] = drawing.positions.get(name);
      return [mention(name), '(', String(x), ',', String(y), ')'];
    });
    statements.push(['layout', ...commaSeparated(entries)]);
  }
  for (const arrow of dice.oneIn(2) ? dice.some(drawing.arrows, 1) : []) {
    drawing.bend({ arrow, degrees: -30 });
    statements.push(['bend', mention(arrow.from), arrowSign(), mention(arrow.to), 'by', '-30']);
  }
  drawing.hasStatesLine = drawing.states.size > 0 && dice.oneIn(4);
  if (drawing.hasStatesLine) statements.push(['states', ...list([...drawing.states])]);
  return statements;
}

/** With comments everywhere, each of them different. */
function joinStatements(dice, statements) {
  let comments = 0;
  const gap = (plain, others) => (dice.oneIn(4) ? dice.one(others) : plain).replace('#', () => `note ${comments++}`);
  const inLine = [' /* # */ ', '  '];
  const overLines = ['\n    ', ' // #\n    ', ' /* #\n */ '];
  const usual = dice.one(['\n  ', '\n\t', '; ']);
  const between = [...overLines, '\n\n  ', ';', ';\n  ', '\n  // #\n  ', ' /* # */; ', '; /* # */ '];
  const gapAfter = (token, next) => {
    if (token === ',') return gap(' ', [...inLine, ...overLines, '']);
    return gap(next === ',' ? '' : ' ', inLine);
  };
  const joinTokens = (tokens) =>
    tokens.reduce((text, token, index) => text + gapAfter(tokens[index - 1], token) + token);
  const lines = statements.map((tokens, index) => {
    const lead = index === 0 ? gap(usual.replace(';', ''), between) : gap(usual, between);
    return lead + joinTokens(tokens);
  });
  return lines.join('') + gap(usual === '; ' ? ' ' : '\n', ['', ...between]);
}

/** Where a picture might show each state. */
export function randomPicture(dice, { states, positions }) {
  return [...states].map((name) => {
    const [x, y] = positions.get(name) ?? Object.values(position(dice));
    return { name, x, y };
  });
}

export function randomGesture(dice, drawing) {
  const states = [...drawing.states];
  const { arrows } = drawing;
  const label = () => dice.some(Object.keys(LABELS), 3).join(', ');
  const newArrow = (targets) => ({ from: dice.one(states), to: dice.one(targets) });
  const always = [() => ({ type: 'addState', state: { name: dice.one(NAMES), ...position(dice) } })];
  const onStates = [
    () => ({ type: 'addMove', arrow: newArrow(states), label: label() }),
    () => ({ type: 'addMove', arrow: newArrow(NAMES), label: label(), newTargetAt: position(dice) }),
    () => ({ type: 'rename', state: dice.one(states), name: dice.one(NAMES) }),
    () => ({ type: 'setAccepting', states: dice.some(states, 3), isAccepting: dice.oneIn(2) }),
    () => ({ type: 'setStart', states: dice.some(states, 2) }),
    () => ({ type: 'move', states: dice.some(states, 2).map((name) => ({ name, ...position(dice) })) }),
    () => ({ type: 'delete', states: dice.some(states, 2), arrows: dice.oneIn(2) ? [] : dice.some(arrows, 2) }),
    () => ({ type: 'tidy' }),
  ];
  const onArrows = [
    () => ({ type: 'relabel', arrow: dice.one(arrows), label: label() }),
    () => ({ type: 'redirect', arrow: dice.one(arrows), to: dice.one(states) }),
    () => ({ type: 'bend', arrow: dice.one(arrows), degrees: dice.one([undefined, 45, -100 / 3]) }),
    () => ({ type: 'delete', states: [], arrows: dice.some(arrows, 3) }),
  ];
  const makers = [...always, ...(states.length > 0 ? onStates : []), ...(arrows.length > 0 ? onArrows : [])];
  return dice.one(makers)();
}
