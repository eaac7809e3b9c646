import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Data flows kernel -> core -> report and batch -> apps. Each layer is barred from what is not below it. */
const forbid = (files, group) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { group, message: 'This import runs against the layers: see docs/architecture.md.' },
          { regex: '^\\.\\./.*/(src|assembly)/', message: 'Import another package by its name.' },
        ],
      },
    ],
  },
});
const own = (...names) => names.map((name) => `@ratio-uncertainty/${name}`);
const apps = own('cli', 'widget', 'service');

export default defineConfig(
  { ignores: ['**/dist/', '**/generated/', '**/.turbo/'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['{packages,apps}/*/src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  // AssemblyScript has exact 64-bit integer literals.
  { files: ['packages/kernel/assembly/**'], rules: { 'no-loss-of-precision': 'off' } },
  forbid(['packages/kernel/src/**'], ['node:*', 'ratio-uncertainty', '@ratio-uncertainty/*']),
  forbid(['packages/core/src/**'], ['node:*', ...own('report', 'batch'), ...apps]),
  forbid(['packages/report/src/**'], ['node:*', ...own('kernel', 'batch'), ...apps]),
  forbid(['packages/batch/src/**'], [...own('kernel'), ...apps]),
  forbid(['apps/{cli,service}/src/**'], [...own('kernel'), ...apps]),
  forbid(['apps/widget/src/**'], ['node:*', ...own('kernel', 'batch'), ...apps]),
);
