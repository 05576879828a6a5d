// The nodes and arrows of one `\path`, `\draw` or `\node` statement.

import type { Styles } from './styles';
import type { Token } from './tokens';

export interface TikzNode {
  name?: string;
  at?: string;
  text: string;
  readonly options: string[];
  /** What `every node` gives it. */
  readonly inherited: readonly string[];
}

/** From one point to the next. A point is a node's name or any other coordinate. */
export interface Segment {
  readonly from: string;
  to: string;
  /** Whether it goes on from the segment before, with the pen still down. */
  readonly continues: boolean;
  readonly labels: string[];
  /** The last of `draw` and `draw=none` says whether it is seen. */
  readonly options: string[];
}

const CONNECTORS = new Set(['edge', 'to', '--', '..', '-|', '|-']);

export class PathReader {
  readonly nodes: TikzNode[] = [];
  readonly segments: Segment[] = [];
  readonly circleCentres: string[] = [];
  private readonly pathOptions: string[];
  private position = 0;
  private current = '';
  /** The segment that waits for its end. After an `edge`, the pen stays where it was. */
  private open?: { readonly segment: Segment; readonly isEdge: boolean };
  /** The segment that led to the current point. */
  private arrived?: Segment;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly styles: Styles,
    inherited: readonly string[],
  ) {
    this.pathOptions = styles.copyOf(inherited);
    while (this.position < tokens.length) this.read(tokens[this.position++]);
  }

  private read({ kind, text }: Token): void {
    if (kind === 'options') this.addOptions(this.open?.segment.options ?? this.pathOptions, text);
    else if (kind === 'point') this.moveTo(text);
    else if (kind !== 'word') return;
    else if (text === 'node') this.place(this.readNode());
    else if (text === 'circle') this.circleCentres.push(this.current);
    else if (text === 'controls') this.skipControls();
    else if (CONNECTORS.has(text)) this.connect(text === 'edge');
  }

  private addOptions(options: string[], list: string): void {
    for (const option of this.styles.optionsIn(list)) options.push(option);
  }

  private connect(isEdge: boolean): void {
    this.styles.length.add(this.current.length);
    const continues = !isEdge && this.arrived !== undefined;
    const segment = {
      from: this.current,
      to: '',
      continues,
      labels: [],
      options: this.styles.copyOf(this.pathOptions),
    };
    if (isEdge) this.addOptions(segment.options, 'draw, every edge');
    this.segments.push(segment);
    this.open = { segment, isEdge };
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

  private readNode(): TikzNode {
    const node: TikzNode = { text: '', options: [], inherited: this.styles.optionsIn('every node') };
    while (this.position < this.tokens.length) {
      const isAfterAt = this.tokens[this.position - 1].text === 'at';
      const { kind, text } = this.tokens[this.position++];
      if (kind === 'group') return { ...node, text };
      if (kind === 'options') this.addOptions(node.options, text);
      if (kind === 'point') node[isAfterAt ? 'at' : 'name'] = text;
    }
    return node;
  }

  private place(node: TikzNode): void {
    const labelled = this.open?.segment ?? this.arrived;
    if (labelled && !node.options.includes('state')) {
      labelled.labels.push(node.text);
      return;
    }
    node.name ??= node.options.find((option) => option.startsWith('name='))?.slice('name='.length);
    this.styles.length.add(this.current.length);
    this.nodes.push({ ...node, at: node.at ?? (this.current || undefined) });
    this.current = node.name ?? this.current;
  }
}
