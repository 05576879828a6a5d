import type { ParameterInformation, SignatureHelp, TextDocumentPositionParams } from 'vscode-languageserver';
import { FUNCTIONS, type FunctionInfo } from '../../checker/functions';
import { DESCRIPTION_FUNCTIONS } from '../../syntax/description/vocabulary';
import { textOf } from '../../syntax/spans';
import type { Analysis } from '../analysis';
import type { ConnectedEditor } from '../connected-editor';
import { contextAt, openDescriptionIn } from './cursor-context';

export function signatureHelp(
  analysis: Analysis,
  { position }: TextDocumentPositionParams,
  { supports }: ConnectedEditor,
): SignatureHelp | undefined {
  const { source } = analysis;
  const tokens = contextAt(source, analysis.offsetAt(position))?.before ?? [];
  const open: { name: string; commas: number }[] = [];
  tokens.forEach(({ type }, index) => {
    if (type === '(' || type === '[' || type === '{') {
      open.push({ name: type === '(' && index > 0 ? textOf(source, tokens[index - 1]) : '', commas: 0 });
    } else if (type === ')' || type === ']' || type === '}') open.pop();
    else if (type === ',' && open.length > 0) open[open.length - 1].commas++;
  });
  const isInDescription = openDescriptionIn(tokens) !== undefined;
  const infoOf = (name: string): Pick<FunctionInfo, 'parameters' | 'summary'> | undefined =>
    (isInDescription ? DESCRIPTION_FUNCTIONS.get(name) : undefined) ?? FUNCTIONS.get(name);
  const call = open.findLast(({ name }) => infoOf(name));
  if (!call) return undefined;
  const { parameters, summary } = infoOf(call.name)!;
  const label = `${call.name}(${parameters.join(', ')})`;
  const describe = (parameter: string): ParameterInformation => {
    const start = label.indexOf(parameter, call.name.length);
    return { label: supports.labelOffsets ? [start, start + parameter.length] : parameter };
  };
  return {
    signatures: [{ label, documentation: summary, parameters: parameters.map(describe) }],
    activeSignature: 0,
    activeParameter: call.commas,
  };
}
