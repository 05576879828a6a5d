import { runGraphviz } from '../../diagram/graphviz';

export type WorkerAnswer = { json: string } | { error: string };

const answer = (message: WorkerAnswer): void => self.postMessage(message);

self.onmessage = ({ data }: MessageEvent<string>) =>
  runGraphviz(data).then(
    (json) => answer({ json }),
    (error: Error) => answer({ error: error.message }),
  );

// A first layout loads and compiles what the real ones need.
void runGraphviz('digraph { a -> b [label=<<table><tr><td></td></tr></table>>] }');
