import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const require = createRequire(import.meta.url)
const source = (path) => fileURLToPath(new URL(`lib/${path}`, import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      // Vite would pick graphql's ES build while Node gives packages the CommonJS one.
      { find: /^graphql$/, replacement: require.resolve('graphql') },
      { find: /^graphql-bindery$/, replacement: source('index.ts') },
      { find: /^graphql-bindery\/database$/, replacement: source('database/index.ts') },
    ],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{peers,package,soak}/**'],
        },
      },
      ...['peers', 'package', 'soak'].map((name) => ({
        extends: true,
        test: { name, include: [`test/${name}/**/*.test.ts`] },
      })),
    ],
  },
})
