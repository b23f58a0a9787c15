import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const typeChecked = ['packages/*/src/**/*.ts', 'tools/*/src/**/*.ts'];

const ownStatement = ':not(ExpressionStatement, ForStatement)';

/** One effect a statement. A lazy `return (cache ??= make())` is the one assignment that may stand inside an expression. */
const plainCode = {
  'no-cond-assign': ['error', 'always'],
  'no-multi-assign': 'error',
  'no-nested-ternary': 'error',
  'no-sequences': ['error', { allowInParentheses: false }],
  'no-restricted-syntax': [
    'error',
    { selector: `${ownStatement} > UpdateExpression`, message: 'Count in a statement of its own.' },
    {
      selector: 'ForStatement > :matches(UpdateExpression, AssignmentExpression).test',
      message: 'A condition has no effect.',
    },
    {
      selector: `${ownStatement} > AssignmentExpression[operator!='??=']`,
      message: 'Assign in a statement of its own.',
    },
    {
      selector: `${ownStatement}:not(ReturnStatement, ArrowFunctionExpression) > AssignmentExpression[operator='??=']`,
      message: 'Assign in a statement of its own.',
    },
    {
      selector: 'CallExpression[callee.object.regex] > UnaryExpression[operator="typeof"]',
      message: 'Compare the type.',
    },
  ],
};

export default defineConfig(
  { ignores: ['**/dist/', '**/.next/', '**/fixtures/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    files: typeChecked,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      ...plainCode,
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    // These run in browsers too.
    files: ['packages/*/src/**/*.ts'],
    ignores: ['packages/{catalog,cli}/**', 'packages/*/src/node.ts', 'packages/*/src/node/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'window', 'document'],
    },
  },
);
