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

if (!Object.entries(devDependencies).every(isInstalled)) {
  // Without scripts, since `prepare` would start this build a second time. No dependency needs its own.
  execFileSync(process.execPath, [process.env.npm_execpath ?? '', 'ci', '--include=dev', '--ignore-scripts'], {
    stdio: 'inherit',
  });
}
