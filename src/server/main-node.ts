import { setImmediate } from 'node:timers/promises';
import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { PROCESS_ID } from '../protocol/server-messages';
import { startServer } from './start';

// The library takes the transport from the process's arguments: --node-ipc from the extension, or --stdio.
const connection = createConnection(ProposedFeatures.all);
connection.onRequest(PROCESS_ID, () => process.pid);
startServer(connection, () => setImmediate());
