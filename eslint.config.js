import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const folder = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'schema imports nothing of the project; extract and dataset import only schema.',
});
const pure = {
  regex: '^[^.]',
  message: 'This code runs in a browser: no Node module, no third-party import.',
};
const stage = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'A stage imports none that comes after it.',
});
const AFTER_TABLES = ['directions', 'sentences', 'edition', 'check'];
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  { ignores: ['dist/', 'dataset/data/', '**/*.generated.*'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' } },
  {
    files: ['{schema,extract,dataset,scripts}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['test/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },
  { files: ['**/*.cjs'], languageOptions: { globals: { process: 'readonly', __dirname: 'readonly' } } },
  { files: ['schema/**'], rules: forbid(folder('extract', 'dataset', 'scripts')) },
  { files: ['schema/expression/**'], rules: forbid(folder('extract', 'dataset', 'scripts'), pure) },
  { files: ['extract/**'], rules: forbid(folder('dataset', 'scripts')) },
  { files: ['extract/tables/**'], rules: forbid(folder('dataset', 'scripts'), stage(...AFTER_TABLES)) },
  {
    files: ['extract/{vocabulary,cells,blocks,grid,repair,recipe}/**'],
    rules: forbid(
      folder('dataset', 'scripts'),
      stage('facts', 'formulas', 'records', 'tables', ...AFTER_TABLES),
    ),
  },
  { files: ['dataset/**'], rules: forbid(folder('extract', 'scripts'), pure) },
);
