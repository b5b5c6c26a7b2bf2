import {fromHtml} from 'hast-util-from-html'
import {IDENTITY, multiply} from '../../src/base/matrix.js'
import {Engine} from '../../src/hosted.js'
import {parseTransform} from '../../src/svg-import/read/transform.js'

const engine = new Engine({boxes: true})

/** Its area is 300 by 200 pixels, from (20, 20): ten lines. */
export const SMALL = {paper: '340 240', margin: 20}

const CSS =
  'body, p, h1, h2, h3 { margin: 0; font: 12px/20px Inter } table { border-spacing: 0 } td, th { padding: 0 }'

export function drawPages(html, pages = SMALL, drawer = engine) {
  const source = `<!doctype html><style>${CSS}</style>${html}`
  const tree = fromHtml(source)
  const problems = []
  const report = (problem) => problems.push(problem)
  const svgs = drawer.paginate(tree, tree.children.at(-1), {pages, source, report})
  return {svgs, problems, words: svgs.map((svg) => spansOf(svg).map(({text}) => text))}
}

/** Each stretch of text, with the ends of its baseline on the page. */
export function spansOf(node, outer = IDENTITY) {
  const {transform, x, y, textLength} = node.properties ?? {}
  const matrix = transform ? multiply(outer, parseTransform(transform)) : outer
  const [first] = node.children ?? []
  if (textLength === undefined || first?.type !== 'text') {
    return (node.children ?? []).flatMap((child) => spansOf(child, matrix))
  }
  const [across, , , down, left, top] = matrix
  const start = left + across * x
  return [
    {text: first.value.trim(), left: start, right: start + across * textLength, y: top + down * y}
  ]
}

/** The box of the element with this `data-name`, as x, y, width and height. */
export function boxOf(svg, name) {
  const rectangle = svg.children.find(({properties}) => properties?.dataName === name)
  return rectangle?.properties.dataBox.split(' ').map(Number)
}

export function names(prefix, count) {
  return Array.from({length: count}, (_, index) => `${prefix}${index + 1}`)
}

export function lines(prefix, count, style = '') {
  return `<p style="${style}">${names(prefix, count).join('<br>')}</p>`
}
