// The stages in their order: style, boxes, layout, paint.
import type {Element, Root} from 'hast'
import type {TypesetOptions} from 'rehype-mathjax-svg/backend'
import {indexById} from './base/element-index.js'
import type {Size} from './base/geometry.js'
import {checkPageOptions, type PageOptions} from './base/page-options.js'
import {type Report, withoutRepeats} from './base/problem.js'
import {buildBoxTree} from './boxes/build.js'
import type {DocumentServices} from './boxes/context.js'
import {fenceContent, isChartFence} from './charts/fence.js'
import {subsetFont} from './export/font-subset.js'
import {type NotedPage, rememberPage} from './export/pdf/pages.js'
import {defaultFonts} from './host/default-fonts.js'
import {createFileLoader, type FileAccess} from './host/file-loader.js'
import type {FontOptions} from './host/font-queries.js'
import {fontScanner} from './host/system-fonts.js'
import {transcodeImage} from './host/transcoder.js'
import {loadVega} from './host/vega-context.js'
import type {BoxFragment} from './layout/fragment.js'
import {layoutFigure} from './layout/layout-figure.js'
import {measureFigure} from './layout/measure-figure.js'
import {type PageBox, resolvePageBox} from './layout/pages/page-box.js'
import {paginate} from './layout/pages/paginate.js'
import {FormulaStore} from './math/formulas.js'
import {IdScope} from './paint/ids.js'
import {PageNotes} from './paint/page-notes.js'
import {paint} from './paint/paint.js'
import {findLinks} from './paint/reading/regions.js'
import type {ContentServices} from './replaced/callback.js'
import type {Measurement} from './replaced/content.js'
import {type ImageBytes, ImageStore} from './replaced/images.js'
import type {ComputedStyle} from './style/computed-style.js'
import type {FontStyle} from './style/model/text.js'
import {pageStyleOf} from './style/page-style.js'
import {StyleResolver} from './style/resolver.js'
import type {StyleSheet} from './style/sheets/option-sheets.js'
import {FontLibrary} from './text/font-library.js'

const DEFAULT_WIDTH = 800

/** A picture is as tall as its content. This height serves `vh` and unbounded vertical lines. */
const VIEWPORT_HEIGHT = 1000

export type TextMode = 'outline' | 'embed' | 'system'

export interface EngineOptions extends FontOptions {
  /** The available width in pixels. */
  readonly width?: number | undefined
  /** Style sheets that come before those of the tree. */
  readonly css?: readonly StyleSheet[] | undefined
  readonly text?: TextMode | undefined
  /** The bytes of images, by the `src` or `url()` that stands for each. */
  readonly images?: ImageBytes | undefined
  /** Whether WebP and AVIF become PNG or JPEG, which every viewer shows. The default is `true`. */
  readonly transcode?: boolean | undefined
  /** Adds an element with `data-box` for each source element that has a box. */
  readonly boxes?: boolean | undefined
  /** For formulas that are not typeset yet. */
  readonly math?: TypesetOptions | undefined
}

export interface DocumentOptions extends FileAccess {
  /** Images and style sheets are read from beneath this folder. */
  readonly baseFolder?: string | undefined
  /** The text that the tree was parsed from, which makes positions exact. */
  readonly source?: string | undefined
  /** Whether the figures will stand in a page or be files of their own. */
  readonly target?: 'page' | 'file' | undefined
  /** The ids that the page keeps outside its figures, which no figure may repeat. */
  readonly takenIds?: Iterable<string> | undefined
  readonly report: Report
}

/** Draws an element of the tree as an `<svg>`; one with `display: none` gives `undefined`. */
export type DrawFigure = (element: Element) => Element | undefined

/** The node API's way in. The package does not export it. */
export const OPEN_STAGES = Symbol('open stages')

interface StageOptions extends DocumentOptions {
  /** The available size, in place of the engine's. */
  readonly width?: number | undefined
  readonly height?: number | undefined
  /** Set for a document that is cut into pages. */
  readonly pageHeight?: number | undefined
  backendOf?(element: Element): string | undefined
  contentOf?(
    element: Element,
    style: ComputedStyle,
    services: ContentServices
  ): ReturnType<DocumentServices['contentOf']>
}

/** The steps of drawing a tree's figures. An element with `display: none` gives `undefined`. */
export interface Stages {
  styleOf(element: Element): ComputedStyle
  measure(element: Element, availableWidth: number | undefined): Measurement | undefined
  layout(element: Element): BoxFragment | undefined
  paint(root: BoxFragment, text?: TextMode): Element
  drawPages(root: BoxFragment, page: PageBox, hasNumbers: boolean): Element[]
}

/** Holds the fonts and their caches, so keep one for many documents. */
export class Engine {
  readonly #options: EngineOptions
  readonly #fonts: FontLibrary

  constructor(options: EngineOptions = {}) {
    this.#options = options
    this.#fonts = new FontLibrary({
      fonts: options.fonts ?? [],
      defaults: defaultFonts,
      loader: createFileLoader('.'),
      scan: fontScanner(options.systemFonts)
    })
  }

  /** The tree must not change while its figures are drawn. They share styles, macros and ids. */
  open(tree: Root, options: DocumentOptions): DrawFigure {
    const stages = this[OPEN_STAGES](tree, options)
    return (element: Element): Element | undefined => {
      const root = stages.layout(element)
      return root && stages.paint(root)
    }
  }

  /** Draws an element of the tree on paper, as an `<svg>` for each page. */
  paginate(
    tree: Root,
    element: Element,
    options: DocumentOptions & {readonly pages?: PageOptions | undefined}
  ): Element[] {
    const {pages = {}, baseFolder = '.'} = options
    checkPageOptions(pages)
    const style = pageStyleOf(tree, {
      css: this.#options.css ?? [],
      viewport: resolvePageBox(pages, {}, () => {}).area,
      measureFont: (font: FontStyle): FontUnits => fontUnits(this.#fonts, font),
      loader: createFileLoader(baseFolder, options)
    })
    const page = resolvePageBox(pages, style, options.report)
    // A design that asks for more width than the paper has is scaled down to it.
    const width = Math.max(page.area.width, this.#options.width ?? 0)
    const pageHeight = (page.area.height * width) / page.area.width
    const stages = this[OPEN_STAGES](tree, {...options, target: 'file', width, pageHeight})
    const root = stages.layout(element)
    return root ? stages.drawPages(root, page, pages.pageNumbers ?? false) : []
  }

  [OPEN_STAGES](tree: Root, options: StageOptions): Stages {
    const {width = this.#options.width ?? DEFAULT_WIDTH, height} = options
    const viewport = {width, height: height ?? options.pageHeight ?? VIEWPORT_HEIGHT}
    const byId = indexById(tree)
    const services = this.#servicesFor(tree, (id) => byId.get(id), viewport, options)
    const {fonts, images, report} = services
    const {text = 'outline', boxes = false} = this.#options
    const paintOptions = {
      fonts,
      images,
      report,
      text,
      boxes,
      subsetFont,
      ids: new IdScope(options.takenIds),
      target: options.target ?? 'page'
    }
    return {
      styleOf: (element) => services.styles.styleOf(element),
      measure(element, availableWidth) {
        const root = buildBoxTree(element, services)
        return root && measureFigure(root, services, viewport, availableWidth)
      },
      layout(element) {
        const root = buildBoxTree(element, services)
        return root && layoutFigure(root, services, viewport, height)
      },
      paint(root, mode = text) {
        const svg = paint(root, {...paintOptions, text: mode})
        for (const problem of fonts.problems) report(problem)
        return svg
      },
      drawPages(root, page, hasNumbers) {
        const source = root.box.element
        const links = findLinks(source)
        const pages = paginate(root, page, hasNumbers, services).map((sheet) => {
          const draw = (mode: TextMode, notes?: PageNotes): Element =>
            paint(sheet, {...paintOptions, ids: new IdScope(), text: mode, links, notes})
          const describe = (notes = new PageNotes()): NotedPage => ({
            svg: draw('outline', notes),
            notes,
            source
          })
          if (text !== 'outline') return rememberPage(draw(text), describe)
          const noted = describe()
          return rememberPage(noted.svg, () => noted)
        })
        for (const problem of fonts.problems) report(problem)
        return pages
      }
    }
  }

  #servicesFor(
    tree: Root,
    findById: DocumentServices['findById'],
    viewport: Size,
    {baseFolder = '.', source, backendOf, ...options}: StageOptions
  ): DocumentServices {
    let fonts = this.#fonts
    const {css = [], math, images: given, transcode = true} = this.#options
    const report = withoutRepeats(options.report)
    const loader = createFileLoader(baseFolder, options)
    const styles = new StyleResolver(tree, {
      css,
      viewport,
      isPaged: options.pageHeight !== undefined,
      measureFont: (style: FontStyle): FontUnits => fontUnits(fonts, style),
      useFontFaces(faces): void {
        fonts = fonts.withFaces(faces)
      },
      loader,
      source,
      report
    })
    const content: ContentServices = {fonts, loader, source, report}

    return {
      fonts,
      report,
      findById,
      contentOf: (element, style) =>
        isChartFence(element)
          ? fenceContent({...content, element, style, loadVega})
          : options.contentOf?.(element, style, content),
      styles,
      images: new ImageStore(loader, {given, transcode: transcode ? transcodeImage : undefined}),
      formulas: new FormulaStore(tree, {findById, report, math, backendOf})
    }
  }
}

type FontUnits = ReturnType<ConstructorParameters<typeof StyleResolver>[1]['measureFont']>

function fontUnits(fonts: FontLibrary, style: FontStyle): FontUnits {
  const {metrics} = fonts.primaryFont(style)
  return {...metrics, normalLineHeight: metrics.ascent + metrics.descent + metrics.lineGap}
}
