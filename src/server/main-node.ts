import { setImmediate } from 'node:timers/promises';
import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { startServer } from './start';

// The library takes the transport from the process's arguments: --node-ipc from the extension, or --stdio.
startServer(createConnection(ProposedFeatures.all), () => setImmediate());
