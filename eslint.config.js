import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { oneWay } from './scripts/layers.js';

const only = (folder, group) => ({ group, message: `Only src/${folder}/ may import this.` });
const toolkit = only('action', ['@actions/*']);
const octokit = only('github', ['@octokit/*']);
const grayMatter = {
  group: ['gray-matter'],
  message: 'Go through src/skill/yaml-fields.ts, which keeps it from running code.',
};
const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  { ignores: ['dist/', 'fixtures/'] },
  js.configs.recommended,
  { files: ['**/*.js', '**/*.cjs'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { layers: { rules: { 'one-way': oneWay } } },
    rules: {
      ...restrict(toolkit, octokit, grayMatter),
      'layers/one-way': 'error',
      'no-console': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['src/action/**'], rules: restrict(octokit, grayMatter) },
  { files: ['src/github/**'], rules: restrict(toolkit, grayMatter) },
  { files: ['src/skill/yaml-fields.ts'], rules: restrict(toolkit, octokit) },
);
