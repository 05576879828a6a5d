import { URI } from 'langium';
import { expect, test } from 'vitest';
import { pathWithin } from '../../src/extension/uri-paths';

// Langium's URI is VS Code's own class, published as a package.
test.each([
  ['file:///C:/work/a.fsa', 'file:///c%3A/work/a.fsa', ''],
  ['file:///c:/my work', 'file:///C:/my work/hw/a.fsa', '/hw/a.fsa'],
  ['vscode-vfs://host/work', 'vscode-vfs://host/work/a.fsa?ref', '/a.fsa'],
  ['file:///work', 'file:///workshop/a.fsa', undefined],
  ['file:///work', 'file:///Work/a.fsa', undefined],
  ['file://one/work', 'file://other/work/a.fsa', undefined],
  ['file:///work', 'tmp:///work/a.fsa', undefined],
])('within %s, the path of %s is %j', (outer, uri, rest) => {
  expect(pathWithin(URI.parse(outer), URI.parse(uri))).toBe(rest);
});
