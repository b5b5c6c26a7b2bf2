import {mkdirSync, symlinkSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {ChartNode, GridContainer} from '../../src/index.js'
import {boxOf, elementsOf, inkOf, MONO, render, temporaryFolder, textOf} from '../nodes/support.js'

const values = [
  {name: 'mmmmmmmmmm', value: 10, group: 'a'},
  {name: 'i', value: 5, group: 'b'}
]
const x = {field: 'value', type: 'quantitative', axis: null}
const y = {field: 'name', axis: null, scale: {padding: 0}}
const bars = {data: {values}, mark: {type: 'bar', color: '#f00'}, padding: 0, encoding: {x, y}}

function inCell(chart, width, height, options?) {
  const grid = new GridContainer({style: {...MONO, width, gridTemplateRows: height}})
  const node = grid.add(new ChartNode(chart))
  return {node, ...render(grid, options)}
}

const fontSizes = (drawing) =>
  new Set(elementsOf(drawing, 'tspan').map(({properties}) => Number(properties.fontSize)))

describe('a specification', () => {
  test.each([
    [300, 100],
    [640, 420]
  ])('fills a cell of %i × %i, whatever size it states', async (width, height) => {
    const {node, svg, messages} = inCell({...bars, width: 50, height: 'container'}, width, height)
    expect(boxOf(node.borderBox)).toEqual([0, 0, width, height])
    expect(await inkOf(svg, 'ff0000')).toEqual([0, 0, width, height])
    expect(messages).toEqual([])
  })

  test('asks for its own height', () => {
    expect(inCell({...bars, height: 123}, 300, 'auto').node.borderBox.height).toBe(123)
    expect(inCell({...bars, height: {step: 40}}, 300, 'auto').node.borderBox.height).toBe(80)
  })

  test.each([400, 800])('has labels measured in the inherited font at %i px', async (width) => {
    const axis = {title: null, ticks: false, domain: false, labelPadding: 0}
    const {svg, drawing} = inCell({...bars, encoding: {x, y: {...y, axis}}}, width, 100)
    // Ten characters of 0.6 em, at three quarters of 20 px. Vega's own guess would be 120.
    const [left, ...others] = await inkOf(svg, 'ff0000')
    expect(Math.abs(left - 90)).toBeLessThanOrEqual(1)
    expect(others).toEqual([0, width, 100])
    expect(fontSizes(drawing)).toEqual(new Set([15]))
  })

  test('fits many plots without scaling', async () => {
    const column = {field: 'group', header: null, spacing: 20}
    const {svg, messages} = inCell({...bars, encoding: {x, y, column}}, 420, 100)
    // Two plots of 200 px, of which the second has a bar of half its width.
    expect(await inkOf(svg, 'ff0000')).toEqual([0, 0, 320, 100])
    expect(messages).toEqual([])
  })

  test('is scaled down evenly, with a message, if its views are too large', async () => {
    const view = {mark: bars.mark, encoding: bars.encoding, width: 400, height: 100}
    const spec = {data: {values}, padding: 0, spacing: 0, hconcat: [view, view]}
    const {svg, messages} = inCell(spec, 400, 50)
    expect(await inkOf(svg, 'ff0000')).toEqual([0, 0, 400, 50])
    expect(messages).toMatchObject([{ruleId: 'chart-too-large'}])
  })

  test('keeps a tall plot beside a legend that is too long', async () => {
    const many = Array.from({length: 25}, (_, value) => ({name: `item ${value}`, value}))
    const encoding = {stroke: {field: 'name', scale: {range: ['#00f']}}}
    const mark = {type: 'rect', fill: '#f00', strokeWidth: 0}
    const {svg, messages} = inCell({data: {values: many}, mark, encoding}, 400, 200)
    const [left, top, right, bottom] = await inkOf(svg, 'ff0000')
    expect([right - left > 300, bottom - top > 180]).toEqual([true, true])
    expect(messages.map(({ruleId}) => ruleId)).toEqual(['chart-too-large'])
  })

  test('gives the same bytes each time, also with chance and gradients', () => {
    const transform = [{calculate: 'random()', as: 'value'}]
    const spec = {
      ...bars,
      transform,
      encoding: {x, y, color: {field: 'value', type: 'quantitative'}}
    }
    expect(inCell(spec, 300, 300).svg).toBe(inCell(spec, 300, 300).svg)
  })

  test.each([
    ['a box plot', {mark: 'boxplot'}],
    ['a selection', {params: [{name: 'brush', select: 'interval'}]}],
    ['links', {encoding: {x, y, href: {value: 'page.html'}}}]
  ])('draws %s without a message', async (_, extra) => {
    const {svg, messages} = inCell({...bars, ...extra}, 300, 100)
    expect(messages).toEqual([])
    expect(await inkOf(svg)).toBeDefined()
  })

  test.each([
    [{layer: [{mark: {type: 'baar'}}]}, '`baar` is no mark'],
    [{data: {values}}, 'needs one of `mark`'],
    [{...bars, transform: [{filter: 'datum.value >'}]}, 'Vega says']
  ])('shows its source when it is wrong', (spec, reason) => {
    const {node, drawing, messages} = inCell(spec, 800, 'auto')
    expect(messages).toEqual([
      {ruleId: 'invalid-chart', node, reason: expect.stringContaining(reason)}
    ])
    expect(textOf(drawing)).toContain(JSON.stringify(spec).slice(0, 20))
  })

  test('passes on what Vega warns of', () => {
    const {messages} = inCell({...bars, encoding: {x: {...x, field: 'valeu'}}}, 300, 100)
    expect(messages[0].ruleId).toBe('incomplete-chart')
    expect(messages[0].reason).toContain('valeu')
  })

  test('starts no timer for an animation', () => {
    const params = [{name: 'frame', select: {type: 'point', fields: ['group'], on: 'timer'}}]
    const encoding = {x, y, time: {field: 'group', type: 'ordinal'}}
    const spec = {...bars, params, transform: [{filter: {param: 'frame'}}], encoding}
    expect(inCell(spec, 300, 100).messages.at(-1).reason).toContain('Blocked timer')
  })
})

describe('data', () => {
  const outer = temporaryFolder()
  const baseFolder = join(outer, 'base')
  mkdirSync(baseFolder)
  const csv = 'name,value\nmmmmmmmmmm,10\ni,5\n'
  for (const name of ['outside.csv', 'base/a.csv', 'base/notes.txt'])
    writeFileSync(join(outer, name), csv)
  writeFileSync(join(baseFolder, 'latin.csv'), Buffer.from('name\ncafé\n', 'latin1'))
  writeFileSync(join(baseFolder, 'broken.json'), '[{')
  symlinkSync(join(outer, 'outside.csv'), join(baseFolder, 'link.csv'))
  const from = (url) => inCell({...bars, data: {url}}, 300, 100, {baseFolder})

  test('comes from beneath the base folder', async () => {
    const {svg, messages} = from('a.csv')
    expect([await inkOf(svg, 'ff0000'), messages]).toEqual([[0, 0, 300, 100], []])
  })

  test.each([
    ['../outside.csv', 'outside'],
    ['link.csv', 'outside'],
    ['notes.txt', 'not end in .csv'],
    ['none.csv', 'no such file'],
    ['latin.csv', 'not UTF-8'],
    ['broken.json', 'JSON'],
    ['https://data.invalid/a.csv', 'only images can use the network']
  ])('is not taken from %s', (url, reason) => {
    expect(from(url).messages).toMatchObject([
      {ruleId: 'missing-chart-data', reason: expect.stringContaining(reason)},
      // The specification is shown in the chart's place, and is taller than the cell.
      {ruleId: 'content-overflow'}
    ])
  })
})

describe('a function', () => {
  test('is called once, with its cell’s size and its font', async () => {
    const calls = []
    const draw = ({width, height}, font) => {
      calls.push([width, height, font.size])
      return {
        outerHTML: `<svg width="${width}" height="${height}"><rect x="10" width="${width - 20}" height="${height}"/></svg>`
      }
    }
    expect(await inkOf(inCell(draw, 300, 120).svg)).toEqual([10, 0, 290, 120])
    expect(calls).toEqual([[300, 120, 20]])
  })

  test('may give a whole file in points', async () => {
    const file = `<?xml version="1.0"?>\n<!DOCTYPE svg>\n<svg xmlns="http://www.w3.org/2000/svg" width="225pt" height="90pt" viewBox="0 0 225 90"><rect width="75" height="45"/></svg>`
    expect(await inkOf(inCell(() => file, 300, 120).svg)).toEqual([0, 0, 100, 60])
  })

  test('may not be asynchronous', () => {
    expect(inCell(async () => '<svg/>', 300, 120).messages[0].reason).toContain('a promise')
  })
})
