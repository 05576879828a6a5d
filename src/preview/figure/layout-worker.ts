import { runGraphviz } from '../../diagram/graphviz';

export type WorkerAnswer = { type: 'started' } | { type: 'done'; json: string } | { type: 'failed' };

const answer = (message: WorkerAnswer): void => self.postMessage(message);

self.onmessage = ({ data }: MessageEvent<string>) => {
  answer({ type: 'started' });
  runGraphviz(data).then(
    (json) => answer({ type: 'done', json }),
    () => answer({ type: 'failed' }),
  );
};

// A first layout loads and compiles what the real ones need.
void runGraphviz('digraph { a -> b }');
