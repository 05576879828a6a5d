import { expect, test } from 'vitest';
import { blocks, load } from '../support/manual';

const { contributes } = JSON.parse(load('package.json'));
const [{ steps }] = contributes.walkthroughs;

test("a default outside [fsa] takes the place of nobody else's", () => {
  const { '[fsa]': own, ...others } = contributes.configurationDefaults;
  expect(own).toBeDefined();
  // VS Code's default for this one is empty. Extensions' defaults are merged by key, and others use `rules`.
  expect(others).toEqual({ 'editor.semanticTokenColorCustomizations': { '[*]': expect.anything() } });
});

test('the walkthrough is completed only by events that VS Code knows', () => {
  const known = /^(?:onCommand|onContext|onLink|onView|onSettingChanged|extensionInstalled):|^onStepSelected$/;
  expect(steps.flatMap((step) => step.completionEvents ?? []).filter((event) => !known.test(event))).toEqual([]);
});

test.each(steps)('the step $id has a button, since a narrow group hides its page', ({ id, description }) => {
  expect(description).toMatch(/^\[.*\]\(command:fsa\./m);
  const opensExample = decodeURIComponent(description).includes(`fsa.openExample?["${id}"]`);
  const hasExample = blocks(`media/walkthrough/${id}.md`, 'fsa').length > 0;
  // The first step's example is what Open Preview falls back on.
  expect(opensExample || id === 'write').toBe(hasExample);
});
