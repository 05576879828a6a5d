const ESCAPED = /\\(?<escaped>[^\w\s]|_)/;
const CODE_SPAN = /(?<fence>`+)(?<code>[^`]|[^`].*?[^`])\k<fence>(?!`)/;
const BOLD_OR_BREAK = /\*\*| {2}(?=\n)/;
const MARKUP = new RegExp([ESCAPED, CODE_SPAN, BOLD_OR_BREAK].map(({ source }) => source).join('|'), 'gs');

/** What a hover says, without its marks. Hovers use only `escapeMarkdown`, `markdownCode`, bold, lists and breaks. */
export function plainText(markdown: string): string {
  return markdown.replace(MARKUP, (_, escaped?: string, _fence?: string, code?: string) => {
    return escaped ?? withoutPadding(code ?? '');
  });
}

function withoutPadding(code: string): string {
  return code.replace(/^ (.*) $/s, '$1');
}
