// The editor's Export command has the page make its pictures, so that they are the ones on show.

import { useLayoutEffect } from 'preact/hooks';
import { EXTENSIONS } from '../../formats/names';
import type { FileContent, PictureRequest } from '../../protocol/preview-messages';
import type { Answer, Exhibit } from '../../protocol/queries';
import { ask, onMessage, webviewApi } from '../bridge';
import { useSession } from '../session';
import { paneExhibit } from './exhibits';
import { exhibitsOnShow } from './on-show';
import { pngOf, svgOf } from './pictures';
import { withShownPlaces } from './shown-places';

export function usePictureRequests(): void {
  const { session, notify } = useSession();

  async function save(request: PictureRequest): Promise<void> {
    const { uri, name, format } = request;
    const shown = uri === session.uri ? exhibitsOnShow().find((exhibit) => isOf(exhibit, name)) : undefined;
    const exhibit = shown ?? (await exhibitOf(request));
    const fileName = `${exhibit.stem}.${format === 'png' ? format : EXTENSIONS[format][0]}`;
    webviewApi.postMessage({ type: 'save', uri, fileName, content: await pictureOf(exhibit, request) });
  }

  useLayoutEffect(
    () =>
      onMessage((message) => {
        if (message.type === 'exportPicture') save(message).catch((error: Error) => notify(error.message));
      }),
    [session.uri],
  );
}

function isOf({ origin }: Exhibit, name: string): boolean {
  return 'subject' in origin && origin.subject.target.name === name && origin.pane === 0;
}

async function exhibitOf({ uri, name }: PictureRequest): Promise<Exhibit> {
  const subject = { target: { name } };
  return paneExhibit(valueOf(await ask(uri, 'view', { subject })).panes, subject, 0);
}

async function pictureOf(exhibit: Exhibit, { uri, format }: PictureRequest): Promise<FileContent> {
  if (format === 'png') return pngOf(exhibit);
  if (format === 'svg') return svgOf(exhibit);
  return valueOf(await ask(uri, 'exportShown', { exhibit: withShownPlaces(exhibit), format }));
}

function valueOf<T>(answer: Answer<T> | undefined): T {
  if (answer?.value === undefined) throw new Error(answer?.refusal ?? 'The text changed meanwhile. Try again.');
  return answer.value;
}
