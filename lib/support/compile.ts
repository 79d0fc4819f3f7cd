let forbidden = false

/** Runs `body` with `scope` as its variables. Gives undefined where the runtime forbids generating code. */
export function compile<Made>(body: string, scope: Record<string, unknown>): Made | undefined {
  if (forbidden) return undefined
  try {
    const make = new Function(...Object.keys(scope), `'use strict'; ${body}`)
    return make(...Object.values(scope)) as Made
  } catch (error) {
    forbidden = error instanceof EvalError
    return undefined
  }
}
