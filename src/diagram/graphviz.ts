import { instance, type Viz } from '@viz-js/viz';

let loading: Promise<Viz> | undefined;

/** Graphviz as WebAssembly, in the calling thread. It is large, so import this module only when it is needed. */
export async function runGraphviz(dot: string): Promise<string> {
  loading ??= instance();
  const viz = await loading;
  try {
    return viz.renderString(dot, { format: 'json0' });
  } catch (error) {
    // After a failure, the instance's memory cannot be trusted.
    loading = undefined;
    throw error;
  }
}
