import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each folder of `src` may import, besides itself and `generated`. */
const jobs = ['merge', 'review', 'export', 'metrics', 'tags'];
const belowJobs = ['scans', 'pdf', 'pages', 'search', 'ocrd', 'align', 'inputs', 'formats', 'text', 'base'];
const layers = {
  cli: ['link', ...jobs, ...belowJobs],
  link: ['merge', ...belowJobs],
  ...Object.fromEntries(jobs.map((job) => [job, belowJobs])),
  scans: ['pdf', 'pages', 'inputs', 'formats', 'text', 'base'],
  pdf: ['pages', 'inputs', 'formats', 'text', 'base'],
  pages: ['ocrd', 'inputs', 'formats', 'text', 'base'],
  search: ['align', 'inputs', 'formats', 'text', 'base'],
  ocrd: ['formats', 'text', 'base'],
  align: ['text', 'base'],
  inputs: ['formats', 'text', 'base'],
  formats: ['text', 'base'],
  text: ['base'],
  base: [],
};

/** These folders touch no file system. They import only the modules below, which are held to the same rule. */
const pureLayers = ['align', 'formats', 'text'];
const pureBase = ['errors', 'limits', 'phrases', 'load', 'ordered-json', 'printable', 'shared', 'zip/read'];
const pureNode = ['buffer', 'path', 'vm', 'zlib'];

function importsPointDownward([layer, allowed]) {
  const forbidden = Object.keys(layers).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+((${forbidden.join('|')})/|index\\.js$)`,
      message: 'Imports point downward only: see docs/architecture.md.',
    },
    ...(pureLayers.includes(layer) ? noFileSystem('(\\.\\./)+base/') : []),
    ...(layer === 'align' ? [{ regex: '^node:', message: 'The aligner needs no module of Node.' }] : []),
  ];
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** Allows only the pure modules of Node, and of `base`, whose path matches `pathToBase`. */
function noFileSystem(pathToBase) {
  const message = 'This code must touch neither files nor threads: see docs/architecture.md.';
  return [
    { regex: `^node:(?!(${pureNode.join('|')})$)`, message },
    { regex: `^${pathToBase}(?!(${pureBase.join('|')})\\.js$)`, message },
  ];
}

const pureBaseFiles = pureBase.map((name) => `src/base/${name}.ts`);
const pureCode = [
  {
    files: pureBaseFiles,
    rules: { 'no-restricted-imports': ['error', { patterns: noFileSystem('\\.\\.?/') }] },
  },
  {
    files: [...pureLayers.map((layer) => `src/${layer}/**`), ...pureBaseFiles],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'ImportExpression', message: 'Import statically, so that the import can be checked.' },
        {
          selector:
            ':matches(ImportDeclaration, CallExpression[callee.name=load]) > Literal[value=/^(node:)?fs(.promises)?$/]',
          message: 'This code must not touch files.',
        },
      ],
    },
  },
];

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
  pureCode,
);
