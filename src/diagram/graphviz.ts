import { instance, type Viz } from '@viz-js/viz';

export { decodeHTMLStrict as decodeEntities } from 'entities';

let loading: Promise<Viz> | undefined;

/** Graphviz as WebAssembly, in the calling thread. It is large, so import this module only when it is needed. */
async function withGraphviz<Result>(use: (viz: Viz) => Result): Promise<Result> {
  loading ??= instance();
  const viz = await loading;
  try {
    return use(viz);
  } catch (error) {
    // After a failure, the instance's memory cannot be trusted.
    loading = undefined;
    throw error;
  }
}

export function runGraphviz(dot: string): Promise<string> {
  return withGraphviz((viz) => viz.renderString(dot, { format: 'json0' }));
}

type Attributes = Readonly<Record<string, string | undefined>>;
export type DotObject = Attributes & { readonly name: string };

export interface ParsedDot {
  readonly name: string;
  readonly directed: boolean;
  /** The subgraphs, and then the nodes. */
  readonly objects: readonly DotObject[];
  readonly subgraphCount: number;
  /** Their ends index `objects`. */
  readonly edges: readonly (Attributes & { readonly tail: number; readonly head: number })[];
}

/** The first graph with its defaults resolved, or else Graphviz's complaint. Nothing is laid out. */
export async function parseDot(dot: string): Promise<ParsedDot | string> {
  // A graph's own `layout` would outrank the engine that does nothing.
  const withoutLayout = dot.replace(/"(?:[^"\\]|\\[^])*"?|\blayout(?=\s*=)/g, (text) =>
    text === 'layout' ? '_' : text,
  );
  const { output, errors } = await withGraphviz((viz) =>
    viz.render(withoutLayout, { format: 'dot_json', engine: 'nop' }),
  );
  if (output === undefined) {
    return errors.find(({ level }) => level === 'error')?.message.trim() ?? 'it holds no graph';
  }
  const graph = JSON.parse(output) as Partial<ParsedDot> & { directed: boolean; _subgraph_cnt: number };
  const { name = '', directed, objects = [], edges = [], _subgraph_cnt: subgraphCount } = graph;
  return { name, directed, objects, edges, subgraphCount };
}
