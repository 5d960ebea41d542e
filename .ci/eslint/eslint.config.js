// Run from the top of the project: see .ci/run.
import { readdirSync, readFileSync } from 'node:fs';
import js from '@eslint/js';
import globals from 'globals';

const REPORTS = 'visualization/report';

/** A report's scripts are joined into one page, where each sees the others' top-level names. */
const reportNames = readdirSync(REPORTS, { recursive: true })
  .filter((file) => file.endsWith('.js'))
  .flatMap((file) => [...readFileSync(`${REPORTS}/${file}`, 'utf8').matchAll(/^(?:const|let|function|class) (\w+)/gm)])
  .map(([, name]) => [name, 'writable']);

const asHtml = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
  property,
  message: "Build elements instead, so that users' text stays text.",
}));

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, echarts: 'readonly' } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-properties': ['error', ...asHtml],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  { files: ['visualization/replay/**/*.js'], languageOptions: { sourceType: 'script' } },
  {
    files: [`${REPORTS}/**/*.js`],
    languageOptions: { sourceType: 'script', globals: Object.fromEntries(reportNames) },
    rules: {
      'no-redeclare': ['error', { builtinGlobals: false }],
      'no-unused-vars': ['error', { vars: 'local' }],
    },
  },
];
