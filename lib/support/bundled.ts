// An ES module has no `require`, so in a bundle of that format every CommonJS package, ours and the
// drivers among them, dies when it asks for a part of Node. esbuild's stand-in looks for a global
// `require` before it throws. One is supplied here, and only where the program could not go on.
try {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- tries the bundler's stand-in
  require('node:path')
} catch {
  const { createRequire } = process.getBuiltinModule('node:module')
  const { resolve } = process.getBuiltinModule('node:path')
  // Packages that were left out of the bundle are looked for beside the script that Node started.
  globalThis.require = createRequire(resolve(process.argv[1] ?? 'main.js'))
}
