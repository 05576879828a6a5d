import { markdownCode } from '../../formats/markdown-text';
import { DESCRIPTION_FUNCTIONS, KEYWORD_HELP } from '../../syntax/description/vocabulary';
import { textOf, touches } from '../../syntax/spans';
import type { Declaration, SourceFile, Span, Variable } from '../../syntax/tree';
import { descriptionsIn } from '../../syntax/walk';

/** A variable, function or keyword of a description, in Markdown paragraphs. */
export function describeInDescription(
  source: SourceFile,
  node: Declaration,
  offset: number,
): { span: Span; paragraphs: string[] } | undefined {
  const descriptions = descriptionsIn(node);
  for (const variable of descriptions.flatMap(({ variables }) => variables)) {
    const span = variable.uses.find((use) => touches(use, offset));
    if (span) return { span, paragraphs: describeVariable(source, variable) };
  }
  const found = descriptions.flatMap(({ keywords }) => keywords).findLast((keyword) => touches(keyword, offset));
  const paragraphs = found && describeKeyword(found.keyword);
  return paragraphs && { span: found, paragraphs };
}

function describeVariable(source: SourceFile, { name, sort, rangesOver }: Variable): string[] {
  const heading = `**${sort}** ${markdownCode(name)}`;
  if (rangesOver) {
    return [heading, `Each ${rangesOver.part} of ${markdownCode(textOf(source, rangesOver.word))} in turn.`];
  }
  return [heading, sort === 'word' ? 'Any word over the alphabet, ε included.' : 'Any of 0, 1, 2 and so on.'];
}

function describeKeyword(keyword: string): string[] | undefined {
  const called = DESCRIPTION_FUNCTIONS.get(keyword);
  if (called) return [markdownCode(`${keyword}(${called.parameters.join(', ')})`), called.summary];
  const help = KEYWORD_HELP.get(keyword);
  return help === undefined ? undefined : [`${markdownCode(keyword)}: ${help}.`];
}
