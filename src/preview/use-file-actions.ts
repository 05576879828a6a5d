import { useLayoutEffect } from 'preact/hooks';
import type { FileAction, FileOutcome } from '../protocol/preview-messages';
import { askOfFile } from './bridge';
import { FILE_KEYS } from './file-keys';
import { nameOfKey } from './key-names';
import { useSession } from './session';
import { inTurn } from './turns';

/** A refusal is shown to the user, and gives undefined. */
export function useFileAction(): (action: FileAction) => Promise<FileOutcome | undefined> {
  const { session, notify } = useSession();
  return async (action) => {
    const request = { uri: session.uri!, action, name: session.subject?.target.name };
    const { value, refusal } = await inTurn(() => askOfFile(request));
    const message = refusal ?? value?.report;
    if (message !== undefined) notify(message);
    return value;
  };
}

/** It listens on the document, since the button that had the focus may be gone, as Insert is once it has worked. */
export function useFileKeys(): void {
  const { uri } = useSession().session;
  const actOnFile = useFileAction();

  function onKeyDown(event: KeyboardEvent): void {
    const action = actionOfKey(nameOfKey(event));
    const isFieldsOwn = (action === 'undo' || action === 'redo') && isTextField(event.target);
    if (!uri || !action || isFieldsOwn) return;
    event.preventDefault();
    // VS Code would otherwise act on the key too.
    event.stopPropagation();
    void actOnFile(action);
  }

  useLayoutEffect(() => {
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [uri]);
}

function actionOfKey(name: string): FileAction | undefined {
  const actions = Object.keys(FILE_KEYS) as (keyof typeof FILE_KEYS)[];
  return actions.find((action) => FILE_KEYS[action].includes(name));
}

function isTextField(target: EventTarget | null): boolean {
  return target instanceof HTMLInputElement && ['text', 'search', 'number'].includes(target.type);
}
