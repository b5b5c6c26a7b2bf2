import type {Element} from 'hast'
import type {MathDocument} from 'mathjax-full/js/core/MathDocument.js'
import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {MathSource, TypesetFormula, TypesetOptions} from '../base/types.js'
import {resolveLimits} from '../base/typeset-options.js'
import {TreeAdaptor} from '../hast/adaptor.js'
import {Budget} from './budget.js'
import {dropLeastWidth, finishSvg} from './finish-svg.js'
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
  const budget = new Budget(resolveLimits(options))
  const problems: Pick<TypesetFormula, 'error' | 'warnings'> = {error: undefined}

  function prepare({data: {root}}: {data: {root: MmlNode}}): void {
    const [merror] = root.findNodes('merror') as MmlNode[]
    if (merror) problems.error = String(merror.attributes.get('data-mjx-error') ?? 'Broken TeX')
    countTree(root, budget)
    // An error is shown whatever its size.
    budget.isWaived = merror !== undefined
    problems.warnings = prepareTree(root, options.trust ?? false)
  }

  const filters = document.inputJax.map((input) => input.postFilters)
  for (const list of filters) list.add(prepare, Number.POSITIVE_INFINITY)
  try {
    const node = document.convert(tex, {display})
    const container = new TreeAdaptor().importNode(node, document.adaptor) as Element
    dropLeastWidth(container)
    return {...problems, svg: finishSvg(container, options, budget), wrapper: container.properties}
  } finally {
    for (const list of filters) list.remove(prepare)
  }
}
