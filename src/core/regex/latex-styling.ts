const SIZES = /(?:left|right)\.|(?:left|right|middle|[bB]igg?[lmr]?)(?![a-zA-Z])/;
const SPACES = /(?:q?quad|(?:thin|med|thick|en)space|(?:display|text|script)style|allowbreak|tt|bf|rm)(?![a-zA-Z])/;
const FONTS = /(?:math(?:tt|bf|rm|it|sf)|text(?:tt|bf|rm|it|sf)?|boldsymbol|bm|mbox)\s*\{(?<styled>[^{}]*)\}/;
/** What is quoted or escaped is matched too, to pass over it. */
const STYLING = new RegExp(
  String.raw`"(?:\\.|[^"\\])*"|\\(?<command>${SIZES.source}|${SPACES.source}|${FONTS.source})|\\.`,
  'gs',
);

/** Blanks out the commands that only size, space or style. Every other character keeps its offset. */
export function withoutLatexStyling(source: string): string {
  return source.replace(STYLING, (match, command?: string, styled?: string) => {
    if (command === undefined) return match;
    return `${withoutLatexStyling(styled ?? '')} `.padStart(match.length);
  });
}
