// The nodes and arrows of one `\path`, `\draw` or `\node` statement.

import type { Styles } from './styles';
import type { Token } from './tokens';

export interface TikzNode {
  name?: string;
  at?: string;
  text: string;
  readonly options: readonly string[];
}

/** From one point to the next. A point is a node's name or any other coordinate. */
export interface Segment {
  readonly from: string;
  to: string;
  /** Whether it goes on from the segment before, with the pen still down. */
  readonly continues: boolean;
  readonly labels: string[];
  /** The last of `draw` and `draw=none` says whether it is seen. */
  options: readonly string[];
}

const CONNECTORS = new Set(['edge', 'to', '--', '..', '-|', '|-']);

export class PathReader {
  readonly nodes: TikzNode[] = [];
  readonly segments: Segment[] = [];
  readonly circleCentres: string[] = [];
  private position = 0;
  private current = '';
  /** The segment that waits for its end. After an `edge`, the pen stays where it was. */
  private open?: { readonly segment: Segment; readonly isEdge: boolean; styles: Styles };
  /** The segment that led to the current point. */
  private arrived?: Segment;

  constructor(
    private readonly tokens: readonly Token[],
    private styles: Styles,
  ) {
    this.styles = styles.with('every path');
    while (this.position < tokens.length) this.read(tokens[this.position++]);
  }

  private read({ kind, text }: Token): void {
    if (kind === 'options') this.addOptions(text);
    else if (kind === 'point') this.moveTo(text);
    else if (kind !== 'word') return;
    else if (text === 'node') this.place(this.readNode());
    else if (text === 'circle') this.circleCentres.push(this.current);
    else if (text === 'controls') this.skipControls();
    else if (CONNECTORS.has(text)) this.connect(text === 'edge');
  }

  private addOptions(list: string): void {
    const { open } = this;
    if (open) {
      open.styles = open.styles.with(list);
      open.segment.options = open.styles.options;
    } else this.styles = this.styles.with(list);
  }

  private connect(isEdge: boolean): void {
    this.styles.length.add(this.current.length);
    const continues = !isEdge && this.arrived !== undefined;
    // An edge is a path of its own, so `every path` outranks the options of the path around it.
    const styles = this.styles.with(isEdge ? 'every path, draw, every edge' : '');
    const segment = { from: this.current, to: '', continues, labels: [], options: styles.options };
    this.segments.push(segment);
    this.open = { segment, isEdge, styles };
  }

  private skipControls(): void {
    while (this.position < this.tokens.length && this.tokens[this.position++].text !== '..');
  }

  private moveTo(point: string): void {
    const { open } = this;
    if (open) open.segment.to = point;
    if (!open?.isEdge) this.current = point;
    this.arrived = open?.isEdge ? undefined : open?.segment;
    this.open = undefined;
  }

  /** With only its own options. */
  private readNode(): TikzNode {
    const node: TikzNode = { text: '', options: [] };
    const lists: string[] = [];
    while (this.position < this.tokens.length) {
      const isAfterAt = this.tokens[this.position - 1].text === 'at';
      const { kind, text } = this.tokens[this.position++];
      if (kind === 'options') lists.push(text);
      if (kind === 'point') node[isAfterAt ? 'at' : 'name'] = text;
      if (kind !== 'group') continue;
      node.text = text;
      break;
    }
    return { ...node, options: this.styles.optionsIn(lists.join()) };
  }

  private place(node: TikzNode): void {
    const labelled = this.open?.segment ?? this.arrived;
    if (labelled && !node.options.includes('state')) {
      labelled.labels.push(node.text);
      return;
    }
    const options = [...this.styles.optionsIn('every node'), ...node.options];
    node.name ??= node.options.find((option) => option.startsWith('name='))?.slice('name='.length);
    this.styles.length.add(this.current.length);
    this.nodes.push({ ...node, options, at: node.at ?? (this.current || undefined) });
    this.current = node.name ?? this.current;
  }
}
