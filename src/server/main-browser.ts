import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { HEARTBEAT } from '../protocol/server-messages';
import { startServer } from './start';

const scope = self as unknown as Worker;

// A timer would be slowed to one a second in a background tab; a message is not.
function pause(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

const connection = startServer(
  (options) => createConnection(new BrowserMessageReader(scope), new BrowserMessageWriter(scope), options),
  pause,
);
connection.onNotification(HEARTBEAT, () => {
  void connection.sendNotification(HEARTBEAT);
});
