import type {Root} from 'hast'
import {type DocumentOptions, Engine, type PageOptions, type Problem} from 'lattice-svg'
import type {VFile} from 'vfile'
import {findFigures, idsOutside} from './find-figures.js'
import {checkOptions, type Options} from './options.js'
import {keepSharedGlyphs, type Replacement} from './shared-glyphs.js'
import {reportStrayArrows} from './stray-arrows.js'
import {documentElement} from './whole-document.js'

export type {Options}

const SOURCE = 'rehype-lattice-grid'

/** Replaces each element with `data-lattice` or the class `lattice-grid` by an `<svg>` of it. */
export default function rehypeLatticeGrid(
  options?: Options | null
): (tree: Root, file: VFile) => undefined {
  checkOptions(options ?? {})
  const {selector, document, pages, strict, css, ...rest} = options ?? {}
  const engine = new Engine({...rest, css: [css ?? []].flat()})

  return (tree: Root, file: VFile): undefined => {
    const known = file.messages.length
    if (pages) replaceByPages(tree, engine, pages === true ? {} : pages, documentOptions(file))
    else if (document) replaceDocument(tree, engine, documentOptions(file))
    else replaceFigures(tree, selector, engine, documentOptions(file))
    if (!strict) return
    const messages = file.messages.slice(known)
    for (const message of messages) message.fatal = true
    if (messages[0]) throw messages[0]
  }
}

function documentOptions(file: VFile): DocumentOptions {
  const folder = file.dirname ?? '.'
  return {
    baseFolder: isAbsolute(folder) ? folder : `${file.cwd}/${folder}`,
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
  const html = documentElement(tree)
  const svg = engine.open({type: 'root', children: [html]}, {...options, target: 'file'})(html)
  if (svg) tree.children = [svg]
}

function replaceByPages(
  tree: Root,
  engine: Engine,
  pages: PageOptions,
  options: DocumentOptions
): void {
  const html = documentElement(tree)
  tree.children = engine.paginate({type: 'root', children: [html]}, html, {...options, pages})
}

function replaceFigures(
  tree: Root,
  selector: string | undefined,
  engine: Engine,
  options: DocumentOptions
): void {
  const figures = findFigures(tree, selector)
  reportStrayArrows(tree, figures, options.report)
  if (figures.length === 0) return
  const draw = engine.open(tree, {...options, takenIds: idsOutside(tree, figures)})
  // All are drawn before any is replaced, since selectors and references see the whole tree.
  const drawn = figures.map((figure) => ({...figure, svg: draw(figure.element)}))
  const replacements: Replacement[] = []
  for (const {element, parent, index, svg} of drawn) {
    if (!svg) continue
    svg.position = element.position
    parent.children[index] = svg
    replacements.push({element, svg})
  }
  keepSharedGlyphs(tree, replacements)
}
