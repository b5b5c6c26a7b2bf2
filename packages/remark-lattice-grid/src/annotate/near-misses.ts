// Lines that were meant as one of our directives, but were read as text or by remark-directive.

import type {Paragraph} from 'mdast'
import type {Node, Point} from 'unist'
import type {VFile} from 'vfile'
import {suggest} from '../../../../common/src/suggest.js'

const COLONS: Readonly<Record<string, string>> = {grid: ':::', cell: ':::', arrow: '::'}

/** Colons, a name and the rest. Pandoc and MyST put the name in braces. */
const OPENING = /^(:{2,})[ \t]*(?:\{\.?([a-z]+)\}|([a-z]+)(?![\w-]))(.*)$/i
/** What may follow two colons and a name in a directive. Anything else is prose or code. */
const DIRECTIVE_REST = /^(?:$|[{[]|[\w-]+=)/

export function reportTextLines({children}: Paragraph, source: string, file: VFile): void {
  for (const [index, node] of children.entries()) {
    if (node.type !== 'text' || !node.value.includes('::') || !node.position) continue
    const {start, end} = node.position
    const startsLine = index === 0 || children[index - 1]?.type === 'break'
    let offset = start.offset ?? 0
    for (const [count, text] of source.slice(offset, end.offset).split('\n').entries()) {
      // A later line of a paragraph has the marks of its quotes before it.
      const indent = count === 0 ? 0 : Math.max(0, text.search(/[^\s>]/))
      const column = count === 0 ? start.column : indent + 1
      const place = {line: start.line + count, column, offset: offset + indent}
      if (count > 0 || startsLine) reportLine(source, place, file)
      offset += text.length + 1
    }
  }
}

export function reportForeignDirective({position}: Node, source: string, file: VFile): void {
  if (position) reportLine(source, position.start, file)
}

function reportLine(source: string, place: Point, file: VFile): void {
  const {offset = 0} = place
  if (!source.startsWith('::', offset)) return
  const end = source.indexOf('\n', offset)
  const line = source.slice(offset, end < 0 ? undefined : end).trim()
  const meant = rightForm(line)
  if (!meant || meant === line) return
  const reason = `Unexpected \`${line}\`, which is no directive: did you mean \`${meant}\`?`
  file.message(reason, {place, ruleId: 'misspelt-directive', source: 'remark-lattice-grid'})
}

function rightForm(line: string): string | undefined {
  const [, colons = '', braced, plain = '', after = ''] = OPENING.exec(line) ?? []
  const name = suggest(braced ?? plain, Object.keys(COLONS))
  const rest = after.trim()
  const isLikely = DIRECTIVE_REST.test(rest)
  if (!name || (colons.length === 2 && !isLikely)) return undefined
  const opening = (name !== 'arrow' && colons.length > 2 ? colons : COLONS[name]) + name
  if (rest.startsWith('{') || rest.startsWith('[')) return opening + rest
  if (rest && isLikely) return `${opening}{${rest}}`
  return name === 'arrow' ? `${opening}{from=… to=…}` : opening
}
