import type { WorkerAnswer } from './layout-worker';

/** The bundled text of layout-worker.ts. A webview may start a worker only from a blob. */
declare const LAYOUT_WORKER_SOURCE: string;

const PATIENCE_MS = 20_000;
const MOST_LAYOUTS_KEPT = 100;

const known = new Map<string, string>();
let script: string | undefined;
let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

export function knownLayout(dot: string): string | undefined {
  return known.get(dot);
}

/** Runs Graphviz off the page's thread, one diagram at a time. One that is aborted before its turn is skipped. */
export function graphviz(dot: string, signal?: AbortSignal): Promise<string> {
  const result = queue.then(async () => {
    signal?.throwIfAborted();
    const json = known.get(dot) ?? (await inWorker(dot));
    known.set(dot, json);
    if (known.size > MOST_LAYOUTS_KEPT) known.delete(known.keys().next().value!);
    return json;
  });
  queue = result.catch(() => undefined);
  return result;
}

/** Graphviz takes a moment to load, so the page starts it while it waits for its first diagram. */
export function startWorker(): Worker {
  script ??= URL.createObjectURL(new Blob([LAYOUT_WORKER_SOURCE], { type: 'text/javascript' }));
  return (worker ??= new Worker(script));
}

/** A worker that fails or takes too long is replaced. */
function inWorker(dot: string): Promise<string> {
  const current = startWorker();
  return new Promise((resolve, reject) => {
    const fail = (): void => {
      clearTimeout(timer);
      current.terminate();
      worker = undefined;
      reject(new Error('This diagram is too tangled to lay out. The Table view has all of it.'));
    };
    const timer = setTimeout(fail, PATIENCE_MS);
    current.onerror = fail;
    current.onmessage = ({ data }: MessageEvent<WorkerAnswer>) => {
      clearTimeout(timer);
      if ('json' in data) resolve(data.json);
      else fail();
    };
    current.postMessage(dot);
  });
}
