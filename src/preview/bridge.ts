import type { FileOutcome, FileRequest, FromPreview, ToPreview } from '../protocol/preview-messages';
import type { Answer, ParamsOf, QueryName, ResultOf } from '../protocol/queries';

declare function acquireVsCodeApi(): {
  postMessage(message: FromPreview): void;
  getState(): unknown;
  setState(state: unknown): void;
};

export const webviewApi = acquireVsCodeApi();

const waiting = new Map<number, (answer: Answer<unknown> | undefined) => void>();
let nextId = 0;

export function onMessage(handle: (message: ToPreview) => void): () => void {
  const listener = ({ data }: MessageEvent<ToPreview>): void => handle(data);
  window.addEventListener('message', listener);
  return () => window.removeEventListener('message', listener);
}

onMessage((message) => {
  if (message.type !== 'answer') return;
  waiting.get(message.id)?.(message.answer);
  waiting.delete(message.id);
});

export function askOfFile(request: FileRequest): Promise<Answer<FileOutcome>> {
  const id = nextId++;
  return new Promise((resolve) => {
    waiting.set(id, resolve as (answer: Answer<unknown> | undefined) => void);
    webviewApi.postMessage({ type: 'file', id, ...request });
  });
}

/** Undefined if the query was aborted, or overtaken by an edit. */
export function ask<Name extends QueryName>(
  uri: string,
  name: Name,
  params: ParamsOf<Name>,
  signal?: AbortSignal,
): Promise<Answer<ResultOf<Name>> | undefined> {
  const id = nextId++;
  return new Promise((resolve) => {
    waiting.set(id, resolve as (answer: Answer<unknown> | undefined) => void);
    webviewApi.postMessage({ type: 'query', id, uri, name, params });
    signal?.addEventListener('abort', () => {
      if (waiting.delete(id)) webviewApi.postMessage({ type: 'cancel', id });
      resolve(undefined);
    });
  });
}
