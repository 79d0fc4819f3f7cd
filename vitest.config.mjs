import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { leftOutReporter } from './test/support/left-out.mjs'

const require = createRequire(import.meta.url)
const source = (path) => fileURLToPath(new URL(`lib/${path}`, import.meta.url))

/** Node cannot `require` TypeScript, so in tests a lazy `require` within lib/ becomes an import. */
const eagerRequire = {
  name: 'eager-require',
  transform(code, id) {
    const [call, path] =
      (id.includes('/lib/') && /require\((["']\.[\w./-]+["'])\)/.exec(code)) || []
    if (!call || !id.endsWith('.ts')) return undefined
    return {
      code: `import * as required from ${path};${code.replace(call, 'required')}`,
      map: null,
    }
  },
}

/** They drive a browser, run whole projects or wait out time limits, which would double the time of `npm test`. */
const JOURNEYS = [
  'studio/browser',
  'cli/init',
  'docs/tutorial',
  'docs/bundling',
  'database/dialects/silence',
].map((name) => `test/${name}.test.ts`)

/** The longest runs of random cases and of commands. With them, `npm test` on three databases would pass five minutes. */
const LONG = [
  'cli/generate',
  'docs/generate',
  'docs/serve',
  'imports/generated',
  'imports/hiding-properties',
  'database/property/rules',
  'database/migrate/random-changes',
  'database/introspect/property',
].map((name) => `test/${name}.test.ts`)

export default defineConfig({
  plugins: [eagerRequire],
  resolve: {
    alias: [
      // Vite would pick graphql's ES build while Node gives packages the CommonJS one.
      { find: /^graphql$/, replacement: require.resolve('graphql') },
      { find: /^graphql-bindery$/, replacement: source('index.ts') },
      { find: /^graphql-bindery\/(database|yoga|apollo)$/, replacement: source('$1/index.ts') },
    ],
  },
  test: {
    reporters: ['default', leftOutReporter],
    maxWorkers: '100%',
    restoreMocks: true,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'main',
          // Loading lib/ afresh for each file takes longer than most files' tests.
          isolate: false,
          include: ['test/**/*.test.ts'],
          exclude: ['test/{peers,package,soak}/**', ...JOURNEYS, ...LONG],
        },
      },
      { extends: true, test: { name: 'long', isolate: false, include: LONG } },
      { extends: true, test: { name: 'journeys', include: JOURNEYS } },
      ...['peers', 'package', 'soak'].map((name) => ({
        extends: true,
        test: { name, include: [`test/${name}/**/*.test.ts`] },
      })),
    ],
  },
})
