// Renders a folder of Markdown with the command, and holds each SVG against its parsed source.
// Usage: npx tsx test/corpus/render.ts FOLDER

import {spawnSync} from 'node:child_process'
import {mkdtempSync, readdirSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {parseXml, XmlElement} from '@rgrove/parse-xml'
import remarkGfm from 'remark-gfm'
import remarkMathDelimiters from 'remark-math-delimiters'
import remarkParse from 'remark-parse'
import svgpath from 'svgpath'
import {unified} from 'unified'
import {compareText, squeeze, textOf} from './source-text.js'

const COMMAND = fileURLToPath(
  new URL('../../packages/lattice-markdown/bin/lattice.js', import.meta.url)
)
/** The default, which no page of prose should need to exceed. */
const PAGE_WIDTH = 800
const UNDRAWN = new Set(['defs', 'clipPath', 'title', 'text'])

const markdownParser = unified().use(remarkParse).use(remarkGfm).use(remarkMathDelimiters)

interface Bounds {
  left: number
  top: number
  right: number
  bottom: number
}

type Point = [x: number, y: number]

function childrenOf(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => child instanceof XmlElement)
}

function descendantsOf(element: XmlElement): XmlElement[] {
  return childrenOf(element).flatMap((child) => [child, ...descendantsOf(child)])
}

function numberOf(element: XmlElement, name: string): number {
  return Number(element.attributes[name] ?? 0)
}

function boundsOf(points: readonly Point[]): Bounds {
  const xs = points.map(([x]) => x)
  const ys = points.map(([, y]) => y)
  return {
    left: Math.min(...xs),
    top: Math.min(...ys),
    right: Math.max(...xs),
    bottom: Math.max(...ys)
  }
}

/** The ends of a path's segments, which for glyphs include the extremes. */
function pointsOf(path: string, transform = ''): Point[] {
  const points: Point[] = []
  svgpath(`${path}M0 0`)
    .transform(transform)
    .abs()
    .iterate((_segment, index, x, y) => {
      if (index > 0) points.push([x, y])
    })
  return points
}

function shifted({left, top, right, bottom}: Bounds, x: number, y: number): Bounds {
  return {left: left + x, top: top + y, right: right + x, bottom: bottom + y}
}

function transformed(ink: readonly Bounds[], transform: string): Bounds[] {
  // Where three points go tells where all others do.
  const [[e, f], [a, b], [c, d]] = pointsOf('M0 0L1 0L0 1', transform) as [Point, Point, Point]
  const move = (x: number, y: number): Point => [
    e + (a - e) * x + (c - e) * y,
    f + (b - f) * x + (d - f) * y
  ]
  return ink.map(({left, top, right, bottom}) =>
    boundsOf([move(left, top), move(right, top), move(right, bottom), move(left, bottom)])
  )
}

function shapeBounds(shape: XmlElement): Bounds {
  const get = (name: string): number => numberOf(shape, name)
  switch (shape.name) {
    case 'path':
      return boundsOf(pointsOf(shape.attributes.d ?? ''))
    case 'polygon':
    case 'polyline':
      return boundsOf(pointsOf(`M${shape.attributes.points}`))
    case 'line':
      return boundsOf(pointsOf(`M${get('x1')} ${get('y1')}L${get('x2')} ${get('y2')}`))
    case 'circle':
    case 'ellipse': {
      const [rx, ry] = [get('rx') + get('r'), get('ry') + get('r')]
      return boundsOf(pointsOf(`M${get('cx') - rx} ${get('cy') - ry}l${2 * rx} ${2 * ry}`))
    }
    default:
      return boundsOf(pointsOf(`M${get('x')} ${get('y')}l${get('width')} ${get('height')}`))
  }
}

/** The bounds of every glyph and shape that an SVG draws, before any clip. */
function inkOf(svg: XmlElement): Bounds[] {
  const byId = new Map(descendantsOf(svg).map((element) => [`#${element.attributes.id}`, element]))
  const known = new Map<XmlElement, Bounds[]>()

  function ownInk(element: XmlElement): Bounds[] {
    if (UNDRAWN.has(element.name) || element.attributes.d === '') return []
    if (['svg', 'g', 'a'].includes(element.name)) return childrenOf(element).flatMap(placedInk)
    if (element.name !== 'use') return [shapeBounds(element)]
    const reference = element.attributes['xlink:href'] ?? ''
    const target = byId.get(reference)
    if (!target) throw new Error(`it uses \`${reference}\`, which it does not define`)
    const ink = known.get(target) ?? placedInk(target)
    known.set(target, ink)
    return ink.map((bounds) => shifted(bounds, numberOf(element, 'x'), numberOf(element, 'y')))
  }

  function placedInk(element: XmlElement): Bounds[] {
    const {transform} = element.attributes
    return transform ? transformed(ownInk(element), transform) : ownInk(element)
  }

  return placedInk(svg)
}

/** Whether something is drawn beneath a stretch of the text layer. */
function hasInk(span: XmlElement, ink: readonly Bounds[]): boolean {
  const [x, y] = [numberOf(span, 'x'), numberOf(span, 'y')]
  const end = x + numberOf(span, 'textLength')
  return ink.some(
    ({left, top, right, bottom}) => left > x - 2 && right < end + 2 && top < y && bottom > y - 14
  )
}

function findFaults(markdown: string, xml: string, formulas: string[]): string[] {
  const expected = squeeze(textOf(markdownParser.parse(markdown), formulas))
  const svg = parseXml(xml).root as XmlElement
  const elements = descendantsOf(svg)
  const texts = elements.filter(({name}) => name === 'text').map(({text}) => text)
  const spans = elements.filter(({name, attributes}) => name === 'tspan' && attributes.role)
  const [width, height] = [numberOf(svg, 'width'), numberOf(svg, 'height')]
  const ink = inkOf(svg)
  // Written so that `NaN` counts as outside.
  const outside = ink.find(
    (box) => !(box.left >= 0 && box.top >= 0 && box.right <= width && box.bottom <= height + 1)
  )
  const blank = spans.find((span) => !hasInk(span, ink))
  const faults = [
    compareText(expected, squeeze(texts.join(''))),
    spans.length !== formulas.length && `it has ${spans.length} of ${formulas.length} formulas`,
    blank && `nothing is drawn for \`${blank.text}\``,
    outside && `${JSON.stringify(outside)} lies outside its ${width}×${height}`,
    width !== PAGE_WIDTH && `it is ${width} pixels wide`
  ]
  return faults.filter((fault) => typeof fault === 'string')
}

/** Gives the number of files with a fault. */
function checkOutputs(inputs: readonly string[], outputFolder: string): number {
  let failures = 0
  let formulaCount = 0
  for (const input of inputs) {
    const formulas: string[] = []
    let faults: string[]
    try {
      const xml = readFileSync(join(outputFolder, `${basename(input, '.md')}.svg`), 'utf8')
      faults = findFaults(readFileSync(input, 'utf8'), xml, formulas)
    } catch (error) {
      faults = [(error as Error).message]
    }
    for (const fault of faults) console.error(`${input}: ${fault}`)
    if (faults.length > 0) failures++
    formulaCount += formulas.length
  }
  const passed = inputs.length - failures
  console.log(`${passed} of ${inputs.length} files are whole; they hold ${formulaCount} formulas`)
  return failures
}

function main(folder: string | undefined): number {
  const names = folder ? readdirSync(folder).filter((name) => name.endsWith('.md')) : []
  if (!folder || names.length === 0) {
    console.error('Usage: npx tsx test/corpus/render.ts FOLDER, where FOLDER holds .md files')
    return 2
  }
  const inputs = names.sort().map((name) => join(folder, name))
  const outputFolder = mkdtempSync(join(tmpdir(), 'lattice-corpus-'))
  try {
    const call = [COMMAND, ...inputs, '--out-dir', outputFolder, '--quiet']
    const {status} = spawnSync(process.execPath, call, {stdio: 'inherit'})
    if (status !== 0) console.error(`The command exited with ${status}`)
    return checkOutputs(inputs, outputFolder) === 0 && status === 0 ? 0 : 1
  } finally {
    rmSync(outputFolder, {recursive: true})
  }
}

process.exitCode = main(process.argv[2])
