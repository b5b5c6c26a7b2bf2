import type {Node, ObjectExpression, Program, TemplateLiteral} from 'estree'

/** The value of what only running the page could tell. */
export const UNKNOWN = Symbol('unknown')

/** The value of an expression in braces that is written out in full. A comment has `undefined`. */
export function constantOf(program: Program | null | undefined): unknown {
  if (!program) return UNKNOWN
  const [statement] = program.body
  if (!statement) return undefined
  return statement.type === 'ExpressionStatement' ? evaluate(statement.expression) : UNKNOWN
}

/** The file in `require('loader!./file').default + '#id'`, Docusaurus's form of an image. */
export function requiredFileOf(program: Program | null | undefined): string | undefined {
  const [statement] = program?.body ?? []
  const url = statement?.type === 'ExpressionStatement' ? statement.expression : undefined
  const member = url?.type === 'BinaryExpression' && isFragment(url.right) ? url.left : url
  if (member?.type !== 'MemberExpression' || nameOf(member.property) !== 'default') return undefined
  const call = member.object
  if (call.type !== 'CallExpression' || nameOf(call.callee) !== 'require') return undefined
  const request = call.arguments[0] && evaluate(call.arguments[0])
  return typeof request === 'string' ? request.split('!').at(-1) : undefined
}

function isFragment(node: Node): boolean {
  const text = evaluate(node)
  return typeof text === 'string' && (text === '' || text.startsWith('#'))
}

function evaluate(node: Node): unknown {
  switch (node.type) {
    case 'Literal':
      return 'regex' in node ? UNKNOWN : node.value
    case 'Identifier':
      return node.name === 'undefined' ? undefined : UNKNOWN
    case 'TemplateLiteral':
      return templateText(node, 'cooked')
    case 'TaggedTemplateExpression':
      return isStringRaw(node.tag) ? templateText(node.quasi, 'raw') : UNKNOWN
    case 'UnaryExpression': {
      const operand = evaluate(node.argument)
      return node.operator === '-' && typeof operand === 'number' ? -operand : UNKNOWN
    }
    case 'ObjectExpression':
      return entriesOf(node)
    default:
      return UNKNOWN
  }
}

function templateText({expressions, quasis}: TemplateLiteral, form: 'cooked' | 'raw'): unknown {
  return expressions.length === 0 ? quasis[0]?.value[form] : UNKNOWN
}

function isStringRaw(tag: Node): boolean {
  if (tag.type !== 'MemberExpression' || tag.computed) return false
  return nameOf(tag.object) === 'String' && nameOf(tag.property) === 'raw'
}

function nameOf(node: Node): string | undefined {
  return node.type === 'Identifier' ? node.name : undefined
}

/** An object as a map. An unknown entry stands alone, so that the others still count. */
function entriesOf({properties}: ObjectExpression): Map<unknown, unknown> {
  const entries = new Map<unknown, unknown>()
  for (const property of properties) {
    if (property.type === 'SpreadElement') {
      entries.set(UNKNOWN, UNKNOWN)
      continue
    }
    const key = (property.computed ? undefined : nameOf(property.key)) ?? evaluate(property.key)
    entries.set(key, evaluate(property.value))
  }
  return entries
}
