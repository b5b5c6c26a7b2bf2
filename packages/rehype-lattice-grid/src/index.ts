import type {Element, Root} from 'hast'
import {type DocumentOptions, Engine, type PageOptions, type Problem} from 'lattice-svg'
import type {VFile} from 'vfile'
import {removeShields, shieldFences} from './fence-shield.js'
import {findFigures, idsOutside} from './find-figures.js'
import {isEsm, PlainTree} from './mdx/plain-tree.js'
import {checkOptions, type Options} from './options.js'
import {keepSharedGlyphs, type Replacement} from './shared-glyphs.js'
import {reportStrayArrows} from './stray-arrows.js'
import {reportUnparsedFigures} from './unparsed-html.js'
import {documentElement} from './whole-document.js'

export type {Options}

declare module 'vfile' {
  interface DataMap {
    /** The absolute paths of the files that the figures asked for, missing ones included. */
    latticeFiles: string[]
  }
}

const SOURCE = 'rehype-lattice-grid'

/** Replaces each element with `data-lattice` or the class `lattice-grid` by an `<svg>` of it. */
export default function rehypeLatticeGrid(
  this: unknown,
  options?: Options | null
): (tree: Root, file: VFile) => undefined {
  checkOptions(options ?? {})
  const {selector, document, pages, strict, log, css, baseFolder, ...rest} = options ?? {}
  const engine = new Engine({...rest, css: [css ?? []].flat()})
  const isShielded = shieldFences(this, Boolean(document || pages))

  return (tree: Root, file: VFile): undefined => {
    const known = file.messages.length
    if (isShielded) removeShields(tree)
    if (pages)
      replaceByPages(tree, engine, pages === true ? {} : pages, documentOptions(file, baseFolder))
    else if (document) replaceDocument(tree, engine, documentOptions(file, baseFolder))
    else replaceFigures(tree, selector, engine, documentOptions(file, baseFolder))
    const messages = file.messages.slice(known)
    if (log) for (const message of messages) console.warn(`${message} (${SOURCE})`)
    if (!strict) return
    for (const message of messages) message.fatal = true
    if (messages[0]) throw messages[0]
  }
}

function documentOptions(file: VFile, baseFolder: string | undefined): DocumentOptions {
  const folder = file.dirname ?? '.'
  const absolute = (path: string): string => (isAbsolute(path) ? path : `${file.cwd}/${path}`)
  return {
    baseFolder: absolute(baseFolder ?? folder),
    documentFolder: absolute(folder),
    onFile(path: string): void {
      file.data.latticeFiles ??= []
      file.data.latticeFiles.push(path)
    },
    source: file.value === undefined ? undefined : String(file),
    report({reason, ruleId, place}: Problem): void {
      file.message(reason, {place, ruleId, source: SOURCE})
    }
  }
}

/** By POSIX or Windows rules, without `node:path`, which a browser lacks. */
function isAbsolute(path: string): boolean {
  return /^([a-z]:)?[/\\]/i.test(path)
}

function replaceDocument(tree: Root, engine: Engine, options: DocumentOptions): void {
  const html = plainDocument(tree, options)
  const svg = engine.open({type: 'root', children: [html]}, {...options, target: 'file'})(html)
  if (svg) tree.children = [...tree.children.filter(isEsm), svg]
}

function replaceByPages(
  tree: Root,
  engine: Engine,
  pages: PageOptions,
  options: DocumentOptions
): void {
  const html = plainDocument(tree, options)
  const svgs = engine.paginate({type: 'root', children: [html]}, html, {...options, pages})
  tree.children = [...tree.children.filter(isEsm), ...svgs]
}

function plainDocument(tree: Root, {report}: DocumentOptions): Element {
  const plain = new PlainTree(tree)
  plain.reportWithin([plain.root], report)
  return documentElement(plain.root)
}

function replaceFigures(
  tree: Root,
  selector: string | undefined,
  engine: Engine,
  options: DocumentOptions
): void {
  const plain = new PlainTree(tree)
  const figures = findFigures(plain.root, selector)
  reportStrayArrows(plain.root, figures, options.report)
  reportUnparsedFigures(plain.root, figures, selector, options.report)
  if (figures.length === 0) return
  plain.reportWithin(
    figures.map(({element}) => element),
    options.report
  )
  const draw = engine.open(plain.root, {...options, takenIds: idsOutside(plain.root, figures)})
  // All are drawn before any is replaced, since selectors and references see the whole tree.
  const drawn = figures.map((figure) => ({
    ...figure,
    ...plain.slotOf(figure),
    svg: draw(figure.element)
  }))
  const replacements: Replacement[] = []
  for (const {element, parent, index, svg} of drawn) {
    if (!svg) continue
    svg.position = element.position
    parent.children[index] = svg
    replacements.push({element, svg})
  }
  keepSharedGlyphs(tree, replacements)
}
