import {execFileSync} from 'node:child_process'
import {toHtml} from 'hast-util-to-html'
import {describe, expect, test} from 'vitest'
import {Renderer, SVGNode} from '../../src/nodes/index.js'
import * as shapes from '../../src/shapes/index.js'
import {BLACK, BLUE, CLEAR, drawAll, findAll, pixelsOf, RED, readText} from '../paint/figure.js'

const {circle, ellipse, group, line, linearGradient, marker, path, polygon, polyline} = shapes
const {radialGradient, rect, svg, text} = shapes

const drawing = (...children) => svg(children, {width: 100, height: 100})

/** Written as HTML, and drawn in a cell. */
function inCell(...children) {
  const figure = drawAll(
    `<div class="lattice-grid" style="width:100px">${toHtml(drawing(...children))}</div>`
  )
  expect(figure.problems).toEqual([])
  return figure.svg
}

async function areaOf(...children) {
  const {data} = await pixelsOf(inCell(...children))
  return data.reduce((sum, value, index) => sum + (index % 4 === 3 ? value / 255 : 0), 0)
}

const CORNER = [
  [10, 10],
  [70, 10],
  [70, 50]
] as const

describe('shapes', () => {
  test.each([
    ['rect', rect({x: 5, y: 5, width: 60, height: 30}), 1800],
    ['rounded rect', rect({width: 60, height: 30, rx: 10}), 1800 - (4 - Math.PI) * 100],
    ['circle', circle({cx: 50, cy: 50, r: 30}), Math.PI * 900],
    ['ellipse', ellipse({cx: 50, cy: 50, rx: 40, ry: 20}), Math.PI * 800],
    ['polygon', polygon(CORNER), 1200],
    ['polyline', polyline(CORNER, {strokeWidth: 4}), 400],
    ['line', line([10, 10], [40, 50], {strokeWidth: 4}), 200],
    ['dashed line', line([0, 10], [100, 10], {strokeWidth: 4, strokeDasharray: [15, 5]}), 300],
    ['stroked path', path(shapes.polylinePath(CORNER), {stroke: 'red', strokeWidth: 4}), 400],
    [
      'sector',
      path(new shapes.PathBuilder().moveTo(50, 50).arc(50, 50, 40, 0, 270)),
      1200 * Math.PI
    ],
    ['scaled group', group([rect({width: 10, height: 10})], {transform: {scale: [2, 3]}}), 600],
    ['clip', rect({width: 50, height: 50, clip: circle({cx: 50, cy: 50, r: 40})}), 400 * Math.PI]
  ])('the area of a %s', async (_, shape, area) => {
    expect((await areaOf(shape)) / area).toBeCloseTo(1, 1.8)
  })

  test('a transform scales, turns about its origin, and then moves', async () => {
    const transform = {translate: [10, 0], rotate: 90, scale: 2, origin: [50, 50]} as const
    const {row} = await pixelsOf(inCell(rect({x: 60, y: 50, width: 10, height: 5, transform})))
    expect([row(69), row(70), row(89), row(90)].map((pixels) => pixels.indexOf('#'))).toEqual([
      -1, 50, 50, -1
    ])
  })

  test('a group passes its paint on, and its shapes can clip', async () => {
    const clip = group([rect({width: 20, height: 100}), rect({x: 60, width: 20, height: 100})])
    const lines = group([line([0, 50], [100, 50])], {stroke: 'red', strokeWidth: 10, clip})
    const {at} = await pixelsOf(inCell(lines))
    expect([at(10, 50), at(40, 50), at(70, 50)]).toEqual([RED, CLEAR, RED])
  })

  test('text stays text, and ends at its anchor', async () => {
    const figure = inCell(text('<H&H', {x: 80, y: 50, fontSize: 20, textAnchor: 'end'}))
    expect(readText(figure)).toContain('<H&H')
    const {row} = await pixelsOf(figure)
    expect(row(49).lastIndexOf('#')).toBeGreaterThan(75)
    expect(row(49).lastIndexOf('#')).toBeLessThan(80)
    expect(row(51)).not.toContain('#')
  })

  test('a drawing stands in a node, in the colour of its text', async () => {
    const picture = svg([circle({r: 1})], {width: 40, height: 40, viewBox: [-1, -1, 2, 2]})
    const node = new SVGNode(picture, {style: {color: 'blue'}})
    const {at} = await pixelsOf(new Renderer().renderToDrawing(node))
    expect([at(20, 20), at(1, 1), node.borderBox.width]).toEqual([BLUE, CLEAR, 40])
  })

  test('a definition that is used twice is written once', () => {
    const fill = linearGradient(['red', 'blue'])
    const picture = drawing(
      circle({r: 1, fill}),
      circle({r: 2, fill: linearGradient(['red', 'blue'])})
    )
    expect(picture.children.map(({tagName}) => tagName)).toEqual(['defs', 'circle', 'circle'])
    expect(findAll(picture, 'linearGradient')).toHaveLength(1)
  })

  test('mistakes are named', () => {
    expect(() => circle({radius: 2})).toThrow(/`r` must be a finite number/)
    expect(() => circle({r: 2, colour: 'red'})).toThrow('Unknown option `colour`')
    expect(() => rect({width: -1, height: 1})).toThrow(/`width` must not be negative/)
    expect(() => marker('star')).toThrow(/Unknown marker `star`/)
    expect(() => linearGradient(['reddish'])).toThrow(/`reddish`/)
    expect(() => linearGradient([[50, 'red']])).toThrow(/from 0 to 1/)
    expect(() => linearGradient(['red'], {space: 'cmyk'})).toThrow(/`cmyk`/)
  })
})

describe('markers', () => {
  // Of a marker 40 pixels long, with strokes 2 pixels wide.
  test.each([
    ['arrow', 0.42 * 0.76 * 1600],
    ['triangle', 0.46 * 1600],
    ['circle', Math.PI * 0.42 ** 2 * 1600],
    ['dot', Math.PI * 0.26 ** 2 * 1600],
    ['square', 0.76 ** 2 * 1600],
    ['diamond', 0.4 * 1600],
    ['cross', 2 * 36 * 2 - 4],
    ['x', 2 * 28.8 * Math.SQRT2 * 2 - 4]
  ])('the area of a %s', async (name, area) => {
    const markerEnd = marker(name, {size: 20, color: 'red'})
    const marked = line([0, 50], [60, 50], {stroke: 'none', strokeWidth: 2, markerEnd})
    expect((await areaOf(marked)) / area).toBeCloseTo(1, 1.5)
  })

  test('they stand at the start, the vertices and the end, and point outwards', async () => {
    const points = [20, 50, 80].map((x) => [x, 50])
    const style = {
      strokeWidth: 4,
      markerStart: 'triangle',
      markerMid: 'square',
      markerEnd: 'triangle'
    }
    const {at} = await pixelsOf(inCell(group([polyline(points, style)], {stroke: 'red'})))
    const beside = [16, 32, 50, 67, 83].map((x) => at(x, 55))
    expect(beside).toEqual([CLEAR, RED, RED, RED, CLEAR])
  })

  test('one with a fill is outlined', async () => {
    const markerEnd = marker('square', {size: 10, fill: 'blue'})
    const {at} = await pixelsOf(inCell(line([0, 50], [50, 50], {strokeWidth: 4, markerEnd})))
    expect([at(50, 50), at(50, 35)]).toEqual([BLUE, BLACK])
  })
})

describe('gradients', () => {
  const encode = (light) => 255 * (1.055 * light ** (1 / 2.4) - 0.055)
  const filled = (fill) => pixelsOf(inCell(rect({width: 100, height: 100, fill})))

  // The lightness of a grey in OKLab is the cube root of its light.
  test.each([
    ['srgb', (share) => 255 * share],
    ['srgb-linear', encode],
    ['oklab', (share) => encode(share ** 3)],
    ['oklch', (share) => encode(share ** 3)],
    ['display-p3', (share) => 255 * share]
  ])('from black to white in %s', async (space, expected) => {
    const {at} = await filled(linearGradient(['black', 'white'], {space, to: [0, 1]}))
    for (const y of [20, 50, 80]) {
      expect(Math.abs(at(5, y)[0] - expected((y + 0.5) / 100))).toBeLessThan(3)
    }
  })

  test('a radial one, with offsets and in the units of the drawing', async () => {
    const options = {units: 'drawing', center: [30.5, 30.5], radius: 40}
    const {at} = await filled(radialGradient([[0.5, 'red'], 'blue'], options))
    expect([at(30, 45), at(90, 90)]).toEqual([RED, BLUE])
    expect(Math.abs(at(60, 30)[2] - 127.5)).toBeLessThan(3)
  })
})

test('the entry loads no fonts, cascade, layout or MathJax', () => {
  const hook = `export function resolve(specifier, context, next) {
    if (/harfbuzz|mathjax|sharp|css-select|layout\\/|text\\/|cascade\\/|engine/.test(specifier)) throw new Error(specifier)
    return next(specifier, context)
  }`
  const script = `import {register} from 'node:module'
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)})
    console.log((await import('lattice-svg/shapes')).circle({r: 1}).tagName)`
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script])
  expect(String(output)).toBe('circle\n')
})
