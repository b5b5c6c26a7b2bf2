// The stages in their order: style, boxes, layout, paint.
import type {Element, Root} from 'hast'
import type {TypesetOptions} from 'rehype-mathjax-svg/backend'
import {indexById} from './base/element-index.js'
import type {Size} from './base/geometry.js'
import {type Report, withoutRepeats} from './base/problem.js'
import {buildBoxTree} from './boxes/build.js'
import type {DocumentServices} from './boxes/context.js'
import {subsetFont} from './export/font-subset.js'
import {defaultFonts} from './host/default-fonts.js'
import {createFileLoader} from './host/file-loader.js'
import {layoutFigure} from './layout/layout-figure.js'
import {FormulaStore} from './math/formulas.js'
import {IdScope} from './paint/ids.js'
import {paint} from './paint/paint.js'
import {ImageStore} from './replaced/images.js'
import type {FontStyle} from './style/model/text.js'
import {StyleResolver} from './style/resolver.js'
import {FontLibrary, type FontSource} from './text/font-library.js'

const DEFAULT_WIDTH = 800

/** A picture is as tall as its content. This height serves `vh` and unbounded vertical lines. */
const VIEWPORT_HEIGHT = 1000

export interface EngineOptions {
  /** The available width in pixels. */
  readonly width?: number | undefined
  /** Style sheets that come before those of the tree. */
  readonly css?: readonly string[] | undefined
  readonly fonts?: readonly FontSource[] | undefined
  readonly text?: 'outline' | 'embed' | 'system' | undefined
  /** Adds an element with `data-box` for each source element that has a box. */
  readonly boxes?: boolean | undefined
  /** For formulas that are not typeset yet. */
  readonly math?: TypesetOptions | undefined
}

export interface DocumentOptions {
  /** Images and style sheets are read from beneath this folder. */
  readonly baseFolder?: string | undefined
  /** The text that the tree was parsed from, which makes positions exact. */
  readonly source?: string | undefined
  /** Whether the figures will stand in a page or be files of their own. */
  readonly target?: 'page' | 'file' | undefined
  readonly report: Report
}

/** Draws an element of the tree as an `<svg>`; one with `display: none` gives `undefined`. */
export type DrawFigure = (element: Element) => Element | undefined

/** Holds the fonts and their caches, so keep one for many documents. */
export class Engine {
  readonly #options: EngineOptions
  readonly #viewport: Size
  readonly #fonts: FontLibrary

  constructor(options: EngineOptions = {}) {
    this.#options = options
    this.#viewport = {width: options.width ?? DEFAULT_WIDTH, height: VIEWPORT_HEIGHT}
    this.#fonts = new FontLibrary({
      fonts: options.fonts ?? [],
      defaults: defaultFonts,
      loader: createFileLoader('.')
    })
  }

  /** The tree must not change while its figures are drawn. They share styles, macros and ids. */
  open(tree: Root, options: DocumentOptions): DrawFigure {
    const byId = indexById(tree)
    const services = this.#servicesFor(tree, (id) => byId.get(id), options)
    const {fonts, report} = services
    const {text = 'outline', boxes = false} = this.#options
    const paintOptions = {
      fonts,
      report,
      text,
      boxes,
      subsetFont,
      ids: new IdScope(),
      target: options.target ?? 'page'
    }
    return (element: Element): Element | undefined => {
      const root = buildBoxTree(element, services)
      const svg = root && paint(layoutFigure(root, services, this.#viewport), paintOptions)
      for (const problem of fonts.problems) report(problem)
      return svg
    }
  }

  #servicesFor(
    tree: Root,
    findById: DocumentServices['findById'],
    {baseFolder = '.', source, ...options}: DocumentOptions
  ): DocumentServices {
    const fonts = this.#fonts
    const {css = [], math} = this.#options
    const report = withoutRepeats(options.report)
    const loader = createFileLoader(baseFolder)

    const measureFont = (style: FontStyle): FontUnits => fontUnits(fonts, style)
    return {
      fonts,
      report,
      findById,
      styles: new StyleResolver(tree, {
        css,
        viewport: this.#viewport,
        measureFont,
        loader,
        source,
        report
      }),
      images: new ImageStore(loader),
      formulas: new FormulaStore(tree, {findById, report, math})
    }
  }
}

type FontUnits = ReturnType<ConstructorParameters<typeof StyleResolver>[1]['measureFont']>

function fontUnits(fonts: FontLibrary, style: FontStyle): FontUnits {
  const {metrics} = fonts.primaryFont(style)
  return {...metrics, normalLineHeight: metrics.ascent + metrics.descent + metrics.lineGap}
}
