import js from '@eslint/js'
import globals from 'globals'
import tseslint from 'typescript-eslint'

/** The folders of lib/ that each folder may import, besides `support`. */
const mayImport = {
  support: [],
  imports: [],
  plan: [],
  transport: [],
  fast: ['plan'],
  yoga: ['fast'],
  apollo: ['fast'],
  binding: ['plan', 'transport', 'imports'],
  schema: ['binding', 'plan', 'transport', 'imports'],
  loader: ['schema', 'imports'],
  generate: ['schema', 'binding', 'plan', 'transport', 'imports'],
  studio: ['database', 'transport'],
  upgrade: ['generate', 'imports'],
  database: ['binding', 'plan', 'transport', 'imports'],
}

const importDirections = Object.entries(mayImport).map(([folder, allowed]) => {
  const forbidden = [...Object.keys(mayImport), 'cli'].filter(
    (other) => other !== folder && other !== 'support' && !allowed.includes(other),
  )
  const regex = `^(\\.\\./)+(${forbidden.join('|')})(/|$)`
  const message = `lib/${folder} may import only: ${['support', ...allowed].join(', ')}.`
  return {
    files: [`lib/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\/')}/]`, message },
      ],
    },
  }
})

export default tseslint.config(
  { ignores: ['dist', '**/node_modules', '**/generated'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['lib/**/*.ts', 'studio/**/*.{ts,tsx}'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  importDirections,
)
