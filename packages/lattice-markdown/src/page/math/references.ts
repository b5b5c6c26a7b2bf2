// `\eqref{…}` and `\ref{…}` in prose, outside any delimiter.
import type {ElementContent, Parents, RootContent, Text} from 'hast'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {mathElement} from '../../markdown/text-math.js'
import {pointAt, warn} from '../../messages.js'
import {Suggestions} from '../suggestions.js'

const REFERENCE = /\\(?:eq)?ref\{([^{}\\\n]+)\}/g
/** In the source, with all the backslashes before it. An even number of them is an escape. */
const WRITTEN_REFERENCE = /(?<!\\)(\\+)(?:eq)?ref\{[^{}\n]+\}/g

const NOT_PROSE = new Set(
  'code kbd math option pre samp script style svg textarea title tt'.split(' ')
)

interface Written {
  readonly isEscaped: boolean
  readonly position: Position | undefined
}

interface Context {
  readonly labels: ReadonlySet<string>
  readonly suggestions: Suggestions
  readonly source: string
  readonly file: VFile
}

/** Makes a formula of each reference to one of `labels`. Any other stays text, with a warning. */
export function findBareReferences(tree: Parents, labels: ReadonlySet<string>, file: VFile): void {
  replaceWithin(tree, {labels, suggestions: new Suggestions(labels), source: String(file), file})
}

function replaceWithin(parent: Parents, context: Context): void {
  const holder: {children: RootContent[]} = parent
  holder.children = holder.children.flatMap((node): RootContent | RootContent[] => {
    if (node.type === 'text' && node.value.includes('ref{')) return split(node, context)
    if (node.type === 'element' && !NOT_PROSE.has(node.tagName)) replaceWithin(node, context)
    return node
  })
}

function split(text: Text, {labels, suggestions, source, file}: Context): ElementContent[] {
  const matches = [...text.value.matchAll(REFERENCE)]
  const written = findWritten(text, source)
  const parts: ElementContent[] = []
  let start = 0
  for (const [order, {0: tex, 1: label = '', index}] of matches.entries()) {
    const own = written.length === matches.length ? written[order] : undefined
    const position = own?.position ?? text.position
    if (own?.isEscaped) continue
    if (!labels.has(label.trim())) {
      const reason = `No equation is labelled \`${label}\`${suggestions.question(label)}`
      warn(file, 'missing-label', reason, position)
      continue
    }
    parts.push({...text, value: text.value.slice(start, index)})
    parts.push({...mathElement(tex, false), position})
    start = index + tex.length
  }
  parts.push({...text, value: text.value.slice(start)})
  return parts.filter((part) => part.type !== 'text' || part.value !== '')
}

/** The references as they stand in the source of a text, in which escapes still show. */
function findWritten({position}: Text, source: string): Written[] {
  if (position?.start.offset === undefined) return []
  const written = source.slice(position.start.offset, position.end.offset)
  let previous = {point: position.start, index: 0}
  return [...written.matchAll(WRITTEN_REFERENCE)].map(({0: whole, 1: backslashes = '', index}) => {
    const step = pointAt(written.slice(previous.index, index), index - previous.index)
    const line = previous.point.line + step.line - 1
    const column = step.line === 1 ? previous.point.column + step.column - 1 : step.column
    previous = {point: {line, column}, index}
    const end = {line, column: column + whole.length}
    return {isEscaped: backslashes.length % 2 === 0, position: {start: previous.point, end}}
  })
}
