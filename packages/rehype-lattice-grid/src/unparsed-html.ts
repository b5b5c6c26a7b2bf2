import type {Literal, Nodes, Root} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import type {DocumentOptions} from 'lattice-svg'
import {type Figure, findFigures} from './find-figures.js'
import {SKIP, walk} from './walk.js'

/** Reports the figures that are still raw HTML. The engine reports what is raw within a figure. */
export function reportUnparsedFigures(
  tree: Root,
  figures: readonly Figure[],
  selector: string | undefined,
  report: DocumentOptions['report']
): void {
  const drawn = new Set<Nodes>(figures.map(({element}) => element))
  walk(tree, (node) => {
    if (isRaw(node) && holdsFigure(node.value, selector)) {
      const reason = 'Cannot draw a figure in unparsed HTML: use `rehype-raw` before this plugin'
      report({ruleId: 'unparsed-html', reason, place: node.position})
    }
    return drawn.has(node) || (node.type === 'element' && node.tagName === 'svg') ? SKIP : undefined
  })
}

function isRaw(node: {type: string}): node is Literal {
  return node.type === 'raw'
}

function holdsFigure(html: string, selector: string | undefined): boolean {
  if (selector === undefined && !/lattice/i.test(html)) return false
  try {
    return findFigures(fromHtml(html, {fragment: true}), selector).length > 0
  } catch (error) {
    // The parser recurses, and what is too deep for it is too deep for a figure.
    if (error instanceof RangeError) return false
    throw error
  }
}
