import {describe, expect, test} from 'vitest'
import {GridContainer, LayoutConstraints, Node, Rect, TextNode} from '../../src/index.js'
import {boxOf, inkOf, MONO, render} from './support.js'

test('Rect and LayoutConstraints', () => {
  expect(boxOf(new Rect())).toEqual([0, 0, 0, 0])
  const rect = new Rect({x: 1, y: 2, width: 30, height: 40})
  const copy = rect.copy()
  copy.x = 5
  expect([rect.right, rect.bottom, copy.right]).toEqual([31, 42, 35])
  expect(new LayoutConstraints({availableWidth: 5})).toEqual({availableWidth: 5})
  expect(() => new LayoutConstraints({availableHeight: -1})).toThrow('`availableHeight`')
})

describe('a grid', () => {
  test('gives the three boxes in the root’s coordinates, sized by the border box', () => {
    const grid = new GridContainer({
      style: {width: 600, padding: 20, gap: 10, 'grid-template-columns': '200px 1fr'}
    })
    const inner = grid.add(new GridContainer({style: {padding: 5}}), {row: 1, col: 2})
    const leaf = new Node({
      parent: inner,
      style: {height: 50, padding: [4, 8], border: '2px solid'}
    })
    expect(boxOf(leaf.borderBox)).toEqual([0, 0, 0, 0])
    grid.layout({availableWidth: 800})
    expect(boxOf(grid.borderBox)).toEqual([0, 0, 600, 100])
    expect(boxOf(leaf.borderBox)).toEqual([235, 25, 340, 50])
    expect(boxOf(leaf.paddingBox)).toEqual([237, 27, 336, 46])
    expect(boxOf(leaf.contentBox)).toEqual([245, 31, 320, 38])
    expect([leaf.parent, inner.children, inner.placement]).toEqual([
      inner,
      [leaf],
      {row: 1, col: 2}
    ])
  })

  test('places by line, span and area', () => {
    const grid = new GridContainer({
      style: {
        gridTemplateColumns: [100, 200, '1fr'],
        gridAutoRows: 10,
        gridTemplateAreas: ['. a a', '. . .']
      }
    })
    const named = grid.add(new Node(), {area: 'a'})
    const spanning = grid.add(new Node(), {row: 2, col: 1, rowSpan: 2, colSpan: 2})
    const free = grid.add(new Node())
    grid.layout()
    expect([named, spanning, free].map((node) => boxOf(node.borderBox))).toEqual([
      [100, 0, 700, 10],
      [0, 10, 300, 20],
      [0, 0, 100, 10]
    ])
  })

  test('takes the available width, else its own, else 800, and keeps it for rendering', () => {
    const grid = new GridContainer()
    grid.layout()
    expect(grid.borderBox.width).toBe(800)
    grid.setStyle({height: '50%'})
    grid.layout({availableWidth: 320, availableHeight: 200})
    expect(render(grid).drawing.properties.viewBox).toBe('0 0 320 100')
    const wide = new GridContainer({style: {width: 1200, maxWidth: '100%'}})
    wide.layout()
    expect(wide.borderBox.width).toBe(1200)
  })

  test('moves and removes children', () => {
    const first = new GridContainer()
    const second = new GridContainer({style: {gridAutoColumns: 10}})
    const child = new Node({parent: first})
    second.add(child)
    second.add(child, {col: 3})
    second.layout()
    expect([first.children.length, second.children.length, child.borderBox.x]).toEqual([0, 1, 20])
    child.remove()
    expect([child.parent, second.children]).toEqual([undefined, []])
  })

  test('refuses wrong calls, and is left as it was', () => {
    const grid = new GridContainer()
    expect(() => grid.add(new Node(), {row: 0})).toThrow('counted from 1')
    expect(() => grid.add(new Node(), {colSpan: 1.5})).toThrow('`colSpan`')
    expect(() => grid.add(new Node(), {column: 1})).toThrow('no option `column`')
    expect(() => grid.add('text')).toThrow('`TextNode`')
    expect(() => grid.add(grid)).toThrow('within itself')
    expect(() => new TextNode('a', {parent: grid, fontSize: 3})).toThrow('no option `fontSize`')
    expect(() => new TextNode('a', {parent: grid, markup: 'md'})).toThrow('none, html, markdown')
    expect(grid.children).toEqual([])
  })
})

test('`style` is computed, and follows changes before any layout', () => {
  const root = new Node({style: {fontSize: 20, '--side': '3px'}})
  const child = new Node({
    parent: root,
    style: {'font-size': '1.5em', paddingLeft: 'var(--side)', opacity: 0.5, fontWeight: 600}
  })
  expect(child.style).toMatchObject({fontSize: 30, paddingLeft: 3, opacity: 0.5, fontWeight: 600})
  expect(child.style.boxSizing).toBe('border-box')
  root.setStyle({'font-size': 10})
  expect(child.style.fontSize).toBe(15)
  child.remove()
  child.setStyle({paddingLeft: 0})
  expect(child.style.fontSize).toBe(24)
})

test('`measure` gives the content’s sizes in the inherited font', () => {
  const grid = new GridContainer({style: {...MONO, gridTemplateColumns: [50, 'auto'], gap: 10}})
  const text = grid.add(new TextNode('aaaa bb cc', {style: {padding: 7}}), {col: 2})
  expect(text.measure()).toEqual({minContentWidth: 48, maxContentWidth: 120, height: 30})
  expect(text.measure({availableWidth: 60}).height).toBe(60)
  expect(grid.measure()).toEqual({minContentWidth: 122, maxContentWidth: 194, height: 44})
})

describe('a subclass', () => {
  class Area extends Node {
    calls = []
    measure({availableWidth = 200}) {
      return {minContentWidth: 50, maxContentWidth: 200, height: 4000 / availableWidth}
    }
    draw(size, font) {
      this.calls.push({size, font})
      return `<rect width="${size.width / 2}" height="${size.height}" fill="currentColor"/>`
    }
  }

  test('sizes its tracks, and draws once in its content box', async () => {
    const grid = new GridContainer({
      style: {...MONO, color: '#00f', gridTemplateColumns: 'min-content max-content 110px'}
    })
    const nodes = [new Area(), new Area(), new Area({style: {padding: 5, color: '#f00'}})]
    for (const node of nodes) grid.add(node)
    const {svg, messages} = render(grid)
    expect(nodes.map((node) => boxOf(node.borderBox))).toEqual([
      [0, 0, 50, 80],
      [50, 0, 200, 80],
      [250, 0, 110, 80]
    ])
    expect(await inkOf(svg, 'ff0000')).toEqual([255, 5, 305, 75])
    expect(nodes[2].calls).toMatchObject([
      {
        size: {width: 100, height: 70},
        font: {family: "'JetBrains Mono'", size: 20, color: '#ff0000'}
      }
    ])
    const {font} = nodes[2].calls[0]
    expect([font.measure('abc'), font.measure('abc', {size: 10})].map(Math.round)).toEqual([36, 18])
    expect(messages).toEqual([])
  })

  test('may draw hast without measuring', async () => {
    class Square extends Node {
      draw() {
        const properties = {x: 2, width: 5, height: 6, fill: 'red'}
        return {type: 'element', tagName: 'rect', properties, children: []}
      }
    }
    const square = new Square({style: {width: 20, height: 20}})
    expect(await inkOf(render(square).svg)).toEqual([2, 0, 7, 6])
    expect(() => square.add(new Node())).toThrow('holds no nodes')
  })

  test('is told of a wrong answer', () => {
    class Unclosed extends Area {
      draw = () => '<rect>'
    }
    class Tuple extends Node {
      measure = () => [1, 2, 3]
    }
    const node = new Unclosed()
    expect(render(node).messages).toMatchObject([{ruleId: 'invalid-drawing', node}])
    expect(() => new Tuple().layout()).toThrow('`minContentWidth`')
  })
})
