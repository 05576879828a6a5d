// Runs the tests' set-up through VS Code's own API, which says when a step is done where a key press does not.
const net = require('node:net');
const os = require('node:os');
const path = require('node:path');
const readline = require('node:readline');
const vscode = require('vscode');

async function perform({ source, args }) {
  try {
    return { value: await (0, eval)(source)(vscode, ...args) };
  } catch (error) {
    return { error: String(error) };
  }
}

exports.activate = () => {
  const socket = net.connect(path.join(os.tmpdir(), 'stagehand.sock'));
  readline.createInterface(socket).on('line', async (line) => {
    const request = JSON.parse(line);
    const outcome = await perform(request);
    socket.write(`${JSON.stringify({ id: request.id, ...outcome })}\n`);
  });
};
