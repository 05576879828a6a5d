import type { CancellationToken } from 'vscode-languageserver';
import { checkSource } from '../../checker/check';
import type { Diagnostic } from '../../checker/diagnostic';
import { mistakesBehind } from '../../checker/mistakes-behind';
import { languagesOf, type LanguageDefinition, type Model } from '../../checker/model';
import { awaitedAnswer } from '../../checker/questions';
import { isDescribed } from '../../core/description/description';
import { renderSvg } from '../../diagram/svg';
import { layOutHere } from '../../formats/pictures';
import type { MarkdownFigure, Requests } from '../../protocol/server-messages';
import { Lines } from '../../syntax/lines';
import { parseSource } from '../../syntax/services';
import type { Declaration } from '../../syntax/tree';
import type { ConnectedEditor } from '../connected-editor';
import { refusalOf } from '../refusal';
import { paneOf } from './panes';
import { RULES_OF_A_DFA, showDefinition } from './subjects';

/** A figure in course notes is small, so a block that needs more is refused early. */
const STATES_PER_FIGURE = 20_000;
/** Layout cannot pause, and past this it would keep other requests waiting. */
const ARROWS_PER_FIGURE = 80;

/** The automata of a fenced block. Where it has none, its other languages. */
export async function draw(
  { text }: Requests['fsa/draw'][0],
  editor: ConnectedEditor,
  token: CancellationToken,
): Promise<MarkdownFigure[]> {
  const model = checkSource(parseSource(text), { budget: { ...editor.budget, maxStates: STATES_PER_FIGURE } });
  const languages = languagesOf(model);
  const machines = languages.filter(({ isMachine }) => isMachine);
  const drawn = machines.length > 0 ? machines : languages;
  const figures = mistakesAbout(model, drawn);
  for (const definition of drawn) {
    const title = definition.node.name.text;
    const awaited = awaitedAnswer(model, definition.node);
    if (awaited) figures.push({ kind: 'no-picture', title, message: awaited });
    else if (definition.value) figures.push(await figureOf(definition, editor, token));
  }
  return figures;
}

/** The first mistake behind each missing picture. One that costs several pictures is told once. */
function mistakesAbout(model: Model, drawn: readonly LanguageDefinition[]): MarkdownFigure[] {
  const firstBehind = (node?: Declaration): Diagnostic[] =>
    mistakesBehind(model, node)
      .filter(({ code }) => !RULES_OF_A_DFA.has(code))
      .slice(0, 1);
  const mistakes = new Set([
    ...(model.source.brokenDeclarations.length > 0 ? firstBehind() : []),
    ...drawn.filter(({ value }) => !value).flatMap(({ node }) => firstBehind(node)),
  ]);
  const lines = new Lines(model.source.text);
  return [...mistakes].map(({ span, message }) => ({
    kind: 'problem',
    title: '',
    message,
    line: lines.locate(span.start).line,
  }));
}

async function figureOf(
  definition: LanguageDefinition,
  editor: ConnectedEditor,
  token: CancellationToken,
): Promise<MarkdownFigure> {
  const title = definition.node.name.text;
  try {
    if (isDescribed(await editor.run(definition.value!.form(), `Drawing ${title}`, token))) {
      return { kind: 'no-picture', title, message: 'No finite automaton was found for this description.' };
    }
    const shown = await editor.run(showDefinition(definition), `Drawing ${title}`, token);
    const { diagram, focus, summary } = paneOf(shown);
    if (focus !== undefined || diagram.edges.length > ARROWS_PER_FIGURE) {
      return { kind: 'problem', title, message: `It is too large to draw: ${summary}.` };
    }
    return { kind: 'picture', title, svg: renderSvg(await layOutHere(diagram), title, 'page') };
  } catch (error) {
    return { kind: 'problem', title, message: refusalOf(error) };
  }
}
