import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** What each layer may import from the others. Data flows one way, from text to what is shown. */
const LAYERS = {
  core: [],
  syntax: ['core'],
  diagram: ['core'],
  explain: ['core', 'diagram'],
  formats: ['core', 'diagram', 'explain'],
  edits: ['core', 'syntax'],
  checker: ['core', 'syntax', 'edits'],
  grading: ['core', 'syntax', 'diagram', 'formats', 'checker'],
  protocol: ['core', 'edits', 'diagram', 'explain', 'formats'],
  server: ['core', 'syntax', 'edits', 'diagram', 'explain', 'formats', 'checker', 'grading', 'protocol'],
  extension: ['edits', 'formats', 'grading', 'protocol'],
  preview: ['core', 'edits', 'diagram', 'explain', 'formats', 'protocol'],
  'layout-worker': ['diagram', 'protocol'],
  library: ['core', 'syntax', 'formats', 'checker', 'grading'],
  cli: ['core', 'syntax', 'diagram', 'explain', 'formats', 'checker', 'grading', 'server'],
};

/** The layers that may use each part of the outside world. */
const OUTSIDE = [
  { regex: '^(langium|chevrotain)', layers: ['syntax', 'server'] },
  { regex: '^vscode$|^vscode-languageclient', layers: ['extension'] },
  { regex: '^vscode-languageserver', layers: ['server'], allowTypeImports: true },
  { regex: '^node:|/node$', layers: ['cli'] },
];

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const others = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const outside = OUTSIDE.filter(({ layers }) => !layers.includes(layer)).map(({ regex, allowTypeImports }) => ({
    regex,
    allowTypeImports,
    message: `It is not for ${layer}.`,
  }));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${others.join('|')})/`,
      message: `${layer} may import only from: ${allowed.join(', ') || 'itself'}.`,
    },
    ...outside,
  ];
  const globals = [
    ...(layer === 'cli' ? [] : ['process', 'Buffer']),
    ...(layer === 'preview' ? [] : ['window', 'document']),
  ];
  return {
    files: [`src/${layer}/**`],
    // Only entry points know whether they run in Node or in a browser.
    ignores: ['src/*/main-node.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...globals],
    },
  };
});

/** One thought a line. */
const READABLE = {
  curly: ['error', 'multi-line'],
  'no-nested-ternary': 'error',
  // Prettier wraps code, but not comments.
  'max-len': ['error', { code: 1000, comments: 120 }],
  'no-restricted-syntax': [
    'error',
    {
      selector: 'VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression]',
      message: 'Give each variable a declaration of its own.',
    },
    {
      selector: ':not(ExpressionStatement, ForStatement, ArrowFunctionExpression) > AssignmentExpression',
      message: 'Give this assignment a statement of its own.',
    },
    {
      selector: 'UnaryExpression[operator=void] > :matches(LogicalExpression, ConditionalExpression)',
      message: 'Write this choice of effects as an `if`.',
    },
  ],
};

export default defineConfig(
  { ignores: ['dist', 'src/syntax/generated', '.stryker-tmp'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-undef': 'off', ...READABLE } },
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
    },
  },
  // VS Code loads this extension of the tests as it is, and 1.93 takes only CommonJS.
  { files: ['test/e2e/support/stagehand/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  layerRules,
);
