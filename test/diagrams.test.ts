import {execFileSync} from 'node:child_process'
import {renderMermaidSVG} from 'beautiful-mermaid'
import {fromHtml} from 'hast-util-from-html'
import {select, selectAll} from 'hast-util-select'
import {toString as textOf} from 'hast-util-to-string'
import latticeMarkdown from 'lattice-markdown'
import rehypeLatticeGrid from 'rehype-lattice-grid'
import rehypeStringify from 'rehype-stringify'
import remarkLatticeGrid from 'remark-lattice-grid'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import sharp from 'sharp'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {repair} from '../packages/lattice-svg/src/charts/diagrams/repairs.js'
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

test.each([
  ['+name: string'],
  ['+id : int'],
  ['+get(id: int): User'],
  ['+static final int MAX = 3'],
  ['+count()$ int', '+count(): int'],
  ['-quack()*', '-quack()'],
  ['~List~List~int~~ rows', '~List<List<int>> rows'],
  ['+put(Map~K, V~ all, char* key) bool', '+put(Map<K, V> all, char* key): bool']
])('the member %s keeps its words in order', (written, expected = written) => {
  const {texts, messages} = draw(fence(`classDiagram\nclass A {\n${written}\n}\nB : ${written}`))
  expect([texts.sort(), messages]).toEqual([['A', 'B', expected, expected].sort(), []])
})

test.each([
  ['classDiagram\nclass Map~K, V~\nMap --> B : a*b*c', ['Map<K, V>', 'B', 'a*b*c']],
  [
    'erDiagram\nCAR {\nint driver PK, FK "who drives"\n}',
    ['CAR', 'PK,FK', 'int', 'driver "who drives"']
  ],
  ['erDiagram\nA { int x text y }', ['A', 'int', 'x', 'text', 'y']],
  ['graph LR\nA["GET /a/*/b/* ~~c~~"]', ['GET /a/*/b/* ~~c~~']],
  ['graph LR\nA["`**a** _b_ c_d_e`"]', ['a b c_d_e']],
  ['graph LR\nA["#hearts; &rarr; &copy; #lt;b#gt; &amp;lt; #nope;"]', ['♥ → © <b> &lt; #nope;']],
  ['stateDiagram\nA --> B : #hearts;', ['A', 'B', '♥']],
  [
    'sequenceDiagram\nA->>B: one; B->>A: two#59; C:\\new; so',
    ['A', 'B', 'one', 'two; C:\\new; so']
  ],
  ['sequenceDiagram\nNote over A: first', ['A', 'first']]
])('%j says %j', (source, expected) => {
  const {texts, messages} = draw(fence(source))
  expect([texts.sort(), messages]).toEqual([expected.toSorted(), []])
})

test.each([
  ['graph LR\nP--oQ-->R', ['P', 'Q', 'R']],
  ['graph LR\nC---oD', ['C', 'D']],
  ['graph LR\nE--xF', ['E', 'F']],
  ['graph LR\nA[x<sup>2</sup>]', ['x2']],
  ['classDiagram\nclass A { <<one>> }\n<<two>> A', ['<<one>>', 'A']],
  ['sequenceDiagram\nparticipant A@{"type": "queue"}', ['A']],
  ['xychart\nx-axis [a]\nbar [1, 2]', ['a']],
  ['xychart\nx-axis [a]\ny-axis 0 --> 1\nbar [2]', ['a']]
])('%j is drawn with %j, and its last line warns', (source, expected) => {
  const {texts, messages} = draw(fence(source))
  expect(texts).toEqual(expect.arrayContaining(expected))
  expect(messages).toEqual([`${source.split('\n').length + 1} incomplete-diagram`])
})

/** Only arrowheads have the full accent. Counts the runs of pixel columns in which it shows. */
async function countHeads(source) {
  const {svg} = draw(fence(source), {css: 'pre { --diagram-accent: #ff0000 }'})
  const {data, info} = await sharp(Buffer.from(svg))
    .ensureAlpha()
    .raw()
    .toBuffer({resolveWithObject: true})
  const columns = new Set()
  for (let index = 0; index < data.length; index += 4) {
    const distance = Math.hypot(data[index] - 255, data[index + 1], data[index + 2])
    if (distance < 90 && data[index + 3] > 0) columns.add((index / 4) % info.width)
  }
  return [...columns].filter((column) => !columns.has(column - 1)).length
}

test.each([
  ['graph LR\nA --> B', 1],
  ['graph LR\nA <--> B', 2],
  ['graph LR\nA <-.-> B', 2],
  ['classDiagram\nA *-- B', 1],
  ['classDiagram\nA --> B', 1],
  ['classDiagram\nA -- B', 0],
  ['classDiagram\nA .. B', 0],
  ['sequenceDiagram\nA->>B: x', 1],
  ['sequenceDiagram\nA->B: x', 0],
  ['sequenceDiagram\nA-->B: x', 0]
])('%j shows %i arrowheads', async (source, count) => {
  expect(await countHeads(source)).toBe(count)
})

test('notes and blocks of a sequence lie in the frames that hold them, and clear of others', () => {
  const source = `sequenceDiagram
    A->>B: go
    loop
    alt
    Note over A: one
    else
    Note right of B: two<br>lines
    end
    end
    Note over A,B: after`
  const {lines} = translate(source)
  const [svg] = fromHtml(renderMermaidSVG(lines.join('\n')), {fragment: true}).children
  const area = repair(
    svg,
    {x: 0, y: 0, width: 0, height: 0},
    {measure: (text) => (text === 'go' ? 1000 : 0)}
  )
  expect(area.width).toBeGreaterThan(1000)
  const [alt, loop] = selectAll('.block > rect:first-of-type', svg).map(({properties}) => {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) =>
      Number(properties[key])
    )
    return {left: x, top: y, right: x + width, bottom: y + height}
  })
  const [one, two, after] = selectAll('.note > polygon:first-of-type', svg).map(({properties}) => {
    const [left, top, , , , , right, bottom] = properties.points.split(/[ ,]/).map(Number)
    return {left, top, right, bottom}
  })
  for (const [inner, outer] of [
    [one, alt],
    [two, alt],
    [alt, loop]
  ]) {
    for (const side of ['left', 'top']) expect(inner[side]).toBeGreaterThan(outer[side])
    for (const side of ['right', 'bottom']) expect(inner[side]).toBeLessThan(outer[side])
  }
  const divider = Number(select('.block > line', svg).properties.y1)
  expect([one.bottom < divider, divider < two.top, loop.bottom < after.top]).toEqual([
    true,
    true,
    true
  ])
  // Two lines of 11 px, 1.3 apart.
  expect(two.bottom - two.top).toBeGreaterThan(2 * 11 * 1.3)
  expect(selectAll('.message', svg)).toHaveLength(1)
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
