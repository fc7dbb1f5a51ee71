import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbidImports = (group, message) => ({ 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] });

export default defineConfig(
  { ignores: ['.cache', '.vscode-test', 'dist', 'out', 'samples'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.node, ...globals.mocha } } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { rules: { eqeqeq: 'error', 'no-control-regex': 'off' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      'no-console': 'error',
    },
  },
  {
    files: ['src/core/**'],
    rules: forbidImports(['vscode', 'node:*', '**/editor/**', '**/panel/**', '**/webview/**'], 'The core is pure.'),
  },
  {
    files: ['src/worker/**'],
    rules: forbidImports(['vscode', '**/editor/**', '**/panel/**'], 'A worker thread has no editor.'),
  },
  {
    files: ['src/webview/**'],
    rules: forbidImports(['vscode', 'node:*', '**/editor/**'], 'The page runs in a browser.'),
  },
);
