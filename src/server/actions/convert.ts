import { CONVERSIONS, type ConversionName } from '../../core/conversions';
import type { Dialect } from '../../core/regex/regex';
import { insertResult } from '../conversion-text';
import { conversionsFor, dialectsFor } from '../conversions';
import type { Action, ActionContext } from './action';

/** Each inserts its result below the original, and shows both. */
export function convertActions({ analysis, definition }: ActionContext): Action[] {
  if (!definition?.value) return [];
  const name = definition.node.name.text;
  const action = (conversion: ConversionName, dialect?: Dialect): Action => ({
    title: CONVERSIONS[conversion].titleFor(name) + (dialect === 'textbook' ? ', in textbook notation' : ''),
    compute: () => insertResult(analysis.model, { definition, conversion, dialect }),
    show: { uri: analysis.uri, subject: { target: { name }, conversion } },
  });
  const dialects = dialectsFor(definition.value.alphabet);
  return conversionsFor(definition).flatMap((conversion) =>
    conversion === 'regex' ? dialects.map((dialect) => action(conversion, dialect)) : [action(conversion)],
  );
}
