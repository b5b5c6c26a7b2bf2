// The node API and charts, against HTML, Markdown and the built packages.
import {execFileSync} from 'node:child_process'
import {mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {createRequire} from 'node:module'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {fromHtml} from 'hast-util-from-html'
import latticeMarkdown from 'lattice-markdown'
import {
  GridContainer,
  ImageNode,
  MathNode,
  Node,
  Renderer,
  SVGNode,
  TextNode,
  templates
} from 'lattice-svg'
import rehypeLatticeGrid from 'rehype-lattice-grid'
import rehypeStringify from 'rehype-stringify'
import remarkLatticeGrid from 'remark-lattice-grid'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {afterAll, describe, expect, test} from 'vitest'
import {inkOf} from '../packages/lattice-svg/test/nodes/support.js'
import {elementsOf} from './support/layout-cases.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const folder = mkdtempSync(join(tmpdir(), 'lattice-nodes-'))
afterAll(() => rmSync(folder, {recursive: true}))

const runModule = (code) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', code], {cwd: root, encoding: 'utf8'})

/** The rectangle of each element with an id. */
function anchorsIn(tree) {
  const anchors = [...elementsOf(tree)].filter(
    ({tagName, properties}) => tagName === 'rect' && properties.id
  )
  return Object.fromEntries(
    anchors.map(({properties: {id, x = 0, y = 0, width, height}}) => [
      id,
      [x, y, width, height].map(Number)
    ])
  )
}

test('the same figure from nodes and from HTML has the same boxes', () => {
  const image = `data:image/svg+xml,${encodeURIComponent('<svg width="40" height="30"/>')}`
  const grid = new GridContainer({
    style: {width: 500, padding: 20, gap: [8, 12], gridTemplateColumns: [150, '1fr', 'auto']}
  })
  const inner = new GridContainer({style: {border: '3px solid', alignSelf: 'end'}})
  const nodes = [
    grid,
    grid.add(
      new TextNode('**Lift** grows with $v^2$, as the air’s momentum does', {
        markup: 'markdown',
        style: {fontSize: 24, padding: 4}
      }),
      {rowSpan: 2}
    ),
    grid.add(new MathNode(String.raw`L = \frac12 \rho v^2`), {colSpan: 2}),
    grid.add(inner, {row: 2, col: 2}),
    inner.add(new TextNode('Plain text that is long enough to wrap in its cell')),
    grid.add(new ImageNode(image, {style: {width: 80}})),
    grid.add(new SVGNode('<svg width="30" height="10"/>'), {row: 3, col: 3})
  ]
  grid.layout()

  const html = String.raw`<style>[data-node] {box-sizing: border-box}</style>
<div data-node data-lattice style="display: grid; width: 500px; padding: 20px; gap: 8px 12px; grid-template-columns: 150px 1fr auto">
  <div data-node style="grid-row: span 2; font-size: 24px; padding: 4px"><b>Lift</b> grows with <span class="math-inline">v^2</span>, as the air’s momentum does</div>
  <div data-node class="math-display" style="grid-column: span 2; margin: 0">L = \frac12 \rho v^2</div>
  <div data-node style="display: grid; grid-area: 2 / 2; border: 3px solid; align-self: end">
    <div data-node>Plain text that is long enough to wrap in its cell</div>
  </div>
  <img data-node src="${image}" style="width: 80px">
  <svg data-node width="30" height="10" style="grid-area: 3 / 3"></svg>
</div>`
  const tree = unified()
    .use(rehypeLatticeGrid, {boxes: true})
    .runSync(fromHtml(html, {fragment: true}))
  const expected = [...elementsOf(tree)]
    .filter(({properties}) => properties.dataBox && 'dataNode' in properties)
    .map(({properties}) =>
      properties.dataBox.split(' ').map((part) => expect.closeTo(Number(part), 1))
    )
  expect(nodes.map(({borderBox: {x, y, width, height}}) => [x, y, width, height])).toEqual(expected)
})

describe('templates', () => {
  const classOf = (name) => name.replace(/[A-Z\d]/g, (start) => `-${start.toLowerCase()}`)

  test.each(Object.keys(templates))('%s is also a class in Markdown', (name) => {
    const parts = '<div id="a">Some words</div><div id="b">More</div><div id="c">The end</div>'
    const markdown = `<div data-lattice style="font: 16px Inter; --font-heading: Inter"><div id="box" class="${classOf(name)}">${parts}</div></div>`
    const file = unified().use(latticeMarkdown, {theme: 'light'}).processSync(markdown)

    const figure = new Node({style: {font: '16px Inter'}})
    const box = figure.add(new Node({id: 'box', style: templates[name]}))
    for (const [id, text] of Object.entries({a: 'Some words', b: 'More', c: 'The end'})) {
      box.add(new TextNode(text, {id}))
    }
    const drawing = new Renderer({strict: true}).renderToDrawing(figure)
    const fromMarkdown = fromHtml(String(file), {fragment: true})
    const colors = (tree) => new Set([...elementsOf(tree)].map(({properties}) => properties.fill))
    expect(Object.keys(anchorsIn(drawing))).toEqual(['box', 'a', 'b', 'c'])
    expect(anchorsIn(fromMarkdown)).toEqual(anchorsIn(drawing))
    expect(
      [...colors(drawing)].filter(
        (color) => !colors(fromMarkdown).has(color) && color !== '#000000'
      )
    ).toEqual([])
  })

  test.each([
    ['page', [720]],
    ['twoColumns', [390, 390]],
    ['threeColumns', [253, 253, 253]],
    ['sidebar', [220, 556]],
    ['chartGrid', [392, 392]]
  ])('%s has its columns', (name, widths) => {
    const grid = new GridContainer({style: templates[name]})
    const cells = widths.map(() => grid.add(new Node(), {row: 1}))
    grid.layout()
    expect(cells.map(({borderBox}) => Math.round(borderBox.width))).toEqual(widths)
  })
})

describe('a `vega-lite` fence', () => {
  const spec = JSON.stringify({
    data: {values: [{value: 1}]},
    mark: {type: 'rect', color: '#ff0000'},
    padding: 0
  })
  const fence = (json) => `\`\`\`vega-lite\n${json}\n\`\`\``
  const processor = unified()
    .use(remarkParse)
    .use(remarkLatticeGrid)
    .use(remarkRehype)
    .use(rehypeLatticeGrid)
    .use(rehypeStringify)

  function redArea(svg) {
    return inkOf(String(svg), 'ff0000')
  }

  test('fills its cell, under `processSync`', async () => {
    const file = processor.processSync(
      `::::grid{columns="100 200" rows="400px" width=300}\nText\n\n${fence(spec)}\n::::`
    )
    expect([await redArea(file), file.messages]).toEqual([[100, 0, 300, 400], []])
  })

  test('shrinks to a grid of a fixed height', async () => {
    const tall = JSON.stringify({...JSON.parse(spec), height: 300})
    const file = processor.processSync(`::::grid{width=300 height=80}\n${fence(tall)}\n::::`)
    const cut = String(file).replace('height="80" viewBox="0 0 300 80"', 'height="400"')
    expect(cut).not.toBe(String(file))
    expect(await redArea(cut)).toEqual([0, 0, 300, 80])
  })

  test('takes what a heading leaves of its cell, in a theme', async () => {
    const cell = `:::cell\n<div style="height: 50px"></div>\n\n${fence(spec)}\n:::`
    const markdown = `<style>body {padding: 0} pre {margin: 0}</style>\n\n::::grid{rows="150px"}\n${cell}\n::::`
    const file = unified().use(latticeMarkdown, {document: true, width: 300}).processSync(markdown)
    expect(await redArea(file)).toEqual([0, 50, 300, 150])
  })

  test('spans a document', async () => {
    const markdown = `<style>body {padding: 10px} pre {height: 90px}</style>\n\n${fence(spec)}`
    const file = unified().use(latticeMarkdown, {document: true, width: 300}).processSync(markdown)
    expect(await redArea(file)).toEqual([10, 10, 290, 100])
  })

  test.each([
    ['{\n  "mark": "bar",\n}', '5:1', 'trailing commas'],
    ['[1]', '2:1-4:4', 'a JSON object'],
    ['{"mark": "pie"}', '2:1-4:4', '`pie` is no mark']
  ])('stays visible when it is %j', (json, place, reason) => {
    const file = processor.processSync(`::::grid\n${fence(json)}\n::::`)
    expect(file.messages).toMatchObject([{name: place, reason: expect.stringContaining(reason)}])
    expect(String(file)).toContain(json.split('\n').at(-2)?.trim() ?? json)
  })

  test('says what to install when Vega is missing', () => {
    const output = runModule(`
      import Module from 'node:module'
      import {fromHtml} from 'hast-util-from-html'
      import {Engine, toSvgString} from 'lattice-svg'
      const resolve = Module._resolveFilename
      Module._resolveFilename = (name, ...rest) => resolve(name === 'vega' ? './absent' : name, ...rest)
      const tree = fromHtml('\\n<pre><code class="language-vega-lite">{"mark":"bar"}</code></pre>', {fragment: true})
      const report = ({place, reason}) => console.log(place.start.line, reason)
      console.log(toSvgString(new Engine().open(tree, {report})(tree.children[1])))`)
    expect(output).toMatch(/^2 Cannot draw the chart: .*npm install vega@6 vega-lite@6/)
    expect(output).toContain('{"mark":"bar"}')
  })
})

test('importing the plugin loads no Markdown parser or Vega', () => {
  const hooks = `export function resolve(name, context, next) {
    if (/micromark|mdast|^vega/.test(name)) throw new Error(name)
    return next(name, context)
  }`
  const output = runModule(`
    import {createRequire, register} from 'node:module'
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hooks)}`)})
    await import('rehype-lattice-grid')
    const required = Object.keys(createRequire(process.cwd() + '/').cache)
    console.log(required.filter((path) => /micromark|mdast|vega/.test(path)))`)
  expect(output).toBe('[]\n')
})

test('the lab report is drawn without a message', () => {
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href
  const script = join(root, 'examples/lab-report.ts')
  execFileSync(process.execPath, ['--import', tsx, script], {cwd: folder})
  const svg = readFileSync(join(folder, 'out/lab-report.svg'), 'utf8')
  for (const part of ['example data', 'Period', 'Length (m)', '\\sqrt', 'A pendulum'])
    expect(svg).toContain(part)
  expect(readFileSync(join(folder, 'out/lab-report.png')).toString('latin1', 1, 4)).toBe('PNG')
})
