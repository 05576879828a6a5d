import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findOnPath } from '../find-on-path';

/** A code-server release, with a Node of the major version that it needs. */
export interface WorkbenchVersion {
  codeServer: string;
  node: string;
}

export interface Workbench {
  node: string;
  entry: string;
}

export const CURRENT: WorkbenchVersion = { codeServer: '4.139.1', node: '24.24.0' };
/** The oldest VS Code that `engines` admits. */
export const OLDEST: WorkbenchVersion = { codeServer: '4.93.1', node: '20.15.1' };

/** Installs into the user's cache, so that clones share one copy of about 800 MB. */
export function installWorkbench(version: WorkbenchVersion = CURRENT): Workbench {
  if (process.platform === 'win32') {
    throw new Error("code-server does not run on Windows. Use WSL, or put desktop VS Code's `code` on PATH.");
  }
  const cache = process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache');
  const folder = path.join(cache, 'fsa', `code-server-${version.codeServer}`);
  const stamp = path.join(folder, '.installed');
  if (!fs.existsSync(stamp)) {
    console.log(`Installing the VS Code workbench into ${folder}. This takes about two minutes, once.`);
    fs.rmSync(folder, { recursive: true, force: true });
    installNode(version.node, path.join(folder, 'node'));
    unpack(`code-server@${version.codeServer}`, path.join(folder, 'code-server'));
    installDependencies(folder);
    fs.writeFileSync(stamp, '');
  }
  return { node: path.join(folder, 'node/bin/node'), entry: path.join(folder, 'code-server/out/node/entry.js') };
}

/** Node's makers publish none on npm, so the repackaged copy there is only for a machine without micromamba. */
function installNode(version: string, folder: string): void {
  const micromamba = findOnPath(['micromamba']);
  if (!micromamba) return unpack(`${nodePackage()}@${version}`, folder);
  // conda-forge does not build every release.
  const [major] = version.split('.');
  const fromCondaForge = ['--override-channels', '--channel', 'conda-forge', `nodejs=${major}`];
  execFileSync(micromamba, ['create', '--quiet', '--yes', '--prefix', folder, ...fromCondaForge], { stdio: 'inherit' });
}

function nodePackage(): string {
  const system = `${process.platform}-${process.arch}`;
  return system === 'darwin-arm64' ? `node-bin-${system}` : `node-${system}`;
}

function unpack(specifier: string, folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
  const printed = execFileSync('npm', ['pack', '--loglevel=error', specifier], { cwd: folder, encoding: 'utf8' });
  const tarball = printed.trim().split('\n').at(-1)!;
  execFileSync('tar', ['-xzf', tarball, '--strip-components=1', '--no-same-owner'], { cwd: folder });
  fs.rmSync(path.join(folder, tarball));
}

/** Stands in for code-server's postinstall, which downloads binaries and refuses older Nodes. */
function installDependencies(folder: string): void {
  const env = {
    ...process.env,
    PATH: path.join(folder, 'node/bin') + path.delimiter + process.env.PATH,
    // Native modules must match the workbench's Node, not the machine's.
    npm_config_nodedir: path.join(folder, 'node'),
    npm_config_build_from_source: 'true',
    JOBS: 'max',
  };
  const npm = (cwd: string, ...args: string[]): void => {
    execFileSync('npm', [...args, '--loglevel=error'], { cwd, env, stdio: 'inherit' });
  };
  const server = path.join(folder, 'code-server');
  const vscode = path.join(server, 'lib/vscode');
  // Not `npm ci`: the shipped shrinkwrap is out of step with its package.json.
  for (const cwd of [server, vscode]) npm(cwd, 'install', '--omit=dev', '--ignore-scripts', '--legacy-peer-deps');
  const argon2Loads = spawnSync('node', ['-e', 'require("argon2")'], { cwd: server, env }).status === 0;
  if (!argon2Loads) npm(server, 'rebuild', 'argon2');
  try {
    npm(vscode, 'rebuild', '@vscode/spdlog');
  } catch {
    console.warn(
      'Could not compile spdlog (it needs python3, make and g++). The workbench runs, but writes no log files.',
    );
  }
  lendRipgrep(path.join(vscode, 'node_modules/@vscode/ripgrep'));
}

/** Older releases download ripgrep at install time. */
function lendRipgrep(ripgrepPackage: string): void {
  if (!fs.existsSync(ripgrepPackage)) return;
  const ripgrep = findOnPath(['rg']);
  if (!ripgrep) throw new Error('This code-server release needs ripgrep (`rg`) on PATH.');
  fs.mkdirSync(path.join(ripgrepPackage, 'bin'), { recursive: true });
  fs.symlinkSync(ripgrep, path.join(ripgrepPackage, 'bin/rg'));
}
