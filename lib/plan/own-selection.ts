import { Kind, parse, visit } from 'graphql'
import type {
  DocumentNode,
  FragmentDefinitionNode,
  InlineFragmentNode,
  OperationDefinitionNode,
  SelectionNode,
  SelectionSetNode,
} from 'graphql'
import { BoundedCache } from '../support/bounded-cache'
import { BinderyError, messageOf } from '../support/errors'
import { didYouMean } from '../support/near-name'

/*
 * An "own" selection is one that the application wrote, not a client: a selection string, an added
 * fragment, or what a computed field needs. It is read against the upstream schema, so it may name
 * hidden fields, and its mistakes are errors rather than fields that stay local.
 */

interface Parsed {
  readonly selection: InlineFragmentNode
  readonly variables: readonly string[]
}

const OWN = Symbol('own')
const parsed = new BoundedCache<string, Parsed>(250_000, (text) => text.length + 100)

export function isOwn(node: SelectionNode): boolean {
  return OWN in node
}

/**
 * Parses `{ a b }`, `... on T { a b }` or `fragment F on T { a b }`. Fragments defined after it are
 * inlined, so their names cannot collide with a client's. It may use only the variables of `operation`:
 * any other would have no value, and so drop its condition unnoticed.
 */
export function ownSelection(
  text: string,
  operation?: OperationDefinitionNode,
): InlineFragmentNode {
  const { selection, variables } = parsed.get(text) ?? parsed.set(text, read(text))
  for (const name of variables) {
    if (operation?.variableDefinitions?.some(({ variable }) => variable.name.value === name))
      continue
    throw mistake(text, `Nothing gives $${name} a value. Write the value itself, or use request().`)
  }
  return selection
}

function read(text: string): Parsed {
  const document = parseSelection(text)
  const variables: string[] = []
  visit(document, {
    VariableDefinition: () => false,
    Variable: ({ name }) => void variables.push(name.value),
  })
  return { selection: inlineFragments(document, text), variables }
}

function parseSelection(text: string): DocumentNode {
  const source = text.replace(/^(\s*)\.\.\.\s*on\b/, '$1fragment _ on')
  try {
    return parse(source, { noLocation: true })
  } catch (cause) {
    throw mistake(text, `${messageOf(cause)} Write it like "{ id author { name } }".`)
  }
}

function inlineFragments({ definitions }: DocumentNode, text: string): InlineFragmentNode {
  const fragments = new Map<string, FragmentDefinitionNode>()
  for (const definition of definitions) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION) {
      fragments.set(definition.name.value, definition)
    }
  }
  const inlined = new Map<string, SelectionSetNode | 'in progress'>()

  function convertSet(set: SelectionSetNode): SelectionSetNode {
    return { ...set, selections: set.selections.map((node) => mark(convert(node))) }
  }

  function convert(node: SelectionNode): SelectionNode {
    if (node.kind !== Kind.FRAGMENT_SPREAD) {
      return node.selectionSet ? { ...node, selectionSet: convertSet(node.selectionSet) } : node
    }
    const name = node.name.value
    const fragment = fragments.get(name)
    if (!fragment) {
      throw mistake(text, `Unknown fragment "${name}".${didYouMean(name, fragments.keys())}`)
    }
    let selectionSet = inlined.get(name)
    if (selectionSet === 'in progress') throw mistake(text, `Fragment "${name}" spreads itself.`)
    if (!selectionSet) {
      inlined.set(name, 'in progress')
      inlined.set(name, (selectionSet = convertSet(fragment.selectionSet)))
    }
    const { typeCondition } = fragment
    return { kind: Kind.INLINE_FRAGMENT, typeCondition, directives: node.directives, selectionSet }
  }

  const first = definitions[0]!
  if (!('selectionSet' in first)) throw mistake(text, 'Write fields in braces, or a fragment.')
  return mark({
    kind: Kind.INLINE_FRAGMENT,
    typeCondition: first.kind === Kind.FRAGMENT_DEFINITION ? first.typeCondition : undefined,
    selectionSet: convertSet(first.selectionSet),
  })
}

function mark<Node extends SelectionNode>(node: Node): Node {
  return { ...node, [OWN]: true }
}

function mistake(text: string, problem: string): BinderyError {
  const start = text.trim().replace(/\s+/g, ' ')
  const shown = start.length > 80 ? `${start.slice(0, 77)}...` : start
  return new BinderyError('BAD_SELECTION', `Cannot read the selection "${shown}": ${problem}`)
}
