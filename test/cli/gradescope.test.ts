import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { SETUP_SCRIPT } from '../../src/grading/output/gradescope';
import { folderWith, FSA, fsa } from '../support/cli';

test('hidden assertions are one sum with no text, which shows once grades are published', () => {
  const cwd = folderWith({
    'hw.fsa': `question Q1 over {a, b}
      assert Q1 accepts "a"
      assert Q1 accepts "abba" worth 2 hidden
      assert Q1 rejects "baab" worth 4 hidden
      question Q2 over {a, b}
      assert Q2 accepts "bbbb" worth 8 hidden`,
    'submission/hw.fsa': 'regex Q1 = /a/',
  });
  const { stdout } = fsa(['grade', 'hw.fsa', 'submission', '--gradescope'], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({
    score: 5,
    tests: [
      { score: 1, visibility: 'visible' },
      { name: 'Further checks', score: 4, max_score: 14, status: 'failed', visibility: 'after_published' },
    ],
  });
  expect(stdout).not.toMatch(/abba|baab|bbbb|"hidden"/);
});

describe.runIf(process.platform === 'linux')('setup.sh', () => {
  const WORKING = `exec "${process.execPath}" "$@"`;
  const OUTDATED = 'exit 1';
  const UNLOADABLE = 'echo "version GLIBC_2.28 not found" >&2; exit 1';
  const ARCHIVE = 'node-v22-linux-x64.tar.gz';

  /** `own` is the image's Node, and `served` the one that the mock of curl brings. Nothing reaches the network. */
  function setUp(own: string, served: string, command = `require(${JSON.stringify(FSA)})`) {
    const root = folderWith({ 'source/setup.sh': SETUP_SCRIPT, 'source/fsa/fsa.js': command });
    const programs = {
      'mocks/node': own,
      'mocks/uname': 'echo x86_64',
      'mocks/curl': `file="${root}/$(basename "$2")"; if [ "$1" = -fsSLO ]; then cp "$file" .; else cat "$file"; fi`,
      'release/bin/node': served,
    };
    for (const [name, body] of Object.entries(programs)) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      fs.writeFileSync(path.join(root, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
    }
    execFileSync('tar', ['-czf', ARCHIVE, 'release'], { cwd: root });
    const sum = createHash('sha256').update(fs.readFileSync(path.join(root, ARCHIVE)));
    fs.writeFileSync(path.join(root, 'SHASUMS256.txt'), `${sum.digest('hex')}  ${ARCHIVE}\n`);
    const env = { PATH: `${root}/mocks:${process.env.PATH}`, AUTOGRADER_ROOT: root, TMPDIR: root };
    const { status, stderr } = spawnSync('bash', ['source/setup.sh'], { cwd: root, env, encoding: 'utf8' });
    return { status, stderr, hasInstalled: fs.existsSync(path.join(root, 'node')) };
  }

  test("uses the image's Node if that will do, and otherwise brings one", () => {
    expect(setUp(WORKING, UNLOADABLE)).toEqual({ status: 0, stderr: '', hasInstalled: false });
    expect(setUp(OUTDATED, WORKING)).toEqual({ status: 0, stderr: '', hasInstalled: true });
  });

  test('fails on an image that is too old for the Node that it brings, and says what to do', () => {
    expect(setUp(OUTDATED, UNLOADABLE)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/GLIBC[^]*choose Ubuntu 22\.04/),
    });
  });

  test('fails if Node runs and FSA does not', () => {
    expect(setUp(WORKING, WORKING, 'process.exit(1)').status).toBe(1);
  });
});
