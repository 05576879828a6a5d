import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { machineOfDefinition } from '../../src/checker/machines';
import { decodeText } from '../../src/formats/encoding';
import { tryLayout } from '../../src/formats/pictures';
import { readMachine, writeText } from '../../src/formats/registry';
import { replaceWithResult } from '../../src/server/conversion-text';
import { applyEdits } from '../../src/syntax/spans';
import { depthIn, pointsAlong } from '../diagram/pictures';
import { draw } from '../edits/support/draw';
import { budget, CORPUS, hasCorpus, modelOf, now } from '../support/product';

const options = (warn = () => undefined) => ({ budget, warn });
const machineOf = (text) => now(machineOfDefinition(modelOf(text).definitions[0]));
const write = (machine, format, warn?) => writeText(machine, format, options(warn));
const asFsa = async (xml) => write(await readMachine(xml, 'jff', options()), 'fsa');
const remarksIn = (text, index = 0) => modelOf(text).definitions[index].remarks;
const captionsIn = (text) => Object.fromEntries(remarksIn(text).captions);

const TEACHERS = `<structure><type>fa</type><automaton>
  <state id="0" name="p"><x>100</x><y>200</y><label>even</label><initial/></state>
  <state id="1" name="q"><x>300</x><y>200</y><label>odd</label><final/></state>
  <transition><from>0</from><to>1</to><read>a</read></transition>
  <note><text>Finish this DFA.&#10;&#10;  Due Friday</text><x>200</x><y>20</y></note>
</automaton></structure>`;

/** Read without the product's reader. */
function placesIn(xml, tag) {
  const pattern = new RegExp(`<${tag}[ >][^]*?<x>(.*?)</x>\\s*(?:&#13;\\s*)?<y>(.*?)</y>`, 'g');
  return Array.from(xml.matchAll(pattern), ([, x, y]) => ({ x: +x, y: +y }));
}

describe('in .fsa text', () => {
  test('a JFLAP file has its notes and captions as marked comments', async () => {
    expect(await asFsa(TEACHERS)).toContain(`// @note (0.5, -0.9) Finish this DFA.
// |
// |   Due Friday
partial dfa M over {a} {
  // @caption even
  states p
  // @caption odd
  states q
`);
  });

  test('any text comes back', () => {
    const pieces = ['a', ' ', '\n', '|', '// ', '*/', '(1, 2) ', '@note ', '@caption ', '"', '}', 'é', '\u2028x'];
    const texts = fc
      .array(fc.constantFrom(...pieces))
      .map((parts) => `${parts.join('')}.`.trim().replace(/ +\n/g, '\n'));
    const machine = machineOf('nfa M { start p; p -> q on a }');
    return fc.assert(
      fc.asyncProperty(fc.array(texts, { maxLength: 3 }), texts, async (notes, caption) => {
        const remarks = {
          notes: notes.map((text, x) => ({ text, at: { x, y: -0.25 } })),
          captions: new Map([['q', caption]]),
        };
        expect(remarksIn(await write({ ...machine, remarks }, 'fsa'))).toEqual(remarks);
      }),
    );
  });

  test('other comments are no remarks, and a note belongs to the automaton that it is in or above', () => {
    const text = `// Note: the model answer
      nfa A { // @notes
        // even
        states p; start p }
      // @note above
      // private

      // | stray
      nfa B { start p
        // @caption of no state
        p -> p on a // @note (1, -2.5) inside
      }`;
    expect(remarksIn(text, 0)).toEqual({ notes: [], captions: new Map() });
    expect(remarksIn(text, 1)).toEqual({
      notes: [{ text: 'above' }, { text: 'inside', at: { x: 1, y: -2.5 } }],
      captions: new Map(),
    });
  });

  test('a caption follows its state through any gestures, and goes with it', async () => {
    const saved = await asFsa(TEACHERS);
    const steps = fc.record({ kind: fc.constantFrom('add', 'rename', 'move', 'delete', 'tidy'), which: fc.nat() });
    fc.assert(
      fc.property(fc.array(steps, { maxLength: 6 }), fc.constantFrom('\n', '\r\n'), (sequence, ending) => {
        let text = saved.replaceAll('\n', ending);
        let states = [
          { name: 'p', caption: 'even' },
          { name: 'q', caption: 'odd' },
        ];
        for (const [index, { kind, which }] of sequence.entries()) {
          const state = states[which % states.length];
          const fresh = { name: `n${index}`, x: index, y: 2 };
          const gestures = {
            add: { type: 'addState', state: fresh },
            rename: { type: 'rename', state: state?.name, name: fresh.name },
            move: { type: 'move', states: [{ ...fresh, name: state?.name }] },
            delete: { type: 'delete', states: [state?.name], arrows: [] },
            tidy: { type: 'tidy' },
          };
          if (!state && kind !== 'add') continue;
          text = draw(text, gestures[kind]).text;
          if (kind === 'add') states.push({ name: fresh.name });
          if (kind === 'rename') state.name = fresh.name;
          if (kind === 'delete') states = states.filter((other) => other !== state);
        }
        const captioned = states.filter(({ caption }) => caption);
        expect(captionsIn(text)).toEqual(Object.fromEntries(captioned.map(({ name, caption }) => [name, caption])));
        expect(remarksIn(text).notes).toEqual(remarksIn(saved).notes);
      }),
    );
  });

  test('replacing an automaton with one that has its states keeps each remark once', async () => {
    const saved = await asFsa(TEACHERS);
    const model = modelOf(saved);
    const request = { definition: model.definitions[0], conversion: 'remove-epsilon' };
    const text = applyEdits(saved, now(replaceWithResult(model, request)));
    expect(remarksIn(text)).toEqual(remarksIn(saved));
    expect(text.match(/@\w+/g)).toEqual(['@note', '@caption', '@caption']);
  });
});

describe('on export', () => {
  test('JFLAP gets them back, and the note is where it was among the states', async () => {
    const xml = await write(machineOf(await asFsa(TEACHERS)), 'jff');
    expect(xml).toMatch(/name="p">.*<label>even<[^]*name="q">.*<label>odd</);
    expect(xml).toContain('<text>Finish this DFA.&#10;&#10;  Due Friday</text>');
    const [p, q] = placesIn(xml, 'state');
    const [note] = placesIn(xml, 'note');
    expect((note.x - p.x) / (q.x - p.x)).toBeCloseTo(0.5);
    expect((note.y - p.y) / (q.x - p.x)).toBeCloseTo(-0.9);
    expect(note.y).toBeGreaterThan(0);
  });

  test('the note beside a lone state keeps its distance', async () => {
    const lone = TEACHERS.replace(/<state id="1"[^]*<\/transition>/, '');
    const xml = await write(machineOf(await asFsa(lone)), 'jff');
    const [state] = placesIn(xml, 'state');
    expect(placesIn(xml, 'note')).toEqual([{ x: state.x + 100, y: state.y - 180 }]);
  });

  test('an automaton that is too large to draw keeps its notes', async () => {
    const moves = Array.from({ length: 130 }, (_, state) => `q${state} -> q${state + 1} on a`);
    const xml = await write(machineOf(`// @note long\nnfa M { start q0; ${moves.join('; ')} }`), 'jff');
    expect(xml).toContain('<note><text>long</text>');
  });

  test.each(['svg', 'tikz', 'json', 'dot', 'csv'])('%s has them, or warns', async (format) => {
    const warnings = [];
    const text = await write(machineOf(await asFsa(TEACHERS)), format, (warning) => warnings.push(warning));
    const isPicture = format === 'svg' || format === 'tikz';
    expect(['Due Friday', 'even', 'odd'].map((remark) => text.includes(remark))).toEqual(Array(3).fill(isPicture));
    expect(warnings).toEqual(isPicture ? [] : [expect.stringContaining('no place for notes')]);
  });

  test('TikZ with remarks is read back as the same automaton', async () => {
    const tikz = await write(machineOf(await asFsa(TEACHERS)), 'tikz');
    expect((await readMachine(tikz, 'tikz', options())).automaton.size).toBe(2);
  });

  test('a picture warns when it cuts a note short, and markup stays text', async () => {
    const warnings = [];
    const machine = machineOf(`// @note <b>${'word '.repeat(900)}\nnfa M { start p }`);
    expect(await write(machine, 'svg', (warning) => warnings.push(warning))).toContain('&lt;b>word');
    expect(warnings).toEqual([expect.stringContaining('cuts "<b>word')]);
  });
});

test('in the picture a note is at its place, unless it would cover a state or an arrow there', () => {
  const coordinates = fc.integer({ min: -8, max: 12 }).map((quarters) => quarters / 4);
  return fc.assert(
    fc.asyncProperty(coordinates, coordinates, async (x, y) => {
      const { notes, states, edges, unit } = await tryLayout(
        machineOf(`// @note (${x}, ${y}) Finish this
          nfa M { start p; p -> q on a; q -> p, q on b; layout p (0, 0), q (1.5, 0) }`),
      );
      const { left, top, right, bottom } = notes[0].box;
      const clamp = (point) => ({
        x: Math.max(left, Math.min(right, point.x)),
        y: Math.max(top, Math.min(bottom, point.y)),
      });
      expect(states.filter((state) => depthIn(state, clamp(state)) < 1)).toEqual([]);
      expect(
        edges.flatMap(pointsAlong).filter((point) => clamp(point).x === point.x && clamp(point).y === point.y),
      ).toEqual([]);
      if (Math.abs(y) > 1) expect([left, top]).toEqual([x * unit, y * unit]);
    }),
  );
});

test.skipIf(!hasCorpus)('the notes and captions of real JFLAP files come through .fsa text', async () => {
  const folder = path.join(CORPUS, 'jflap');
  const texts = fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.jff'))
    .map((name) => decodeText(fs.readFileSync(path.join(folder, name)), () => undefined).text)
    .filter((text) => text.includes('<type>fa<') && /<note>|<label>/.test(text));
  expect(texts.length).toBeGreaterThan(2);
  for (const xml of texts) {
    const { notes, captions } = remarksIn(await asFsa(xml));
    expect(notes.filter(({ at }) => at)).toHaveLength(placesIn(xml, 'note').length);
    expect([...captions.values()]).toEqual(Array.from(xml.matchAll(/<label>(.+?)</g), ([, caption]) => caption));
  }
});
