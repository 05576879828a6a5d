// The statements of one `tikzpicture`.

import { MAX_NESTING, nestedTooDeeply } from '../../core/limits';
import { excerpt, FormatError, type Warn } from '../format';
import { PathReader, type Segment, type TikzNode } from './paths';
import type { Styles } from './styles';
import { tokensOf, type Token } from './tokens';

export interface Picture {
  readonly options: readonly string[];
  readonly nodes: readonly TikzNode[];
  readonly segments: readonly Segment[];
  /** Of the circles that are drawn as paths, and not as nodes. */
  readonly circleCentres: readonly string[];
}

const PATH_COMMAND = /^\\(?:node|path|draw|fill|filldraw)$/;
const HARMLESS_COMMAND =
  /^\\(?:begin|end|coordinate|clip|useasboundingbox|centering|pause|tiny|small|(?:script|footnote)size|[lL]arge|definecolor|pgfset(?:\w*color|linewidth))$/;
const DRAWS_UNSEEN = /^\\(?:foreach|matrix|graph)$/;

export function readPicture(body: string, styles: Styles, warn: Warn): Picture {
  const tokens = tokensOf(body);
  const scopes = [scopeOf(tokens.at(0), styles.with('every picture'))];
  const nodes: TikzNode[] = [];
  const segments: Segment[] = [];
  const circleCentres: string[] = [];
  const unknown: number[] = [];
  let lastArrow: Segment | undefined;
  for (let index = 0; index < tokens.length; index++) {
    const { kind, text, offset } = tokens[index];
    const isScope = tokens[index + 1]?.text === 'scope';
    if (kind === 'group' && /\\(?:node|path|draw)\b/.test(text)) refuseHidden(`{${text}}`);
    if (kind !== 'command') continue;
    if (DRAWS_UNSEEN.test(text)) refuseHidden(text);
    if (scopes.length > MAX_NESTING) throw nestedTooDeeply();
    const scope = scopes.at(-1)!;
    if (text === '\\begin' && isScope) scopes.push(scopeOf(tokens.at(index + 2), scope));
    else if (text === '\\end' && isScope && scopes.length > 1) scopes.pop();
    else if (text === '\\tikzset' || text === '\\tikzstyle') {
      scopes[scopes.length - 1] = scope.after(body.slice(offset, nextCommandOffset(tokens, index)));
    } else if (PATH_COMMAND.test(text)) {
      const end = statementEnd(tokens, index);
      const opening: Token[] = text === '\\node' ? [{ kind: 'word', text: 'node', offset }] : [];
      // With options, a \path may be drawn by a style from another file.
      const isUndrawn = text === '\\path' && tokens[index + 1].kind !== 'options';
      const path = new PathReader(
        [...opening, ...tokens.slice(index + 1, end)],
        isUndrawn ? scope.with('draw=none') : scope,
      );
      if (lastArrow && isDetachedLabel(text, path)) lastArrow.labels.push(path.nodes[0].text);
      else lastArrow = path.segments.at(-1);
      for (const node of path.nodes) nodes.push(node);
      for (const segment of path.segments) segments.push(segment);
      for (const centre of path.circleCentres) circleCentres.push(centre);
      index = end;
    } else if (!HARMLESS_COMMAND.test(text)) unknown.push(index);
  }
  checkUnknown(tokens, unknown, new Set(nodes.map(({ name }) => name)), warn);
  return { options: scopes[0].options, nodes, segments, circleCentres };
}

/** dot2tex writes an arrow's label as the next statement: a bare node, placed in big points. */
function isDetachedLabel(command: string, { nodes, segments }: PathReader): boolean {
  if (command !== '\\draw' || segments.length > 0 || nodes.length !== 1) return false;
  const [{ name, at = '' }] = nodes;
  return name === undefined && /^[-\d.]+bp,[-\d.]+bp$/.test(at);
}

function scopeOf(first: Token | undefined, outer: Styles): Styles {
  return first?.kind === 'options' ? outer.with(first.text) : outer;
}

function nextCommandOffset(tokens: readonly Token[], start: number): number | undefined {
  let index = start + 1;
  while (index < tokens.length && tokens[index].kind !== 'command') index++;
  return tokens.at(index)?.offset;
}

function statementEnd(tokens: readonly Token[], start: number): number {
  for (let index = start + 1; index < tokens.length; index++) {
    const { kind, text } = tokens[index];
    if (kind === 'word' && text === ';') return index;
    if (kind !== 'command') continue;
    if (PATH_COMMAND.test(text)) break;
    refuseHidden(text);
  }
  throw new FormatError(`A ${tokens[start].text} has no ";" at its end.`);
}

function refuseHidden(text: string): never {
  const asTyped = excerpt(text).replaceAll('\\\\', '\\');
  throw new FormatError(`Part of the picture is drawn by ${asTyped}, which only LaTeX can expand.`);
}

/** A macro that is given a state's name may well draw its moves. */
function checkUnknown(
  tokens: readonly Token[],
  unknown: readonly number[],
  names: ReadonlySet<unknown>,
  warn: Warn,
): void {
  for (const index of unknown) {
    const following = tokens.slice(index + 1, index + 4);
    const nextStatement = following.findIndex(({ kind, text }) => kind === 'command' && PATH_COMMAND.test(text));
    const given = nextStatement < 0 ? following : following.slice(0, nextStatement);
    if (given.some(({ kind, text }) => kind !== 'word' && names.has(text))) refuseHidden(tokens[index].text);
  }
  for (const command of new Set(unknown.map((index) => tokens[index].text))) warn(`${command} is passed over.`);
}
