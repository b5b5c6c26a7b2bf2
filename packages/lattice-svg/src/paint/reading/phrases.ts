import type {Element} from 'hast'
import {descendantElements} from '../../markup/tree.js'
import type {Formula} from '../../replaced/content.js'
import {formulaBaseline} from '../replaced/formula.js'
import {contentBox} from '../replaced/paint-replaced.js'
import type {SceneBox, SceneText} from '../scene.js'
import {baselineOf} from '../text/text-space.js'
import type {Phrase} from './text-builder.js'

export function textPhrase(node: SceneText, link: Element | undefined): Phrase {
  const {text, font, run} = node.fragment
  const collapse = run.style.whiteSpaceCollapse
  const keepsSpaces = collapse === 'preserve' || collapse === 'break-spaces'
  return {text, baseline: baselineOf(node), fontSize: font.size, keepsSpaces, link}
}

/** A formula reads, and is copied, as its TeX. */
export function formulaPhrase(node: SceneBox, formula: Formula, link: Element | undefined): Phrase {
  const {fontSize, writingMode} = node.fragment.box.style
  const properties = {
    lengthAdjust: 'spacingAndGlyphs',
    role: 'img',
    ariaLabel: formula.tex,
    // The TeX lies above the formula's own links.
    ...(hasLinks(formula) ? {pointerEvents: 'none'} : {})
  }
  const baseline = formulaBaseline(formula, contentBox(node), writingMode)
  return {text: formula.tex, baseline, fontSize, keepsSpaces: false, link, properties}
}

function hasLinks({tex, svg}: Formula): boolean {
  // Only a command makes a link, which spares most formulas the search.
  if (!tex.includes('\\')) return false
  for (const {tagName} of descendantElements(svg)) if (tagName === 'a') return true
  return false
}
