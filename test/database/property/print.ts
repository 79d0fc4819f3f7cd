import { SCALARS } from './world'

export function print(selection) {
  const related = selection.map(
    ({ field, args, selection: inner, extra = '' }) =>
      `${field.name}${printArguments(args)} ${print(inner)} ${extra}`,
  )
  return `{ ${SCALARS} ${related} }`
}

export function printArguments(args) {
  const text = JSON.stringify(args)
    .replace(/"(\w+)":/g, '$1:')
    .replace(/"(\w+_(ASC|DESC))"/g, '$1')
  return text === '{}' ? '' : `(${text.slice(1, -1)})`
}
