import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {ArrowNode, GridContainer, Node, Renderer} from '../../src/nodes/index.js'
import {CLEAR, drawAll, findAll, pixelsOf, readText} from '../paint/figure.js'
import {arrow, box, diagram, endsOf, isInside, overlap, partsOf} from './support.js'

const A = box('a', 20, 100, 80, 60)
const B = box('b', 280, 100, 80, 60)
const AREAS = [20, 280].map((x) => ({x, y: 100, right: x + 80, bottom: 160}))
const AB = 'from=a to=b'

function expectEnds(line, expected) {
  for (const [index, value] of endsOf(line).flat().entries()) {
    expect(Math.abs(value - expected[index]), `${endsOf(line)}`).toBeLessThan(0.1)
  }
}

describe('a straight line', () => {
  const diagonal = 30 / Math.SQRT2
  const round = 'border-radius:50%'
  test.each([
    ['boxes in a row', [A, B], [100, 130, 280, 130]],
    [
      'a tall and a low box',
      [box('a', 20, 20, 80, 200), box('b', 280, 20, 80, 40)],
      [100, 40, 280, 40]
    ],
    [
      'a narrow box under a wide one',
      [box('a', 300, 200, 60, 40), box('b', 0, 0, 400, 50)],
      [330, 200, 330, 50]
    ],
    [
      'corners, along their centres',
      [box('a', 0, 0, 100, 40), box('b', 200, 200, 100, 40)],
      [70, 40, 230, 200]
    ],
    [
      'circles',
      [box('a', 20, 20, 60, 60, round), box('b', 170, 170, 60, 60, round)],
      [50 + diagonal, 50 + diagonal, 200 - diagonal, 200 - diagonal]
    ],
    [
      'rounded corners',
      [
        box('a', 0, 0, 100, 100, 'border-radius:30px'),
        box('b', 200, 200, 100, 100, 'border-radius:30px 0 0')
      ],
      [70 + diagonal, 70 + diagonal, 230 - diagonal, 230 - diagonal]
    ],
    [
      'a box and a diamond',
      [A, box('b', 280, 100, 60, 60, 'rotate:45deg')],
      [100, 130, 310 - 2 * diagonal, 130]
    ],
    ['a box and one around it', [box('b', 0, 80, 300, 100), A], [100, 130, 300, 130]],
    ['boxes that touch', [A, box('b', 100, 100, 80, 60)], [93, 130, 107, 130]]
  ])('joins %s', (_, boxes, ends) => {
    const {lines, problems} = diagram(...boxes, arrow(AB))
    expectEnds(lines[0], ends)
    expect(problems).toEqual([])
  })

  test('takes the sides that it is given', () => {
    const {lines} = diagram(
      A,
      box('b', 280, 220, 80, 60),
      arrow(`${AB} from-side=bottom to-side=left`)
    )
    expectEnds(lines[0], [60, 160, 280, 250])
  })

  test('has a lane of its own beside another, with the labels outside', () => {
    const {lines, labels} = diagram(A, B, arrow(AB, 'there'), arrow('from=b to=a', 'back'))
    expectEnds(lines[0], [100, 121, 280, 121])
    expectEnds(lines[1], [280, 139, 100, 139])
    expect([labels[0].bottom < 121, labels[1].y > 139]).toEqual([true, true])
  })

  test('is in the right place within a transformed parent', () => {
    const moved = `<div style="translate:30px 10px">${arrow(AB)}</div>`
    expectEnds(diagram(A, B, moved).lines[0], [70, 120, 250, 120])
  })
})

describe('other routes', () => {
  test('an elbow has only level and upright pieces, apart from its rounded corners', () => {
    const sides = 'from-side=right to-side=left'
    const [line] = diagram(A, box('b', 280, 200, 80, 60), arrow(`${AB} route=elbow ${sides}`)).lines
    expectEnds(line, [100, 130, 280, 230])
    const offsets = line.points.map(([x, y]) =>
      Math.min(...[x - 190, y - 130, y - 230].map(Math.abs))
    )
    expect(Math.max(...offsets)).toBeCloseTo(7 * (1 - Math.SQRT1_2), 1)
  })

  test('two curves between the same boxes bend apart', () => {
    const {lines} = diagram(A, B, arrow(`${AB} route=curved`), arrow('from=b to=a route=curved'))
    const [upper, lower] = lines.map(({points}) => points.map(([, y]) => y))
    expect(Math.max(...upper)).toBeLessThan(Math.min(...lower))
    expect([Math.min(...upper) < 100, Math.max(...lower) > 160]).toEqual([true, true])
  })

  test.each(['curved', 'elbow'])('a %s line goes round a box in its way', (route) => {
    const [line] = diagram(A, B, box('c', 150, 100, 80, 60), arrow(`${AB} route=${route}`)).lines
    const areas = [...AREAS, {x: 150, y: 100, right: 230, bottom: 160}]
    expect(line.points.filter((point) => areas.some((area) => isInside(point, area)))).toEqual([])
    expect(endsOf(line).map((end, index) => isInside(end, AREAS[index], 0.1))).toEqual([true, true])
  })

  test.each(['straight', 'elbow'])('a %s loop takes the side that has room', (route) => {
    const [line] = diagram(box('a', 0, 0, 400, 100), arrow(`from=a to=a route=${route}`)).lines
    expectEnds(line, [213, 100, 187, 100])
    expect(Math.max(...line.points.map(([, y]) => y))).toBeGreaterThan(125)
  })
})

describe('the look', () => {
  test.each([
    'arrow',
    'triangle',
    'circle',
    'dot',
    'square',
    'diamond',
    'cross',
    'x',
    'hollow-diamond'
  ])('a %s touches the box at either end', (name) => {
    const [{markers}] = diagram(A, B, arrow(`${AB} head=${name} tail=${name}`)).lines
    const [tail, head] = markers.map((points) => points.map(([x]) => x))
    for (const gap of [Math.min(...tail) - 100, 280 - Math.max(...head)]) {
      expect(gap).toBeGreaterThan(-0.05)
      expect(gap).toBeLessThan(2)
    }
  })

  test('attributes and CSS say the same, and CSS wins', () => {
    const css = '<style>.css { stroke: #f008; stroke-width: 3px; stroke-dasharray: 5px, 2 }</style>'
    const byAttributes = arrow(`${AB} head=none color=#f008 width=3 dash="5 2"`)
    const {lines} = diagram(css, A, B, byAttributes, arrow(`${AB} class=css width=9 color=blue`))
    const expected = {stroke: '#ff0000', opacity: 0.533, strokeWidth: 3, strokeDashArray: '5 2'}
    expect(lines.map(({properties}) => properties)).toMatchObject([expected, expected])
    expect(lines.map(({markers}) => markers.length)).toEqual([0, 1])
  })
})

describe('a label', () => {
  test('stands above the middle, and is read with its formula', () => {
    const {labels, svg} = diagram(A, B, arrow(AB, '<b>by</b> <span class="math-inline">x^2</span>'))
    expect(Math.abs((labels[0].x + labels[0].right) / 2 - 190)).toBeLessThan(0.6)
    expect(130 - labels[0].bottom).toBeGreaterThan(2)
    expect(130 - labels[0].bottom).toBeLessThan(8)
    expect(readText(svg)).toMatch(/by.*x\^2/)
  })

  test('keeps off a turned box with round corners', () => {
    const diamond = box('a', 150, 100, 80, 80, 'rotate:45deg;border-radius:12px')
    const [label] = diagram(diamond, arrow('from=a to=nowhere', 'x')).labels
    expect(overlap(label, {x: 140, y: 90, right: 240, bottom: 190})).toBe(false)
  })

  test('wraps to fit between tall boxes', () => {
    const boxes = [box('a', 0, 0, 150, 300), box('b', 250, 0, 150, 300)]
    const [label] = diagram(...boxes, arrow(AB, 'a label of rather many words')).labels
    expect([label.x >= 150, label.right <= 250]).toEqual([true, true])
  })

  test('clears a place for itself where the gap is too narrow', async () => {
    const boxes = [box('a', 0, 0, 192, 300), box('b', 208, 0, 192, 300)]
    const {labels, svg} = diagram(...boxes, arrow(AB, 'uses'))
    const {at} = await pixelsOf(svg)
    const middle = Math.round((labels[0].y + labels[0].bottom) / 2)
    expect(at(labels[0].x + 2, middle)).toEqual(CLEAR)
    expect(at(labels[0].x - 3, middle)).toEqual([238, 238, 238, 255])
  })

  test('keeps off lines, boxes, other labels and the edge, in any small diagram', () => {
    const cell = fc.integer({min: 0, max: 3})
    const link = fc.tuple(cell, cell, fc.constantFrom('straight', 'curved', 'elbow'))
    const areas = [0, 1, 2, 3].map((index) => {
      const [x, y] = [60 + (index % 2) * 200, 50 + (index >> 1) * 150]
      return {x, y, right: x + 80, bottom: y + 50}
    })
    const boxes = areas.map(({x, y}, index) => box(`n${index}`, x, y, 80, 50))
    const holds = (links) => {
      const arrows = links.map(([from, to, route]) =>
        arrow(`from=n${from} to=n${to} route=${route}`, 'tag')
      )
      const {lines, labels} = diagram(...boxes, ...arrows)
      const ink = lines.flatMap(({points, markers}) => [...points, ...markers.flat()])
      expect(lines).toHaveLength(links.length)
      for (const [index, label] of labels.entries()) {
        expect(ink.filter((point) => isInside(point, label))).toEqual([])
        expect(
          [...areas, ...labels.slice(0, index)].filter((area) => overlap(area, label))
        ).toEqual([])
        expect(
          Math.min(label.x, label.y, 400 - label.right, 300 - label.bottom)
        ).toBeGreaterThanOrEqual(0)
      }
    }
    fc.assert(fc.property(fc.array(link, {minLength: 1, maxLength: 4}), holds), {
      seed: 7,
      numRuns: 60
    })
  })
})

test('an arrow takes no cell and no line', () => {
  const content = (
    extra
  ) => `<div class="lattice-grid" style="grid-template-columns:1fr 1fr;gap:9px">
    ${extra}<p id="a" data-a>one ${extra}two</p><p id="b" data-b>three</p>${extra}</div>`
  const boxesOf = (extra) =>
    findAll(drawAll(content(extra), {boxes: true}).svg, 'rect')
      .filter(({properties}) => !('dataLabel' in properties))
      .flatMap(({properties}) => properties.dataBox ?? [])
  expect(boxesOf(arrow(`${AB} style="position:static"`, 'label'))).toEqual(boxesOf(''))
})

test.each([
  ['from=a to=nowhere', 'unknown-id', /to `nowhere`/, 0],
  ['to=b', 'unknown-id', /without `from`/, 0],
  [`${AB} rout=elbow`, 'unknown-attribute', /`rout`/, 1],
  [`${AB} route=wavy`, 'invalid-value', /`wavy` for `route`/, 1],
  [`${AB} head=constructor`, 'invalid-value', /for `head`/, 1],
  [`${AB} color="red;display:none"`, 'invalid-value', /for `color`/, 1],
  [`${AB} width=-1`, 'invalid-value', /for `width`/, 1]
])('%s is reported, and the label stays', (attributes, ruleId, reason, count) => {
  const {problems, lines, svg} = diagram(A, B, arrow(attributes, 'kept'))
  const place = {start: {line: 3, column: 1}}
  expect(problems).toMatchObject([{ruleId, reason: expect.stringMatching(reason), place}])
  expect([lines.length, readText(svg).trim()]).toEqual([count, 'kept'])
})

test('a stroke that cannot be read is reported', () => {
  const {problems, lines} = diagram(A, B, arrow(`${AB} style="stroke: redd"`))
  expect(problems).toMatchObject([{reason: expect.stringContaining('redd')}])
  expect(lines).toHaveLength(1)
})

test('a missing end tag is reported', () => {
  const {problems} = diagram(A, B, `<lattice-arrow ${AB} />`, arrow('from=b to=a'))
  expect(problems).toMatchObject([{ruleId: 'nested-arrow', place: {start: {line: 4}}}])
})

describe('ArrowNode', () => {
  function twoCells() {
    const grid = new GridContainer({style: {width: 300, gap: 100, gridTemplateColumns: '1fr 1fr'}})
    return {grid, first: new Node({parent: grid, style: {height: 80}})}
  }

  test('joins nodes, with or without ids', () => {
    const {grid, first} = twoCells()
    const label = new ArrowNode('*so*', {from: first, to: 'b', markup: 'markdown', parent: grid})
    const second = new Node({parent: grid, id: 'b'})
    const svg = new Renderer().renderToDrawing(grid)
    expectEnds(partsOf(svg).lines[0], [100, 40, 200, 40])
    expect([second.borderBox.x, second.borderBox.y, readText(svg).trim()]).toEqual([200, 0, 'so'])
    expect(Math.abs(label.borderBox.x + label.borderBox.width / 2 - 150)).toBeLessThan(0.6)
    expect(label.borderBox.bottom).toBeLessThan(40)
  })

  test('refuses wrong options', () => {
    expect(() => new ArrowNode('', {from: 'a'})).toThrow(/`from` and `to`/)
    expect(() => new ArrowNode('', {from: 'a', to: 'b', colour: 'red'})).toThrow(/`colour`/)
  })
})
