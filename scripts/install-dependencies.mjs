// Plain JavaScript, because it runs before any tool is installed.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';

/** @type {{ devDependencies: Record<string, string> }} */
const { devDependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'));

/** @type {(dependency: [name: string, version: string]) => boolean} */
const isInstalled = ([name, version]) => {
  const manifest = `node_modules/${name}/package.json`;
  return fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest, 'utf8')).version === version;
};

/** An npm that runs this script hands down its own settings, such as the `-g` of `npm install -g .`. */
const IN_THIS_FOLDER = ['--global=false', '--location=project', '--dry-run=false'];

if (!Object.entries(devDependencies).every(isInstalled)) {
  // Without scripts, since `prepare` would start this build a second time. No dependency needs its own.
  const install = ['ci', '--include=dev', '--ignore-scripts', ...IN_THIS_FOLDER];
  execFileSync(process.execPath, [process.env.npm_execpath ?? '', ...install], { stdio: 'inherit' });
}
