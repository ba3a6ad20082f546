import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Which folders of `src` each folder may import. docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  school: [],
  review: ['school'],
  engine: ['school'],
  solvers: ['engine'],
  runs: ['solvers', 'engine', 'school'],
  formats: ['school', 'review'],
  messages: [],
  app: ['school', 'review', 'engine', 'runs', 'formats', 'messages'],
  cli: ['school', 'review', 'engine', 'solvers', 'runs', 'formats', 'messages'],
};
const FOLDERS = [...Object.keys(MAY_IMPORT), 'testing'];
const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**'];
const DOM_GLOBALS = ['window', 'document', 'navigator', 'localStorage', 'indexedDB', 'location'];
const NODE_GLOBALS = ['process', 'Buffer', 'require', '__dirname'];

const WORDED_PROPS = 'aria-label|alt|title|label|placeholder|description';
const LITERAL_TEXT = [
  'JSXText[value=/\\p{L}/u]',
  ':matches(JSXElement, JSXFragment) > JSXExpressionContainer > Literal[value=/\\p{L}/u]',
  `JSXAttribute[name.name=/^(${WORDED_PROPS})$/] > Literal[value=/\\p{L}/u]`,
].map((selector) => ({ selector, message: 'Text that a user sees comes from src/messages.' }));

function layer(folder) {
  const barred = FOLDERS.filter((other) => other !== folder && !MAY_IMPORT[folder].includes(other));
  // A folder's own subfolder may share a name with a layer, so the path must climb out to `src`.
  const atDepth = (depth) => {
    const climb = `^(\\.\\./){${depth + 1}}(${barred.join('|')})(/|$)`;
    const message = `${folder} may import only: ${MAY_IMPORT[folder].join(', ') || 'itself'}.`;
    const patterns = [{ regex: climb, message, allowTypeImports: folder === 'messages' }];
    if (folder !== 'cli') patterns.push({ regex: '^node:', message: 'Only cli knows Node.' });
    if (folder !== 'app') patterns.push({ regex: '^(react|zustand)', message: 'Only app knows React.' });
    const foreign = [...(folder === 'app' ? [] : DOM_GLOBALS), ...(folder === 'cli' ? [] : NODE_GLOBALS)];
    return {
      files: [`src/${folder}/${'*/'.repeat(depth)}*.{ts,tsx}`],
      ignores: TESTS,
      rules: {
        '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
        'no-restricted-globals': ['error', ...foreign],
        'no-restricted-syntax': [
          'error',
          { selector: `ImportExpression[source.value=/${climb.replaceAll('/', '\\u002F')}/]`, message },
          ...(folder === 'app' ? LITERAL_TEXT : []),
        ],
      },
    };
  };
  return [0, 1, 2, 3].map(atDepth);
}

export default defineConfig(
  { ignores: ['dist', '.cache', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['{src,scripts}/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines': ['error', { max: 400, skipBlankLines: true, skipComments: true }],
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['src/app/**'], ...reactHooks.configs.flat.recommended },
  Object.keys(MAY_IMPORT).flatMap(layer),
);
