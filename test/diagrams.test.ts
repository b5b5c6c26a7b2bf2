import {execFileSync} from 'node:child_process'
import {fromHtml} from 'hast-util-from-html'
import {select, selectAll} from 'hast-util-select'
import {toString as textOf} from 'hast-util-to-string'
import latticeMarkdown from 'lattice-markdown'
import rehypeLatticeGrid from 'rehype-lattice-grid'
import rehypeStringify from 'rehype-stringify'
import remarkLatticeGrid from 'remark-lattice-grid'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {translate} from '../packages/lattice-svg/src/charts/diagrams/syntax/translate.js'

const fence = (source) => `\`\`\`mermaid\n${source}\n\`\`\``
const SHOP = fence('graph LR\n  Cart --> Pay')

function draw(markdown, options = {}) {
  const settings = {document: true, ...options, limits: {chartTime: 20_000, ...options.limits}}
  const file = unified().use(latticeMarkdown, settings).processSync(markdown)
  const tree = fromHtml(String(file), {fragment: true})
  const texts = selectAll('text', tree).map((text) => textOf(text).trim())
  const messages = file.messages.map(({line, ruleId}) => `${line} ${ruleId}`)
  return {svg: String(file), tree, texts, messages}
}

test.each([
  ['graph TD;\n  A-->B;\n  A-->C;', ['A', 'B', 'C']],
  [
    'flowchart\n  a --> b-- so -->c\n  a["f(x) [0]"]; b("g(y)") & Ёж',
    ['f(x) [0]', 'g(y)', 'c', 'Ёж', 'so']
  ],
  ['graph LR\n  subgraph s [Shop]\n  A\n  end\n  B --> s', ['Shop', 'A', 'B']],
  [
    '---\ntitle: Plan\n---\n%%{init: {}}%%\ngraph LR\n  accTitle: x\n  A ~~~ B %% remark',
    ['Plan', 'A', 'B']
  ],
  [
    'sequenceDiagram\n  autonumber\n  parser->>Web Server: ask\n  activate Web Server\n  Web Server-->>parser: tell',
    ['parser', 'Web Server', '1. ask', '2. tell']
  ],
  [
    'stateDiagram-v2\n  [*] --> Idle\n  Idle-->Busy: job\n  Idle : At rest',
    ['At rest', 'Busy', 'job']
  ],
  ['classDiagram\n  Bird<|--Duck : is\n  Duck : swim()', ['Bird', 'Duck', 'is', 'swim()']],
  ['erDiagram\n  CAR }o--|| "CAR MAKER" : from', ['CAR', 'CAR MAKER', 'from']],
  [
    'xychart-beta\n  title Sales\n  x-axis ["a, b", c]\n  y-axis 0 --> 1\n  bar [1, 1]',
    expect.arrayContaining(['Sales', 'a, b', 'c'])
  ]
])('%j has the texts %j', (source, expected) => {
  const {texts, messages, svg} = draw(fence(source))
  expect(messages).toEqual([])
  expect(texts.sort()).toEqual(Array.isArray(expected) ? expected.toSorted() : expected)
  expect(svg).not.toMatch(/googleapis|@import|var\(/)
})

test.each([
  ['A---B', '---'],
  ['A---->B', '-->'],
  ['A -..-> B', '-.->'],
  ['A<==>B', '<==>'],
  ['A -. maybe .-> B', '-.->|"maybe"|'],
  ['A-->|"a|b"|B', '-->|"a\ufdd6b"|']
])('the link %s is %s', (written, arrow) => {
  expect(translate(`graph LR\n${written}`).lines).toContain(`n0 ${arrow} n1`)
})

test.each([
  ['pie\n  "a": 1', '2 unsupported-diagram'],
  ['graph LR\n  A --> B\n  B --> C[open', '4 invalid-diagram'],
  ['graph LR\n  subgraph s\n  A', '3 invalid-diagram'],
  ['sequenceDiagram\n  A->>B hello', '3 invalid-diagram'],
  ['erDiagram\n  A ||-> B : has', '3 invalid-diagram'],
  ['xychart\n  bar [1, two]', '3 invalid-diagram']
])('%j shows its source, and warns: %s', (source, message) => {
  const {texts, messages} = draw(fence(source))
  expect(messages).toEqual([message])
  expect(texts.join(' ')).toContain(source.split('\n').at(-1).trim())
  expect(textOf(select('pre > code', draw(fence(source), {document: false}).tree))).toBe(
    `${source}\n`
  )
})

test('a line that cannot be drawn is reported, and the rest is drawn', () => {
  const {texts, messages} = draw(
    fence('stateDiagram\n  A --> B\n  note left of A\n  text\n  end note')
  )
  expect([texts, messages]).toEqual([['A', 'B'], ['4 incomplete-diagram']])
})

test('a layout that takes too long is stopped, and the next diagram is drawn', () => {
  const nodes = (name) => Array.from({length: 20}, (_, index) => name + index).join(' & ')
  const dense = fence(`graph TD\n${nodes('a')} --> ${nodes('b')}`)
  expect(draw(dense, {limits: {chartTime: 1}}).messages).toEqual(['1 limit-exceeded'])
  expect(draw(SHOP).texts).toEqual(['Cart', 'Pay'])
})

test.each([
  ['light', '#1c2230', '#1d55c4'],
  ['dark', '#e3e7ee', '#8ab4ff']
])('the %s theme gives its ink and its accent', (theme, ink, accent) => {
  const {svg} = draw(SHOP, {theme})
  for (const color of [ink, accent]) expect(svg).toContain(`fill="${color}"`)
})

test('text has the document’s font, and fits its box although that font is wide', () => {
  const [narrow, wide] = ['i'.repeat(40), 'M'.repeat(40)]
  const css = 'html { --font-text: "JetBrains Mono" }'
  const {tree} = draw(fence(`graph TD\n  ${narrow} --> ${wide}`), {css})
  const spans = selectAll('tspan', tree).map(({properties}) => properties)
  const boxes = selectAll('g rect[stroke]', tree).map(({properties}) => Number(properties.width))
  expect([spans.length, boxes.length]).toEqual([2, 2])
  for (const [index, {textLength, fontSize}] of spans.entries()) {
    // Every glyph of that font is 0.6 em wide.
    expect(textLength / fontSize).toBeCloseTo(40 * 0.6, 1)
    expect(Number(textLength)).toBeLessThan(boxes[index])
  }
})

test('an author’s fills apply, the default one too, and their text stays dark in the dark theme', () => {
  const source =
    'graph LR\n  A[<code>a</code>] --> B:::hot\n  classDef default fill:#ddeeff\n  classDef hot fill:#ffdddd'
  const {svg, texts} = draw(fence(source), {theme: 'dark'})
  expect(texts).toEqual(['a', 'B'])
  for (const color of ['#ddeeff', '#ffdddd', '#1c2230']) expect(svg).toContain(`fill="${color}"`)
})

test('a diagram shrinks to fit its cell', () => {
  const tall = fence('graph TD\n  A --> B --> C --> D')
  const {tree} = draw(`::::grid{rows=100px}\n:::cell\n${tall}\n:::\n::::`, {
    document: false,
    theme: 'none'
  })
  expect(select('svg', tree).properties.height).toBe('100')
  const scales = selectAll('[transform^=matrix]', tree).map(({properties}) =>
    Number.parseFloat(properties.transform.slice('matrix('.length))
  )
  // Four nodes of 36 px or more do not fit at their own size.
  expect(scales[0]).toBeLessThan(100 / (4 * 36))
})

test('HTML output has the diagram, unless `diagrams` is off', () => {
  const {tree, texts} = draw(SHOP, {document: false})
  expect([select('pre', tree), texts]).toEqual([undefined, ['Cart', 'Pay']])
  const off = `---\ndiagrams: false\n---\n${SHOP}`
  expect(draw(off, {document: false}).svg).toContain('<pre><code class="language-mermaid">graph LR')
  expect(draw(off).texts.join(' ')).toContain('Cart --> Pay')
})

test('the plugin draws a fence in a grid, and leaves one outside it', () => {
  const processor = unified().use([
    remarkParse,
    remarkLatticeGrid,
    remarkRehype,
    rehypeLatticeGrid,
    rehypeStringify
  ])
  const tree = fromHtml(String(processor.processSync(`${SHOP}\n\n:::grid\n${SHOP}\n:::`)))
  expect(selectAll('pre > code.language-mermaid', tree)).toHaveLength(1)
  expect(selectAll('text', tree).map(textOf)).toEqual(['Cart', 'Pay'])
})

test('without the library, the source is shown with what to install', () => {
  const script = `
    import Module from 'node:module'
    import latticeMarkdown from 'lattice-markdown'
    import {unified} from 'unified'
    const lookUp = Module._resolveLookupPaths
    Module._resolveLookupPaths = (name, parent) => (name === 'beautiful-mermaid' ? [] : lookUp(name, parent))
    const file = unified().use(latticeMarkdown).processSync(${JSON.stringify(SHOP)})
    console.log(file.messages[0].reason, String(file))`
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8'
  })
  expect(output).toMatch(
    /npm install beautiful-mermaid@1.*<pre><code class="language-mermaid">graph LR/
  )
})
