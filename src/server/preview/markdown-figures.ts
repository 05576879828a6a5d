import type { CancellationToken } from 'vscode-languageserver';
import { checkSource } from '../../checker/check';
import { languagesOf } from '../../checker/model';
import { renderSvg } from '../../diagram/svg';
import { layOutHere } from '../../formats/pictures';
import type { MarkdownFigure, Requests } from '../../protocol/server-messages';
import { parseSource } from '../../syntax/services';
import type { ConnectedEditor } from '../connected-editor';
import { Refusal, refusalOf } from '../refusal';
import { paneOf } from './panes';
import { describeMistake, showDefinition } from './subjects';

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
  const drawings: MarkdownFigure[] =
    model.source.brokenDeclarations.length > 0 ? [{ title: '', problem: describeMistake(model, undefined) }] : [];
  for (const definition of machines.length > 0 ? machines : languages) {
    const title = definition.node.name.text;
    try {
      if (!definition.value) throw new Refusal(describeMistake(model, definition.node));
      const shown = await editor.run(showDefinition(definition), `Drawing ${title}`, token);
      const { diagram, focus, summary } = paneOf(shown);
      if (focus !== undefined || diagram.edges.length > ARROWS_PER_FIGURE) {
        throw new Refusal(`It is too large to draw: ${summary}.`);
      }
      drawings.push({ title, svg: renderSvg(await layOutHere(diagram), title, 'page') });
    } catch (error) {
      drawings.push({ title, problem: refusalOf(error) });
    }
  }
  return drawings;
}
