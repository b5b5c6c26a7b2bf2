import type {Element, Root as HtmlRoot} from 'hast'
import {PAGE_OPTION_RULES, type PageOptions} from 'lattice-svg/page-options'
import type {Root as MarkdownRoot} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {readFrontMatter} from './markdown/front-matter.js'
import {attachMarkdown} from './markdown/to-hast.js'
import {failOnWarnings} from './messages.js'
import {checkOptions, type Options} from './options.js'
import {Drawer} from './page/drawer.js'
import {pagesIn, toHtmlText, toSvgText} from './page/serialize.js'
import {mergeSettings, SETTING_RULES, type Settings} from './settings.js'

export type {Options}

declare module 'unified' {
  interface CompileResultMap {
    latticePages: Element[]
  }
}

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
  this.compiler = (tree): string | Element[] =>
    options.pages ? pagesIn(tree as HtmlRoot) : serialize(tree as HtmlRoot)
  const rules = options.pages ? {...SETTING_RULES, ...PAGE_OPTION_RULES} : SETTING_RULES

  return (tree: MarkdownRoot, file: VFile): HtmlRoot => {
    const {settings: own} = readFrontMatter<Settings>(tree, file, rules)
    const settings = mergeSettings<Options>(own, options)
    const content = toHast(tree, file)
    let result: HtmlRoot
    if (options.pages) result = drawer.drawOnPaper(content, file, settings, pagesOf(own, options))
    else if (options.document) result = drawer.drawPicture(content, file, settings)
    else result = drawer.drawFragment(content, file, settings)
    if (options.log)
      for (const message of file.messages) console.warn(`${message} (${message.source})`)
    if (settings.strict) failOnWarnings(file)
    return result
  }
}

/** The options win over the front matter. */
function pagesOf(matter: Settings & PageOptions, {pages}: Options): PageOptions {
  const given = typeof pages === 'object' ? pages : {}
  return {
    paper: given.paper ?? matter.paper,
    orientation: given.orientation ?? matter.orientation,
    margin: given.margin ?? matter.margin,
    pageNumbers: given.pageNumbers ?? matter.pageNumbers
  }
}
