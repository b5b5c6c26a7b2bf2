import type {Root} from 'hast'
import rehypeMathjaxSvg from 'rehype-mathjax-svg'
import type {VFile} from 'vfile'
import {type Rewording, reword} from '../../messages.js'
import type {Options} from '../../options.js'
import {formulasOf} from './formulas.js'
import {labelsOf, numberIfLabelled} from './labels.js'
import {mathOptionsOf} from './math-options.js'
import {findBareReferences} from './references.js'

/** The plugin's options lie within `math` here. */
const FOR_THE_PRESET: readonly Rewording[] = [
  ['`tex.tags`', '`equationNumbers`'],
  [/`(?=trust`|limits\.|tex\.\w+`)/g, '`math.']
]

/** Typesets a document's formulas. With a `\label` among them, they are numbered as in LaTeX. */
export function typesetMath(tree: Root, file: VFile, options: Options): void {
  const formulas = formulasOf(tree)
  const labels = new Set(formulas.flatMap(labelsOf))
  const {equationNumbers = labels.size > 0 ? 'ams' : undefined, bareReferences = true} = options
  const [first] = formulas
  const settings = first ? {...options, equationNumbers} : {math: options.math}
  const math = mathOptionsOf(settings, file, first?.element.position)
  if (labels.size > 0) {
    if (math.tex?.tags === 'ams') formulas.forEach(numberIfLabelled)
    if (bareReferences) findBareReferences(tree, labels, file)
  }
  const known = file.messages.length
  try {
    rehypeMathjaxSvg(math)(tree, file)
  } finally {
    reword(file.messages.slice(known), FOR_THE_PRESET)
  }
}
