import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Lowest first: a folder may import only from the rows above its own.
const LAYERS = [
  ['util'],
  ['diagnostics', 'cache'],
  ['files', 'dates'],
  ['content', 'themes'],
  ['sources', 'query'],
  ['router', 'bookmarks'],
  ['api', 'context'],
  ['meta', 'images', 'plugins', 'ghost-assets'],
  ['helpers', 'feeds'],
  ['site', 'analysis'],
  ['render', 'scenarios'],
  ['inventory', 'links', 'email'],
  ['server', 'build', 'reporters', 'testing'],
  ['snapshot', 'check', 'deploy'],
  ['admin', 'preview', 'lsp'],
  ['cli'],
];

const importDirection = LAYERS.flatMap((row, index) =>
  row.map((folder) => {
    const banned = LAYERS.slice(index)
      .flat()
      .filter((other) => other !== folder);
    const pattern = {
      regex: `^(\\.\\./)+(${banned.join('|')})/`,
      message: `src/${folder} may import only from the layers above it in eslint.config.mjs.`,
    };
    return {
      files: [`src/${folder}/**/*.ts`],
      rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
    };
  }),
);

export default tseslint.config(
  { ignores: ['**/dist', 'coverage'] },
  js.configs.recommended,
  ...tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'editors/*/src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
    },
  },
  ...importDirection,
  {
    files: ['**/*.js', '**/*.cjs'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['assets/**/*.js', 'fixtures/themes/**/*.js'],
    languageOptions: { sourceType: 'script', globals: globals.browser },
  },
  { files: ['test/**'], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
);
