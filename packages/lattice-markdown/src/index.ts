import type {Root as HtmlRoot} from 'hast'
import type {Root as MarkdownRoot} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {readFrontMatter} from './markdown/front-matter.js'
import {attachMarkdown} from './markdown/to-hast.js'
import {failOnWarnings} from './messages.js'
import {checkOptions, type Options} from './options.js'
import {Drawer} from './page/drawer.js'
import {toHtmlText, toSvgText} from './page/serialize.js'
import {mergeSettings, SETTING_RULES, type Settings} from './settings.js'

export type {Options}

/** The whole way from Markdown to HTML or SVG: GFM, front matter, raw HTML, math and grids. */
export default function latticeMarkdown(
  this: Processor,
  given?: Options | null
): (tree: MarkdownRoot, file: VFile) => HtmlRoot {
  const options = given ?? {}
  checkOptions(options)
  const toHast = attachMarkdown(this, options.delimiters)
  const drawer = new Drawer()
  const serialize = options.document ? toSvgText : toHtmlText
  this.compiler = (tree): string => serialize(tree as HtmlRoot)

  return (tree: MarkdownRoot, file: VFile): HtmlRoot => {
    const {settings: own} = readFrontMatter<Settings>(tree, file, SETTING_RULES)
    const settings = mergeSettings<Options>(own, options)
    const content = toHast(tree, file)
    const result = options.document
      ? drawer.drawPicture(content, file, settings)
      : drawer.drawFragment(content, file, settings)
    if (settings.strict) failOnWarnings(file)
    return result
  }
}
