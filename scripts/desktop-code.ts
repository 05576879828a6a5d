import { spawnSync, type SpawnSyncReturns, type StdioOptions } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { findOnPath } from './find-on-path';

const DEVELOPMENT_OPTION = 'extensionDevelopmentPath';

const MAC_COMMANDS = 'Applications/Visual Studio Code.app/Contents/Resources/app/bin';

/** On macOS, installing VS Code does not put `code` on PATH. */
export function findDesktopCode(platform: NodeJS.Platform = process.platform): string | undefined {
  const roots = platform === 'darwin' ? [os.homedir(), '/'] : [];
  return findOnPath(
    ['code'],
    roots.map((root) => path.join(root, MAC_COMMANDS)),
  );
}

/** Why this `code` would open no window with FSA in it. In most such cases it still exits with 0, so we ask first. */
export function obstacleTo(code: string): string | undefined {
  // With --version, it checks its options and opens nothing.
  const { status, stdout, stderr } = runCode(code, [developmentArgument(), '--version'], 'pipe');
  if (status !== 0 || !/^\d+\.\d+\.\d+/m.test(stdout)) return '`code` does not run in this terminal.';
  if (stderr.includes(DEVELOPMENT_OPTION)) {
    return 'Here `code` belongs to a remote window, which cannot load an extension from a folder. To install FSA in that window, run `code --install-extension fsa.vsix`.';
  }
  return hasScreen() ? undefined : 'This terminal has no screen for a VS Code window.';
}

/** A development host, so that nothing is installed into the user's own VS Code. Returns the exit status. */
export function openDesktop(code: string, paths: string[]): number {
  return runCode(code, ['--new-window', developmentArgument(), ...paths], 'inherit').status ?? 1;
}

function developmentArgument(): string {
  return `--${DEVELOPMENT_OPTION}=${process.cwd()}`;
}

function hasScreen(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME, SSH_CONNECTION } = process.env;
  // In WSL, `code` opens its window in Windows.
  if (process.platform === 'linux') return Boolean(DISPLAY || WAYLAND_DISPLAY || WSL_DISTRO_NAME);
  return !SSH_CONNECTION;
}

function runCode(code: string, args: string[], stdio: StdioOptions): SpawnSyncReturns<string> {
  const options = { stdio, encoding: 'utf8' } as const;
  if (process.platform !== 'win32') return spawnSync(code, args, options);
  // On Windows, `code` is a batch file, which only a shell can run.
  return spawnSync([code, ...args].map((arg) => `"${arg}"`).join(' '), { ...options, shell: true });
}
