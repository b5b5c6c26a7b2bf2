import {dirname, join, relative, sep} from 'node:path'
import {type CallExpression, type Node, parseSync, Visitor} from 'oxc-parser'
import {bundledEntries, ROOT} from './workspaces.js'

/** The bundler numbers a name that several joined modules declare. */
const LOADER = /^(require(\$\d+)?|import\.meta\.resolve)$/

interface Reference {
  readonly start: number
  readonly end: number
  readonly target: string
}

/** A bundled module or declaration file, with relative paths in place of our packages' names. */
export function relink(file: string, source: string): string {
  let result = source
  for (const {start, end, target} of referencesIn(file, source).sort((a, b) => b.start - a.start)) {
    const path = relative(dirname(file), join(ROOT, target)).split(sep).join('/')
    result = `${result.slice(0, start)}'${path.startsWith('.') ? path : `./${path}`}'${result.slice(end)}`
  }
  return result
}

function referencesIn(file: string, source: string): Reference[] {
  const references: Reference[] = []
  const note = (node: Node | null | undefined): void => {
    const target = bundledEntries.get(textOf(node))
    if (node && target) references.push({start: node.start, end: node.end, target})
  }
  const noteSource = ({source: specifier}: {source: Node | null}): void => note(specifier)
  new Visitor({
    ImportDeclaration: noteSource,
    ImportExpression: noteSource,
    ExportAllDeclaration: noteSource,
    ExportNamedDeclaration: noteSource,
    TSImportType: noteSource,
    CallExpression({callee, arguments: [first]}: CallExpression): void {
      if (LOADER.test(source.slice(callee.start, callee.end))) note(first)
    }
  }).visit(parseSync(file, source).program)
  return references
}

/** Minified code writes its strings as templates. */
function textOf(node: Node | null | undefined): string {
  if (node?.type === 'Literal') return String(node.value)
  const isPlain = node?.type === 'TemplateLiteral' && node.expressions.length === 0
  return isPlain ? (node.quasis[0]?.value.raw ?? '') : ''
}
