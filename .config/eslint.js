import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder imports only from the folders before it, so the source has no cycles between them.
const LAYERS =
  'core locale zone calendar number pattern date interval relative date-parser names duration message intl react cli'.split(
    ' ',
  );
// Only a path that climbs all the way to `src` names a layer: src/number has a folder `pattern` of its own.
const DEPTHS = [1, 2, 3];
const importsRunOneWay = LAYERS.slice(0, -1).flatMap((layer, index) =>
  DEPTHS.map((depth) => ({
    files: [`src/${layer}${'/*'.repeat(depth)}`],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(\\.\\./){${depth}}(${LAYERS.slice(index + 1).join('|')})/`,
              allowTypeImports: layer === 'core',
              message: `src/${layer} may import only from earlier layers.`,
            },
          ],
        },
      ],
    },
  })),
);

export default defineConfig(
  globalIgnores(['dist', 'docs/reference', 'coverage']),
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: ['error', 'smart'], 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [typescript.configs.strict],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      'no-restricted-syntax': [
        'error',
        { selector: 'StaticBlock', message: "React Native's Babel preset refuses static blocks." },
      ],
      // Overloads mirror ICU4J's, each with its own documentation.
      '@typescript-eslint/unified-signatures': 'off',
      // Indexed access is checked; `!` marks the places where the index is known to be in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  { files: ['docs/examples/vite/**'], languageOptions: { globals: globals.browser } },
  importsRunOneWay,
);
