import type { Dialect } from '../../core/regex/regex';
import { CONVERSION_TITLES, type ConversionName } from '../../protocol/conversions';
import { conversionsFor, insertResult } from '../conversions';
import type { Action, ActionContext } from './action';

/** Each inserts its result below the original, and shows both. */
export function convertActions({ analysis, definition }: ActionContext): Action[] {
  if (!definition?.value) return [];
  const name = definition.node.name.text;
  const action = (conversion: ConversionName, ending: string, dialect?: Dialect): Action => ({
    title: `${CONVERSION_TITLES[conversion]}${ending}`,
    compute: () => insertResult(analysis.model, { definition, conversion, dialect }),
    show: { uri: analysis.uri, subject: { target: { name }, conversion } },
  });
  return conversionsFor(definition).flatMap((conversion) => {
    if (conversion !== 'regex') {
      return [
        action(
          conversion,
          conversion === 'automaton' ? '' : conversion === 'remove-epsilon' ? ` from ${name}` : ` ${name}`,
        ),
      ];
    }
    const textbook = action(conversion, ` from ${name}, in textbook notation`, 'textbook');
    return definition.value!.alphabet.hasLongSymbols
      ? [textbook]
      : [action(conversion, ` from ${name}`, 'js'), textbook];
  });
}
