export const CONVERSION_TITLES = {
  automaton: 'Convert to automaton',
  'remove-epsilon': 'Remove ε-moves',
  determinize: 'Determinize',
  minimize: 'Minimize',
  regex: 'Derive regex',
};

export type ConversionName = keyof typeof CONVERSION_TITLES;
