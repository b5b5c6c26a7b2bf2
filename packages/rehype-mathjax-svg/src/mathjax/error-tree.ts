import type {MmlFactory} from 'mathjax-full/js/core/MmlTree/MmlFactory.js'
import type {MmlNode, TextNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {MathSource} from '../base/types.js'

const longestShown = 50_000

/** A glyph takes 80 bytes, and a stray `$$` can make a formula of half a chapter. */
const drawnWithGlyphs = /^[ -~]{0,100}$/

// In `em`: the box that MathJax gives each character of an error, and the advance of our glyphs.
const box = {width: 0.6, height: 0.75, depth: 0.2}
const advance = 0.525

/** A formula that shows `source` as it was typed, in the space that MathJax would give it. */
export function createErrorTree(factory: MmlFactory, source: MathSource, message: string): MmlNode {
  const line = source.tex.replace(/\s/g, ' ')
  const shown = line.length > longestShown ? `${line.slice(0, longestShown)}…` : line
  const attributes = {'data-mjx-error': message, title: message}
  const merror = factory.create('merror', attributes, [createText(factory, shown)])
  const root = factory.create('math', source.display ? {display: 'block'} : {}, [merror])
  root.setInheritedAttributes({}, source.display, 0, false)
  return root
}

function createText(factory: MmlFactory, value: string): MmlNode {
  const text = (factory.create('text') as TextNode).setText(value)
  if (!drawnWithGlyphs.test(value))
    return factory.create('mtext', {fontfamily: 'monospace'}, [text])
  const size = {
    width: `${(value.length * box.width).toFixed(4)}em`,
    height: `${box.height}em`,
    depth: `${box.depth}em`,
    lspace: `${((value.length * (box.width - advance)) / 2).toFixed(4)}em`
  }
  const mtext = factory.create('mtext', {mathvariant: 'monospace'}, [text])
  return factory.create('mpadded', size, [mtext])
}
