// How each message from the extension changes the session.

import type { ToPreview } from '../protocol/preview-messages';
import { withRename, withReplay, type Session } from './session';

type Message<Type> = Extract<ToPreview, { type: Type }>;

export function afterMessage(session: Session, message: ToPreview): Session {
  switch (message.type) {
    case 'answer':
    case 'exportPicture':
      return session;
    case 'show':
      return afterShow(session, message);
    case 'cursor':
      return afterCursor(session, message);
    case 'changed':
      return message.uri === session.uri ? { ...session, revision: session.revision + 1 } : session;
    case 'renamed':
      return message.uri === session.uri ? { ...session, ...withRename(session, message.to) } : session;
    case 'foreign':
      return {
        ...inFile(session, message.file.refusal ? undefined : message.uri),
        foreign: message.file,
        revision: session.revision + 1,
      };
    case 'gone':
      if (message.uri !== session.uri) return session;
      return { ...inFile(session, undefined), goneFile: message.fileName, isLocked: false };
  }
}

function inFile(session: Session, uri: string | undefined): Session {
  if (uri === session.uri) return session;
  const forgotten = { goneFile: undefined, subject: undefined, cursor: undefined, word: undefined };
  return { ...session, ...forgotten, uri, focus: [], cameras: {} };
}

function afterShow(session: Session, { uri, subject, word }: Message<'show'>): Session {
  return {
    ...inFile(session, uri),
    subject,
    follow: false,
    focus: [],
    ...(subject.conversion && { choice: undefined, tab: 'Diagram' }),
    ...(word !== undefined && withReplay(word)),
  };
}

function afterCursor(session: Session, { uri, cursor, cause }: Message<'cursor'>): Session {
  const isFree = !session.isLocked && cause === 'moved';
  const follow = isFree || cause === 'opened' || session.uri === undefined;
  return follow || uri === session.uri ? { ...inFile(session, uri), cursor, follow } : session;
}
