import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each folder of `src` may import, besides itself and `generated`. */
const jobs = ['merge', 'review', 'export', 'metrics', 'tags'];
const belowJobs = ['pages', 'search', 'ocrd', 'align', 'inputs', 'formats', 'text', 'base'];
const layers = {
  cli: [...jobs, ...belowJobs],
  ...Object.fromEntries(jobs.map((job) => [job, belowJobs])),
  pages: ['ocrd', 'inputs', 'formats', 'text', 'base'],
  search: ['align', 'inputs', 'formats', 'text', 'base'],
  ocrd: ['formats', 'text', 'base'],
  align: ['text', 'base'],
  inputs: ['formats', 'text', 'base'],
  formats: ['text', 'base'],
  text: ['base'],
  base: [],
};

function importsPointDownward([layer, allowed]) {
  const forbidden = Object.keys(layers).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+((${forbidden.join('|')})/|index\\.js$)`,
      message: 'Imports point downward only: see docs/architecture.md.',
    },
    ...(layer === 'align'
      ? [
          {
            regex: '^node:|/(read-file|write-file|thread-pool)\\.js$',
            message: 'No I/O and no threads in align.',
          },
        ]
      : []),
  ];
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist', 'src/generated', '.cache', 'test/fixtures'] },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['**/*.{js,ts}', 'bin/nmalign', 'bin/ocrd-nmalign-merge'],
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'prefer-const': 'error' },
  },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  Object.entries(layers).map(importsPointDownward),
);
