import {fromHtml} from 'hast-util-from-html'
import {describe, expect, test} from 'vitest'
import {Engine, LimitError, toSvgString} from '../src/index.js'

function draw(html, limits = {}) {
  const tree = fromHtml(`<div>\n${html}</div>`, {fragment: true})
  const problems = []
  const engine = new Engine({limits, boxes: true, systemFonts: false})
  const report = (problem) => problems.push(problem)
  const svg = toSvgString(engine.open(tree, {target: 'file', report})(tree.children[0]))
  return {svg, problems}
}

function refusal(html, limits = {}) {
  try {
    draw(html, limits)
  } catch (error) {
    if (error instanceof LimitError) return error
    throw error
  }
  throw new Error('Expected a refusal')
}

const grid = (style, content) => `<div style="display: grid; ${style}">${content}</div>`
const nest = (opening, depth) => `${opening.repeat(depth)}inmost${'</div>'.repeat(depth)}`
const boxOf = (svg, name) => new RegExp(`data-${name}="" data-box="([^"]+)"`).exec(svg)?.[1]

describe('the option', () => {
  test.each([
    [{deep: 3}, /has no `deep`; it takes inputSize, .*depth/],
    [{depth: 0}, /`limits.depth` must be a number of at least 1/],
    [{work: '9'}, /`limits.work` must be a number/],
    [{elements: Number.NaN}, /`limits.elements` must be a number/]
  ])('refuses %o', (limits, message) => {
    expect(() => new Engine({limits})).toThrow(message)
  })
})

describe('depth and elements', () => {
  test('10,000 nested elements are refused without recursion', () => {
    let root = {type: 'element', tagName: 'div', properties: {}, children: []}
    for (let depth = 0; depth < 10_000; depth++) root = {...root, children: [root]}
    const open = () => new Engine().open({type: 'root', children: [root]}, {report() {}})
    expect(open).toThrow('over the limit of 256 levels of nesting (`limits.depth`)')
  })

  test('a limit admits its own number, and points at the element past it', () => {
    expect(draw(nest('<div>', 4), {depth: 5}).problems).toEqual([])
    expect(refusal(nest('<div>', 5), {depth: 5}).place.start).toMatchObject({line: 2, column: 21})
    expect(draw('<p>a<p>b', {elements: 3}).problems).toEqual([])
    expect(refusal('<p>a<p>b<p>c', {elements: 3}).limit).toBe('elements')
  })

  test.each(['grid', 'flex', 'inline-block', 'inline'])(
    'the stack holds %s at the limit',
    (type) => {
      const style = `display: ${type}; opacity: 0.99; overflow: hidden; position: relative`
      expect(draw(nest(`<div style="${style}">a`, 255)).svg).toContain('inmost')
    }
  )

  test('the anonymous boxes of a table count as levels', () => {
    expect(draw(nest('<div style="display: inline-table">a', 63)).svg).toContain('inmost')
    expect(refusal(nest('<div style="display: inline-table">a', 64)).limit).toBe('depth')
  })
})

describe('grid lines', () => {
  const tooLarge = {
    ruleId: 'grid-too-large',
    reason: expect.stringContaining('10000 tracks (`limits.gridLines`)'),
    place: {start: {line: 2}}
  }

  test('a huge repetition is cut, and the content stays', () => {
    const {svg, problems} = draw(
      grid('grid-auto-flow: column; grid-template-rows: repeat(1000000000, 2px)', 'kept')
    )
    expect(problems[0]).toMatchObject(tooLarge)
    expect(svg).toContain('height="20000"')
    expect(svg).toContain('kept')
  })

  test('a far line is moved to the last one', () => {
    const {svg, problems} = draw(
      grid('grid-auto-rows: 1px', '<i data-far style="grid-row: 99999999"></i>')
    )
    expect(problems).toMatchObject([tooLarge])
    expect(boxOf(svg, 'far')).toBe('0 9999 800 1')
  })

  test('the limit can be moved, and admits its own number', () => {
    const rows = grid('grid-template-rows: repeat(12000, 1px)', '')
    const {svg, problems} = draw(rows, {gridLines: 12_000})
    expect(problems).toEqual([])
    expect(svg).toContain('height="12000"')
    expect(draw(rows, {gridLines: 50}).svg).toContain('height="50"')
  })

  test.each(['colspan', 'rowspan'])('a huge %s is cut as HTML says, with a warning', (name) => {
    const {svg, problems} = draw(`<table><tr><td ${name}=999999999>one<td>two</table>`)
    expect(problems).toMatchObject([{ruleId: 'span-too-large', place: {start: {line: 2}}}])
    expect(problems[0].reason).toContain(`\`${name}\` is over HTML’s limit`)
    expect(svg).toContain('two')
  })

  test.each(['<td colspan=1000>', '<col span=1000>'])('a table of many %s is refused', (part) => {
    expect(refusal(`<table>${part.repeat(11)}<td>a</table>`).limit).toBe('gridLines')
  })
})

describe('work', () => {
  const floats =
    '<p style="float: left; width: 3px; height: 5px"></p><p style="float: left; clear: left; width: 6px; height: 50px"></p>'

  test.each([
    ['long spans', grid('', '<p style="grid-row: span 9999">a'.repeat(100))],
    ['large grids', grid('grid-template: repeat(9999, 0) / 1fr', 'a').repeat(100)],
    ['line names', grid(`grid-template-rows: repeat(9999, [${'a '.repeat(100)}] 0)`, 'a')],
    [
      'a sparse table',
      `<table style="border-collapse: collapse">${'<td>'.repeat(900)}${'<tr>'.repeat(900)}</table>`
    ],
    ['long row spans', `<table>${'<td rowspan=0>'.repeat(900)}${'<tr>'.repeat(900)}</table>`],
    [
      'named areas',
      `<style>p {display: grid; grid-template-areas: "${Array.from({length: 2000}, (_, index) => `a${index}`).join(' ')}"}</style>${'<p>'.repeat(20)}`
    ],
    ['retries beside floats', nest(`<div style="display: flow-root; padding: 1%">${floats}`, 30)],
    ['inline boxes split by blocks', `${'<span>'.repeat(200)}${'<hr>'.repeat(300)}`]
  ])('%s run into the limit', (_, html) => {
    expect(refusal(html, {work: 20_000}).message).toContain('(`limits.work`)')
  })

  // With no reserve, a document passes only if its work is in proportion to its size.
  test.each([
    ['one long word', `<p style="overflow-wrap: anywhere">${'abcdefghij'.repeat(2000)}`],
    ['30 nested grids', nest('<div style="display: grid; padding: 1px">', 30)],
    ['cells', grid('grid-template-columns: repeat(4, 1fr)', '<p>one <b>two</b>'.repeat(500))],
    ['table rows', `<table>${'<tr><td>one<td>two'.repeat(500)}</table>`]
  ])('%s need none of the reserve', (_, html) => {
    expect(draw(html, {work: 1}).problems).toEqual([])
  })

  test('30 nested grids with percentages stay far below the limit', () => {
    const html = nest('<div style="display: grid; height: 90%; padding: 1%">', 30)
    expect(draw(html, {work: 50_000}).svg).toContain('inmost')
  })
})
