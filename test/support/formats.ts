import { decodeText } from '../../src/formats/encoding';
import { readMachine, writeText } from '../../src/formats/registry';
import { budget } from './product';

export async function read(input, format, options = {}) {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const text = typeof input === 'string' ? input : decodeText(input, warn).text;
  const machine = await readMachine(text, format, { budget, warn, ...options });
  return { ...machine, warnings };
}

export async function write(machine, format) {
  const warnings = [];
  return { text: await writeText(machine, format, { budget, warn: (message) => warnings.push(message) }), warnings };
}

/** The symbols and state names that have broken other tools' exports. */
export const HOSTILE = {
  alphabet: ['<', '&', '"', '\\'],
  states: ['node', '</script>', '=1+1', 'a_b%'],
  start: ['node'],
  accept: ['a_b%'],
  transitions: [
    ['node', '<', '</script>'],
    ['</script>', '&', '=1+1'],
    ['=1+1', '"', 'a_b%'],
    ['a_b%', '\\', 'node'],
  ],
};
