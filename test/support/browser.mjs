import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The path of Chromium: `CHROMIUM` if that is set, and otherwise the first on the PATH, if any. */
export const chromiumPath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find(isProgram)

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK)
    return true
  } catch {
    return false
  }
}
