import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

// A package imports only from those before it.
const layers = [
  'core',
  'linalg',
  'dists',
  'truncnorm',
  'copula-updates',
  'stick-breaking',
  'sun',
  'variational',
  'mcmc-coupling',
];
const tests = ['**/*.test.ts', '**/*.slow.ts', '**/testing/**'];

/** @type {(name: string, allowed: string[], forNode?: string[]) => import('eslint').Linter.Config[]} */
function layerRule(name, allowed, forNode = []) {
  const upward = {
    regex: `^@finetti/(?!(${allowed.join('|')})(/|$))`,
    message: `${name} may import from: ${allowed.join(', ') || 'no other package'}.`,
  };
  const sideways = {
    regex: `^(\\.\\./)+(packages/)?(${layers.join('|')})/(src|dist)/`,
    message: 'Import another package by its name.',
  };
  const upwardByPath = {
    regex: `^(\\.\\./)+(${layers.filter((layer) => !allowed.includes(layer)).join('|')})/`,
    message: upward.message,
  };
  const nodeOnly = { regex: '^node:', message: 'Packages must also run in browsers.' };
  const files = [`packages/${name}/**/*.ts`];
  return [
    { files, rules: { 'no-restricted-imports': ['error', { patterns: [upward, sideways] }] } },
    {
      files,
      ignores: [...tests, ...forNode],
      rules: { 'no-restricted-imports': ['error', { patterns: [upward, sideways, nodeOnly] }] },
    },
    // AssemblyScript cannot resolve a package's name, so kernels reach lower packages by path.
    {
      files: [`packages/${name}/kernels/**/*.ts`],
      rules: { 'no-restricted-imports': ['error', { patterns: [upwardByPath] }] },
    },
  ];
}

export default defineConfig(
  { ignores: ['**/dist/', '**/*.generated.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  { files: ['**/*.cjs'], languageOptions: { sourceType: 'commonjs' } },
  {
    files: ['**/*.ts'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  layers.flatMap((name, i) => layerRule(name, layers.slice(0, i))),
  layerRule('parallel', ['core'], ['**/thread.ts', '**/threads/**', '**/queue/**']),
);
