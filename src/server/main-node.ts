import { setImmediate } from 'node:timers/promises';
import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { PROCESS_ID } from '../protocol/server-messages';
import { startServer } from './start';

// The library takes the transport from the process's arguments: --node-ipc from the extension, or --stdio.
const connection = startServer(
  (options) => createConnection(ProposedFeatures.all, options),
  () => setImmediate(),
);
connection.onRequest(PROCESS_ID, () => process.pid);
