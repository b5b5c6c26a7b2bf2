import type {Element, ElementContent} from 'hast'
import type {DOMAdaptor} from 'mathjax-full/js/core/DOMAdaptor.js'
import type {MathDocument} from 'mathjax-full/js/core/MathDocument.js'
import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {MathSource, TypesetFormula, TypesetOptions} from '../base/types.js'
import {HastAdaptor} from '../hast/adaptor.js'
import {Budget} from './budget.js'
import {dropLeastWidth, finishSvg, resolveFinishSettings} from './finish-svg.js'
import {countTree} from './internals/count-work.js'
import {prepareTree} from './prepare-tree.js'

/** A `MathDocument` with a TeX input, an SVG output and any adaptor. */
export interface ForeignDocument {
  convert(tex: string, options: {display: boolean}): unknown
}

type Document = MathDocument<unknown, unknown, unknown>

/** Typesets with a MathJax that its user set up, and gives what a backend would. */
export function typesetWithDocument(
  foreign: ForeignDocument,
  {tex, display}: MathSource,
  options: TypesetOptions
): TypesetFormula {
  const document = foreign as Document
  if (document.outputJax?.name !== 'SVG' || document.outputJax.options.fontCache === 'global') {
    throw new TypeError(
      'Invalid `document`, expected a MathJax document with an SVG output whose `fontCache` is ' +
        '`local` or `none`'
    )
  }
  const settings = resolveFinishSettings(options)
  const problems: Pick<TypesetFormula, 'error' | 'warnings'> = {error: undefined}

  function prepare({data: {root}}: {data: {root: MmlNode}}): void {
    const [merror] = root.findNodes('merror') as MmlNode[]
    if (merror) problems.error = String(merror.attributes.get('data-mjx-error') ?? 'Broken TeX')
    countTree(root, new Budget(settings.limits))
    problems.warnings = prepareTree(root, settings.trust)
  }

  const filters = document.inputJax.map((input) => input.postFilters)
  for (const list of filters) list.add(prepare, Number.POSITIVE_INFINITY)
  try {
    const node = document.convert(tex, {display})
    const container = toHast(node, document.adaptor, new HastAdaptor()) as Element
    dropLeastWidth(container)
    return {...problems, svg: finishSvg(container, settings), wrapper: container.properties}
  } finally {
    for (const list of filters) list.remove(prepare)
  }
}

function toHast(
  node: unknown,
  from: DOMAdaptor<unknown, unknown, unknown>,
  to: HastAdaptor
): ElementContent {
  const kind = from.kind(node)
  if (kind.startsWith('#')) return to.text(kind === '#text' ? from.value(node) : '')
  const element = to.node(kind)
  for (const {name, value} of from.allAttributes(node)) to.setAttribute(element, name, value)
  element.children = from.childNodes(node).map((child) => toHast(child, from, to))
  return element
}
