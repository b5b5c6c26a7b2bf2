import type {Root} from 'hast'
import type {DocumentOptions} from 'lattice-svg'
import type {Figure} from './find-figures.js'
import {SKIP, walkElements} from './walk.js'

/** A browser shows such an arrow as the text of its label. */
export function reportStrayArrows(
  tree: Root,
  figures: readonly Figure[],
  report: DocumentOptions['report']
): void {
  const drawn = new Set(figures.map(({element}) => element))
  walkElements(tree, (element) => {
    if (element.tagName === 'lattice-arrow') {
      const reason = 'Cannot draw an arrow outside a figure: put it in the grid that holds its ends'
      report({ruleId: 'arrow-outside-figure', reason, place: element.position})
    }
    return drawn.has(element) || element.tagName === 'svg' ? SKIP : undefined
  })
}
