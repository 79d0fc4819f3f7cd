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

/** The same for the folders of lib/database/. `execute`, `server` and `webhooks` stand above them all. */
const withinDatabase = {
  datamodel: [],
  config: ['datamodel', 'dialects'],
  api: ['datamodel'],
  dialects: ['datamodel'],
  rules: ['datamodel', 'api'],
  transactions: ['dialects'],
  sql: ['datamodel', 'api', 'dialects', 'rules'],
  read: ['datamodel', 'api', 'dialects', 'rules', 'sql', 'transactions'],
  events: ['datamodel', 'dialects', 'rules', 'sql', 'read'],
  write: ['datamodel', 'api', 'dialects', 'rules', 'sql', 'transactions', 'read', 'events'],
  catalog: ['datamodel', 'dialects'],
  inspect: ['datamodel', 'dialects', 'catalog'],
  introspect: ['datamodel', 'dialects', 'catalog', 'inspect'],
  migrate: ['datamodel', 'dialects', 'catalog', 'inspect'],
  ndf: ['datamodel', 'api', 'dialects', 'catalog', 'write'],
}

const outside = (folder) =>
  [...Object.keys(mayImport), 'cli'].filter(
    (other) => ![folder, 'support', ...mayImport[folder]].includes(other),
  )

function direction(folder, allowed, forbidden) {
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
}

const importDirections = [
  ...Object.entries(mayImport).map(([folder, allowed]) =>
    direction(folder, allowed, outside(folder)),
  ),
  ...Object.entries(withinDatabase).map(([folder, allowed]) => {
    const siblings = [...Object.keys(withinDatabase), 'execute', 'server', 'webhooks']
    const forbidden = siblings.filter((other) => other !== folder && !allowed.includes(other))
    return direction(`database/${folder}`, allowed, [...outside('database'), ...forbidden])
  }),
]

export default tseslint.config(
  { ignores: ['dist', '.ci/programs', '**/node_modules', '**/generated'] },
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
