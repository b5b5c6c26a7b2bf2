import type {Element, Root} from 'hast'
import {s} from 'hastscript'
import type {PageOptions, StyleSheet} from 'lattice-svg'
import rehypeLatticeGrid, {type Options as GridOptions} from 'rehype-lattice-grid'
import rehypeMathjaxSvg from 'rehype-mathjax-svg'
import type {VFile} from 'vfile'
import {after} from '../after.js'
import {fail} from '../messages.js'
import type {Options} from '../options.js'
import {DEFAULT_WIDTH, type ThemeName} from '../settings.js'
import {contentWidth, figureTheme, pageTheme, paperTheme, pictureTheme} from '../theme/themes.js'
import {completeHead, hasOwnDesign, toWholeDocument} from './document.js'
import {inlineSheet} from './inline-sheet.js'
import {removeScripts} from './remove-scripts.js'
import {pagesIn, pictureIn} from './serialize.js'

type DrawGrids = ReturnType<typeof rehypeLatticeGrid>

/** A promise only where the option `remote` is set. */
export type Drawn = Root | Promise<Root>

const NOTHING_TO_DRAW = 'Cannot draw a document that has `display: none`'

/** Typesets and lays out hast. It keeps its engine while the settings stay alike, so reuse it. */
export class Drawer {
  #latest: {readonly key: string; readonly drawGrids: DrawGrids} | undefined

  /** The whole document as a tree of one `<svg>`. */
  drawPicture(content: Root, file: VFile, options: Options): Drawn {
    const theme = chooseTheme(content, options)
    const tree = toWholeDocument(content, options)
    const css = [pictureTheme(theme, options.width), ...userSheets(options)]
    return this.#draw(tree, file, options, {document: true, css, width: options.width}, () => {
      const svg = pictureIn(tree)
      if (!svg) fail(file, 'nothing-to-draw', NOTHING_TO_DRAW)
      if (theme === 'none' && options.theme === undefined) addWhiteCanvas(svg)
    })
  }

  /** The whole document as a tree with an `<svg>` for each page. */
  drawOnPaper(content: Root, file: VFile, options: Options, pages: PageOptions): Drawn {
    const theme = chooseTheme(content, options)
    const tree = toWholeDocument(content, options)
    const css = [paperTheme(theme), ...userSheets(options)]
    return this.#draw(tree, file, options, {pages, css, width: options.width}, () => {
      const drawn = pagesIn(tree)
      if (drawn.length === 0) fail(file, 'nothing-to-draw', NOTHING_TO_DRAW)
      if (theme === 'none' && options.theme === undefined) drawn.forEach(addWhiteCanvas)
    })
  }

  /** An HTML page, in which formulas and grids are SVG. */
  drawPage(content: Root, file: VFile, options: Options): Drawn {
    const {width = DEFAULT_WIDTH} = options
    const theme = chooseTheme(content, options)
    const tree = toWholeDocument(content, options)
    const css = [...(theme === 'none' ? [] : [pageTheme(theme, width)]), ...userSheets(options)]
    const room = theme === 'none' ? width : contentWidth(width)
    if (!options.allowScripts) removeScripts(tree, file)
    return this.#draw(tree, file, options, {css, width: room}, () => {
      const sheets = css.map((sheet) => inlineSheet(sheet, file.dirname ?? '.'))
      completeHead(tree, sheets, file.stem ?? 'Untitled')
    })
  }

  /** HTML to stand in somebody's page, in which formulas and grids are SVG. */
  drawFragment(tree: Root, file: VFile, options: Options): Drawn {
    const css = [figureTheme(options.theme), ...userSheets(options)]
    if (!options.allowScripts) removeScripts(tree, file)
    return this.#draw(tree, file, options, {css, width: options.width})
  }

  #draw(
    tree: Root,
    file: VFile,
    options: Options,
    layout: GridOptions,
    finish?: () => void
  ): Drawn {
    const {math, macros, fonts, systemFonts, text, baseFolder, images, transcode} = options
    const {limits, remote} = options
    rehypeMathjaxSvg({...math, macros: {...math?.macros, ...macros}})(tree, file)
    const shared = {fonts, systemFonts, text, baseFolder, images, transcode, limits, remote}
    const pending = this.#gridPlugin({...layout, ...shared})(tree, file)
    return after(pending, () => {
      finish?.()
      return tree
    })
  }

  #gridPlugin(options: GridOptions): DrawGrids {
    // Fonts and images given as bytes are options of the preset, which stay the same for a drawer's life.
    const fonts = options.fonts?.map(({family, path}) => [family, path])
    const key = JSON.stringify({...options, fonts, images: undefined})
    if (this.#latest?.key !== key) this.#latest = {key, drawGrids: rehypeLatticeGrid(options)}
    return this.#latest.drawGrids
  }
}

/** An HTML file with a design of its own keeps it, unless a theme is asked for. */
function chooseTheme(content: Root, {theme}: Options): ThemeName {
  return theme ?? (hasOwnDesign(content) ? 'none' : 'light')
}

function userSheets({css = []}: Options): StyleSheet[] {
  return [css].flat()
}

/** What a browser shows behind a page. As CSS it would hide or be hidden by the author's colour. */
function addWhiteCanvas(svg: Element): void {
  const {width, height} = svg.properties
  const [first] = svg.children
  const index = first?.type === 'element' && first.tagName === 'title' ? 1 : 0
  svg.children.splice(index, 0, s('rect', {width, height, fill: '#ffffff'}))
}
