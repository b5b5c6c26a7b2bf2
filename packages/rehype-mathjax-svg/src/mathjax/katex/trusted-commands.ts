// The commands that KaTeX keeps behind `trust`. Most become nodes that `SafetyFilter` judges.

import {contextOf} from '../formula-context.js'
import type {Definitions} from '../internals/tables.js'
import type {Parser} from '../library.js'
import {refusal} from '../safety.js'
import {readUrl} from './nodes.js'

/** KaTeX's default. */
const imageHeight = '0.9em'

/** Reads a list such as `width=1em, alt=A cat`. */
function readPairs(list: string, command: string): Map<string, string> {
  const pairs = new Map<string, string>()
  for (const pair of list.split(',').filter((part) => part.trim() !== '')) {
    const [, key, value] = /^\s*([a-z][\w-]*)\s*=(.*)$/is.exec(pair) ?? []
    if (!key) throw new Error(`Expected \`name=value\` in ${command}, and not \`${pair.trim()}\``)
    pairs.set(key, (value ?? '').trim())
  }
  return pairs
}

/** The filter cannot tell these attributes from MathJax's own, so `trust` is checked here. */
function readData(parser: Parser, name: string): undefined {
  const {trust, warnings} = contextOf(parser)
  const list = parser.GetArgument(name)
  const pairs = readPairs(list, name)
  const node = parser.create('node', 'mrow', [parser.ParseArg(name)])
  if (trust) for (const [key, value] of pairs) node.attributes.set(`data-${key}`, value)
  else warnings.add(refusal(`data \`${list}\``))
  parser.Push(node)
}

function readImage(parser: Parser, name: string): undefined {
  const options = readPairs(parser.GetBrackets(name, ''), name)
  const src = parser.GetArgument(name).trim()
  const aboveBaseline = options.get('height') ?? imageHeight
  const height = options.get('totalheight') ?? aboveBaseline
  // The image is not read, so without a width it is fitted into a square.
  const size = {height, width: options.get('width') ?? height, valign: `-${height}`}
  const image = parser.create('node', 'mglyph', [], {...size, src, alt: options.get('alt') ?? ''})
  const shift = {voffset: aboveBaseline, height: aboveBaseline, depth: `-${aboveBaseline}`}
  parser.Push(parser.create('node', 'mpadded', [image], shift))
}

export const trustedCommands: Definitions = {
  url: readUrl,
  htmlClass: '\\class',
  htmlId: '\\cssId',
  htmlStyle: '\\style',
  htmlData: readData,
  includegraphics: readImage
}
