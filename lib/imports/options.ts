import { BinderyError } from '../support/errors'

/** How `# import` lines are resolved. */
export interface ImportOptions {
  /**
   * The folder that a relative schema path, and the import paths in SDL given as text, start from.
   * Default: the working directory.
   */
  baseDir?: string
  /** Lets `# import *` bring the file's root fields too, as in graphql-import 1.0. Default: false. */
  mergeRootFields?: boolean
  /**
   * Whether a hidden field also leaves imported filters, orderings, selectors, aggregates and write
   * inputs. With `false`, clients can work out its value through them. Default: true.
   */
  prune?: boolean
  /** Gets each warning, such as a name that no longer exists. Default: `process.emitWarning`. */
  onWarning?: (message: string) => void
}

/** {@link ImportOptions}, and what only Bindery's own callers pass. */
export interface ImportSettings extends ImportOptions {
  /** SDL by name, which an import line may give in place of a path. */
  schemas?: Readonly<Record<string, string>>
  /** Gets the absolute path of each file before it is read, a missing one too, for watching. */
  onFile?: (path: string) => void
}

/** Checks the options and fills in their defaults. Other keys may belong to the caller. */
export function withDefaults(options: ImportSettings): Required<ImportSettings> {
  const settings = {
    schemas: options.schemas ?? {},
    baseDir: options.baseDir ?? '.',
    mergeRootFields: options.mergeRootFields ?? false,
    prune: options.prune ?? true,
    onWarning: options.onWarning ?? emitWarning,
    onFile: options.onFile ?? (() => {}),
  }
  const expected = {
    schemas: 'object',
    baseDir: 'string',
    mergeRootFields: 'boolean',
    prune: 'boolean',
    onWarning: 'function',
  }
  for (const [name, type] of Object.entries(expected)) {
    const actual = typeof settings[name as keyof typeof expected]
    if (actual === type) continue
    throw new BinderyError('BAD_OPTION', `"${name}" must be of type ${type}, not ${actual}.`)
  }
  return settings
}

function emitWarning(message: string): void {
  process.emitWarning(message, 'BinderyWarning')
}
