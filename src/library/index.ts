// The entry point `fsa`: everything in `fsa/core`, with `.fsa` text and the file formats.

import { checkSource } from '../checker/check';
import { allDiagnostics } from '../checker/deep-checks';
import { locateAll, type LocatedDiagnostic } from '../checker/locate';
import { machineOfDefinition } from '../checker/machines';
import { languagesOf } from '../checker/model';
import { runToEnd } from '../core/task';
import { decodeText } from '../formats/encoding';
import type { LabelReading } from '../formats/format';
import type { FormatName } from '../formats/names';
import { readMachine, writeText } from '../formats/registry';
import { formatSource } from '../syntax/format';
import { parseSource } from '../syntax/services';
import { applyEdits } from '../syntax/spans';
import { Automaton, FsaError, internals, type Limits } from './core';

const { budgetFrom, guarded, toFsaError } = internals;

export type { AutomatonJson, Comparison, Dialect, FsaErrorCode, Info, JsonSymbol, Limits, RegexOptions } from './core';
export { Automaton, FsaError };
export type { LocatedDiagnostic as Diagnostic, FormatName, LabelReading };

export interface FormatOptions {
  /** Told what the format cannot hold, or leaves in doubt. */
  readonly onWarning?: (message: string) => void;
}

export interface ReadOptions extends FormatOptions, Limits {
  /** What a JFLAP label such as `0,1` means. */
  readonly labels?: LabelReading;
  /** The text of an OpenFst symbol table, for `att`. */
  readonly symbols?: string;
}

/** Every diagnostic of a `.fsa` text, failed assertions included. */
export function check(text: string, limits: Limits = {}): LocatedDiagnostic[] {
  const model = checkSource(parseSource(text), { budget: budgetFrom(limits) });
  return locateAll(text, runToEnd(allDiagnostics(model)));
}

/** The languages of a `.fsa` text, by name. It throws on the first error, and does not check assertions. */
export function parse(text: string, limits: Limits = {}): Map<string, Automaton> {
  const model = checkSource(parseSource(text), { budget: budgetFrom(limits) });
  const errors = model.diagnostics.filter(({ severity }) => severity === 'error');
  const [error] = locateAll(text, errors);
  if (error) throw new FsaError(error.code, `Line ${error.line}, column ${error.column}: ${error.message}`);
  const automata = new Map<string, Automaton>();
  for (const definition of languagesOf(model)) {
    const machine = guarded(() => runToEnd(machineOfDefinition(definition)));
    automata.set(definition.node.name.text, new Automaton(machine, model.budget));
  }
  return automata;
}

/** A `.fsa` text with its spacing tidied. */
export function format(text: string): string {
  return applyEdits(text, formatSource(parseSource(text)));
}

/** Reads the one automaton in a file's text or bytes. */
export async function read(
  input: string | Uint8Array,
  from: FormatName,
  { onWarning, labels, symbols, ...limits }: ReadOptions = {},
): Promise<Automaton> {
  const warn = (message: string): void => onWarning?.(message);
  const budget = budgetFrom(limits);
  try {
    const text = typeof input === 'string' ? input.replace(/^\ufeff/, '') : decodeText(input, warn).text;
    if (from !== 'fsa') return new Automaton(await readMachine(text, from, { budget, warn, labels, symbols }), budget);
    const [only, ...others] = parse(text, limits).values();
    if (!only || others.length > 0) {
      throw new FsaError('invalid-input', 'The text must define exactly one language. For several, use parse.');
    }
    return only;
  } catch (error) {
    throw toFsaError(error);
  }
}

export async function write(automaton: Automaton, to: FormatName, { onWarning }: FormatOptions = {}): Promise<string> {
  try {
    return await writeText(automaton.machine, to, {
      budget: automaton.budget,
      warn: (message) => onWarning?.(message),
    });
  } catch (error) {
    throw toFsaError(error);
  }
}
