// The protocol lets a server work only between `initialize` and `shutdown`, and the library leaves that to us.

import {
  ErrorCodes,
  Message,
  ResponseError,
  type Connection,
  type ConnectionOptions,
  type RequestMessage,
} from 'vscode-languageserver';

export type Connect = (options: ConnectionOptions) => Connection;

type Phase = 'waiting' | 'serving' | 'ended';

const OBJECTIONS = {
  waiting: { code: ErrorCodes.ServerNotInitialized, message: 'The first request must be initialize.' },
  serving: { code: ErrorCodes.InvalidRequest, message: 'The server is already initialized.' },
  ended: { code: ErrorCodes.InvalidRequest, message: 'The server has shut down. Only exit may follow.' },
} satisfies Record<Phase, object>;

/** A strategy cannot answer a request by itself, so it passes one that is out of turn to this method. */
const OUT_OF_TURN = 'fsa/outOfTurn';

/** A connection that answers a request that is out of turn with an error, and drops such a notification. */
export function connectInTurn(connect: Connect): Connection {
  let phase: Phase = 'waiting';

  function admit(request: RequestMessage): RequestMessage {
    const itsPhase = request.method === 'initialize' ? 'waiting' : 'serving';
    if (phase !== itsPhase) return { ...request, method: OUT_OF_TURN, params: OBJECTIONS[phase] };
    if (request.method === 'initialize') phase = 'serving';
    if (request.method === 'shutdown') phase = 'ended';
    return request;
  }

  function handleMessage(message: Message, next: (message: Message) => void): void {
    if (Message.isRequest(message)) next(admit(message));
    else if (phase === 'serving' || !Message.isNotification(message) || isAlwaysHeard(message.method)) next(message);
  }

  const connection = connect({ messageStrategy: { handleMessage } });
  connection.onRequest(
    OUT_OF_TURN,
    ({ code, message }: (typeof OBJECTIONS)[Phase]) => new ResponseError(code, message),
  );
  return connection;
}

/** Methods that begin with `$/` are about the connection itself. */
function isAlwaysHeard(method: string): boolean {
  return method === 'exit' || method.startsWith('$/');
}
