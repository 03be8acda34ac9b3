import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

const NODE = {
  regex: `^(node:.*|electron|better-sqlite3|ws|${builtinModules.join('|')})$`,
  message: 'This folder runs without Node.',
};

/** What the renderer may run from the other folders: declarations and pure helpers. */
const PURE_MODULES = [
  'emulator/devices/',
  'emulator/hex.ts',
  'instruments/parts/declaration.ts',
  'instruments/units/',
  'instruments/export/table.ts',
  'instruments/terminal/text.ts',
  'instruments/.*/messages.ts',
  'projects/checks/(kinds|results|wording|words).ts',
  'projects/description/(description|named-files).ts',
  'projects/firmware/language/',
  'projects/text/',
  'main/messages.ts',
  'main/transport/',
  // These are in the renderer's own folder of that name.
  'projects/(commands.ts|[\\w-]+.svelte)',
];

const folders = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'Imports point one way: see docs/architecture.md.',
});

const layer = (folder, patterns, rules = {}) => ({
  files: [`${folder}/**`],
  ignores: ['**/*.test.ts'],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }], ...rules },
});

const NO_HOST = {
  'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document', 'setTimeout'],
  'no-restricted-properties': [
    'error',
    { object: 'Math', property: 'random', message: 'A run depends on its seed alone.' },
    { object: 'Date', property: 'now', message: 'A run knows simulated time alone.' },
  ],
};

export default defineConfig(
  { ignores: ['out/', 'dist/', 'test-results/', 'playwright-report/'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver()],
      'import-x/extensions': ['.ts', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
    },
    rules: {
      eqeqeq: 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['main/start/*.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['{emulator,instruments,projects,main/cli}/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            '[property.name="withResolvers"], [object.name="Object"][property.name="groupBy"]',
          message: 'Node 20 runs this code: see main/start/node-20.js.',
        },
      ],
    },
  },
  layer('emulator', [NODE, folders('instruments', 'projects', 'main', 'renderer')], NO_HOST),
  layer('instruments', [NODE, folders('projects', 'main', 'renderer')], NO_HOST),
  layer('projects', [folders('main', 'renderer')]),
  layer('main', [folders('renderer')]),
  layer('renderer', [
    NODE,
    {
      regex: `^(\\.\\./)+(?!${PURE_MODULES.join('|')})(emulator|instruments|projects|main)/`,
      allowTypeImports: true,
      message: 'The renderer takes types, declarations and pure helpers, never the running bench.',
    },
  ]),
);
