// An automaton as plain sets, and what each gesture means for it. It knows nothing of text.

/** What each label that the tests write stands for. */
export const LABELS = {
  a: ['a'],
  '"a"': ['a'],
  b: ['b'],
  c: ['c'],
  'a..c': ['a', 'b', 'c'],
  'b .. c': ['b', 'c'],
  '"+"': ['+'],
  on: ['on'],
  eps: ['ε'],
  λ: ['ε'],
  any: ['a', 'b', 'c', '+', 'on'],
  else: ['else'],
};

export class Refused extends Error {}

function refuseIf(condition) {
  if (condition) throw new Refused();
}

const isOn = (arrow) => (item) => item.from === arrow.from && item.to === arrow.to;
const twoDecimals = (value) => Number(value.toFixed(2)) + 0;

export class PlainDrawing {
  states = new Set();
  start = new Set();
  accept = new Set();
  trap;
  /** Each is { from, on, to }, where `on` may be `else`. */
  moves = [];
  positions = new Map();
  bends = [];
  hasStatesLine = false;

  constructor(readonly hasAlphabet) {}

  /** With `else` and the trap worked out. */
  get transitions() {
    const used = this.moves.map(({ on }) => on).filter((on) => on !== 'ε');
    const alphabet = this.hasAlphabet ? LABELS.any : used;
    return [...this.states].flatMap((from) => {
      const row = this.moves.filter((move) => move.from === from);
      const missing = alphabet.filter((symbol) => !row.some(({ on }) => on === symbol));
      const elseTargets = row.filter(({ on }) => on === 'else').map(({ to }) => to);
      const fallbacks = elseTargets.length === 0 && this.trap !== undefined ? [this.trap] : elseTargets;
      const implied = fallbacks.flatMap((to) => missing.map((on) => ({ from, on, to })));
      return [...row.filter(({ on }) => on !== 'else'), ...implied];
    });
  }

  get arrows() {
    return [...this.moves, ...this.transitions].map(({ from, to }) => ({ from, to }));
  }

  /** A new drawing. Throws `Refused`. */
  after(gesture, shown) {
    const next = Object.assign(new PlainDrawing(this.hasAlphabet), structuredClone({ ...this }));
    if (next.isTrapOutgrownBy(gesture)) next.spellOutTrap();
    next[gesture.type](gesture, shown);
    const { arrows } = next;
    next.bends = next.bends.filter((bend) => arrows.some(isOn(bend)));
    if (next.states.size === 0) next.hasStatesLine = false;
    const unnamed = [...next.states].filter((state) => !next.names(state));
    if (gesture.type === 'tidy') next.hasStatesLine ||= unnamed.length > 0;
    else next.place(shown.filter(({ name }) => unnamed.includes(name)));
    return next;
  }

  isTrapOutgrownBy({ type, arrow, arrows, states, isAccepting }) {
    if (type === 'setAccepting') return isAccepting && states.includes(this.trap);
    if (type === 'addMove' || type === 'redirect') return arrow.from === this.trap;
    if (type === 'relabel') return arrow.to === this.trap;
    const cut =
      type === 'delete' ? arrows.filter(({ from, to }) => !states.includes(from) && !states.includes(to)) : [];
    return cut.some(({ to }) => to === this.trap);
  }

  spellOutTrap() {
    const hasElse = (state) => this.moves.some(({ from, on }) => from === state && on === 'else');
    this.moves.push(...this.transitions.filter(({ from, to }) => to === this.trap && !hasElse(from)));
    this.trap = undefined;
  }

  names(state) {
    const hasRole = this.start.has(state) || this.accept.has(state) || this.trap === state;
    const hasArrow = [...this.moves, ...this.bends].some(({ from, to }) => from === state || to === state);
    return this.hasStatesLine || this.positions.has(state) || hasRole || hasArrow;
  }

  place(states) {
    for (const { name, x, y } of states) this.positions.set(name, [twoDecimals(x), twoDecimals(y)]);
  }

  declare(state, shown) {
    refuseIf(this.states.has(state.name));
    this.states.add(state.name);
    this.move({ states: [state] }, shown);
  }

  /** Puts these labels on the arrow, after dropping the moves that `isReplaced`. */
  write(arrow, label, isReplaced) {
    const texts = label.split(', ');
    refuseIf(!this.hasAlphabet && (texts.includes('any') || texts.includes('else')));
    const elses = this.moves.filter(({ from, on }) => from === arrow.from && on === 'else');
    refuseIf(texts.includes('else') && elses.length > 0 && !elses.some(isOn(arrow)));
    const added = texts.flatMap((text) => LABELS[text]).map((on) => ({ ...arrow, on }));
    this.moves = [...this.moves.filter((move) => !isReplaced(move)), ...added];
  }

  addState({ state }, shown) {
    this.declare(state, shown);
    if (this.start.size === 0) this.start.add(state.name);
  }

  addMove({ arrow, label, newTargetAt }, shown) {
    if (newTargetAt) this.declare({ name: arrow.to, ...newTargetAt }, shown);
    this.write(arrow, label, () => false);
  }

  relabel({ arrow, label }) {
    this.write(arrow, label, isOn(arrow));
  }

  redirect({ arrow, to }) {
    if (to === arrow.to) return;
    const hasElse = this.moves.filter(isOn(arrow)).some(({ on }) => on === 'else');
    const taken = (hasElse ? this.moves : this.transitions).filter(isOn(arrow));
    this.moves = [...this.moves.filter((move) => !isOn(arrow)(move)), ...taken.map((move) => ({ ...move, to }))];
  }

  bend({ arrow, degrees }) {
    this.bends = this.bends.filter((bend) => !isOn(arrow)(bend));
    if (degrees !== undefined) this.bends.push({ ...arrow, degrees: twoDecimals(degrees) });
  }

  rename({ state, name }) {
    refuseIf(name !== state && this.states.has(name));
    const renamed = (old) => (old === state ? name : old);
    const withEndsRenamed = (item) => ({ ...item, from: renamed(item.from), to: renamed(item.to) });
    for (const role of ['states', 'start', 'accept']) this[role] = new Set([...this[role]].map(renamed));
    this.trap = renamed(this.trap);
    this.moves = this.moves.map(withEndsRenamed);
    this.bends = this.bends.map(withEndsRenamed);
    this.positions = new Map([...this.positions].map(([old, position]) => [renamed(old), position]));
  }

  setAccepting({ states, isAccepting }) {
    for (const state of states) {
      if (isAccepting) this.accept.add(state);
      else this.accept.delete(state);
    }
  }

  setStart({ states }) {
    this.start = new Set(states);
  }

  move({ states }, shown) {
    this.place([...shown.filter(({ name }) => !this.positions.has(name)), ...states]);
  }

  delete({ states, arrows }) {
    const touchesDoomed = ({ from, to }) => states.includes(from) || states.includes(to);
    this.moves = this.moves.filter((move) => !touchesDoomed(move) && !arrows.some(isOn(move)));
    for (const state of states) {
      for (const holder of [this.states, this.start, this.accept, this.positions]) holder.delete(state);
    }
    if (states.includes(this.trap)) this.trap = undefined;
  }

  tidy() {
    this.positions.clear();
    this.bends = [];
  }
}
