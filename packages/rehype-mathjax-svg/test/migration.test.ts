import {fromHtml} from 'hast-util-from-html'
import {toHtml} from 'hast-util-to-html'
import rehypeMathjax from 'rehype-mathjax'
import theirBrowser from 'rehype-mathjax/browser'
import theirChtml from 'rehype-mathjax/chtml'
import rehypeSanitize from 'rehype-sanitize'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import ourBrowser from '../src/browser.js'
import ourChtml from '../src/chtml.js'
import rehypeMathjaxSvg, {readMathElement, sanitizeSchema} from '../src/index.js'
import fromSvgEntry from '../src/svg.js'
import {
  blocks,
  containers,
  elements,
  render,
  renderHtml,
  run,
  samples,
  shown,
  tex
} from './support.js'

function geometry(tree) {
  return containers(tree).map(
    ({properties: {className, jax, display, justify, width}, children}) => {
      const svg = children[0].properties
      const verticalAlign = /vertical-align: ([^;]+)/.exec(svg.style)?.[1]
      return [
        className,
        jax,
        display,
        justify,
        String(width),
        svg.viewBox,
        svg.width,
        svg.height,
        verticalAlign
      ]
    }
  )
}

describe('as rehype-mathjax', () => {
  test.each([
    '<p><code class="language-math">a</code></p>',
    '<span class="math math-inline">\\sum_a</span>',
    '<div class="math math-display">\\sum_a</div>',
    '<p>a <code class="language-math math-display">\\sum_a</code> b</p>',
    '<pre><code class="language-math">\\sum_a\n</code></pre>',
    '<div class="math-display">a<br>+<em>b</em></div>'
  ])('reads %s', (html) => {
    const actual = geometry(renderHtml(html))
    expect(actual).toHaveLength(1)
    expect(actual).toEqual(geometry(renderHtml(html, undefined, rehypeMathjax)))
    expect(elements(renderHtml(html), 'pre')).toEqual([])
  })

  test.each([
    {},
    {tex: {tags: 'all', tagSide: 'left'}},
    {tex: {packages: ['base', 'ams', 'noerrors', 'autoload']}},
    {tex: {macros: {undefinedcommand: ['\\mathbf{#1}', 1]}, inlineMath: [['$', '$']]}},
    {svg: {scale: 2, displayAlign: 'left', displayIndent: '2em', mathmlSpacing: true}}
  ])('has the same geometry with %j', (options) => {
    const markdown = blocks(...samples)
    const expected = geometry(render(markdown, options, rehypeMathjax).tree)
    expect(geometry(render(markdown, options).tree)).toEqual(expected)
  })

  test('scales by `svg.scale`', () => {
    const [container] = containers(render('$x$', {svg: {scale: 1.5}}).tree)
    expect(container.properties.style).toBe('font-size: 150%;')
  })

  test('has an `/svg` entry', () => {
    expect(fromSvgEntry).toBe(rehypeMathjaxSvg)
  })

  test.each([undefined, {tex: {inlineMath: [['$', '$']], displayMath: [['$$', '$$']]}}])(
    'has a `/browser` entry, with %j',
    (options) => {
      const markdown = 'a $x<y$ b\n\n$$\nz\n$$\n\n```math\nw\n```'
      expect(render(markdown, options, ourBrowser).html).toBe(
        render(markdown, options, theirBrowser).html
      )
    }
  )

  test('has a `/chtml` entry with the same markup and CSS', () => {
    const options = {chtml: {fontURL: 'fonts'}}
    const markdown = blocks(
      ...samples.filter((sample) => !/undefined|href|\\rule|frac\{a$/.test(sample))
    )
    const [ours, theirs] = [ourChtml, theirChtml].map((plugin) => {
      const {tree} = render(markdown, {...options, accessibility: 'none'}, plugin)
      return {math: toHtml(elements(tree, 'mjx-math')), css: elements(tree, 'style')[0].children}
    })
    expect(ours.math).toBe(theirs.math)
    expect(ours.css).toEqual(theirs.css)
  })

  test('`/chtml` needs `fontURL`, reports errors and is safe', () => {
    expect(() => render('$x$', {}, ourChtml)).toThrow('chtml.fontURL')
    const markdown = tex`$\frac{$ $\href{javascript:x}{y}$`
    const {tree, reasons} = render(markdown, {chtml: {fontURL: 'fonts'}}, ourChtml)
    expect(reasons).toEqual(['Missing close brace', expect.stringContaining('javascript:x')])
    expect(elements(tree, 'a')).toEqual([])
  })

  test('a `formatError` that throws gives a message', () => {
    const formatError = (_jax, error) => {
      throw new Error(`Mine: ${error.message}`)
    }
    expect(render('$a^$', {tex: {formatError}}).reasons).toEqual([
      'Mine: Missing superscript or subscript argument'
    ])
  })
})

describe('finding formulas', () => {
  const read = (html) => readMathElement(fromHtml(html, {fragment: true}).children[0])

  test('reads the TeX and the mode', () => {
    expect(read('<pre><code class="language-math">a\n</code></pre>')).toEqual({
      tex: 'a',
      display: true
    })
    expect(read('<i class="math-inline">a</i>')).toEqual({tex: 'a', display: false})
    expect(read('<pre><code class="language-js">a</code></pre>')).toBeUndefined()
  })

  test('keeps what else stands in a `pre`', () => {
    expect(toHtml(renderHtml('<pre>kept <code class="language-math">a</code></pre>'))).toContain(
      'kept'
    )
  })

  test('keeps the position and the TeX on the container', () => {
    const [{position, data}] = containers(render('one\n\ntwo $a+b$').tree)
    expect(position.start).toMatchObject({line: 3, column: 5})
    expect(data).toEqual({tex: 'a+b'})
  })

  test('finds a formula under 20,000 elements and within MDX', () => {
    const inner = {
      type: 'mdxJsxFlowElement',
      children: fromHtml('<i class="math-inline">a</i>', {fragment: true}).children
    }
    let node: object = inner
    for (let depth = 0; depth < 20_000; depth++) {
      node = {type: 'element', tagName: 'div', properties: {}, children: [node]}
    }
    unified()
      .use(rehypeMathjaxSvg)
      .runSync({type: 'root', children: [node]})
    expect(shown(inner)).toBe('a')
  })
})

describe('after rehype-sanitize', () => {
  test('the schema keeps inline and display math apart', () => {
    const html =
      '<span class="math-inline x" onclick="x">a</span><div class="math-display">b</div>' +
      '<code class="language-math math-display">c</code><script>x</script>'
    const processor = unified().use(rehypeSanitize, sanitizeSchema).use(rehypeMathjaxSvg)
    const tree = processor.runSync(fromHtml(html, {fragment: true}))
    expect(tree.children.map((node) => [shown(node), node.properties.display])).toEqual([
      ['a', undefined],
      ['b', 'true'],
      ['c', 'true']
    ])
  })

  test('Markdown gives the same page, with positions', () => {
    const markdown = '$a$\n\n$$\nb^\n$$\n\n```js\nc\n```'
    const processor = unified()
      .use([remarkParse, remarkMath, remarkRehype])
      .use(rehypeSanitize, sanitizeSchema)
      .use(rehypeMathjaxSvg)
    const {html, file} = run(processor, markdown)
    expect(html).toBe(render(markdown).html)
    expect(file.messages[0].line).toBe(3)
  })
})

test.each([
  [{strikt: true}, /Unknown option `strikt`, expected one of .*`strict`/],
  [{accessibility: 'aria'}, /`accessibility`, expected one of `tex`/],
  [{svg: {fontCache: 'all'}}, /`svg.fontCache`, expected one of `global`/],
  [{svg: {scael: 1}}, /`svg.scael`, expected one of .*`scale`/],
  [{tex: {tag: 'ams'}}, /`tex.tag`, expected one of .*`tags`/],
  [{tex: {tags: 'some'}}, /`tex.tags`, expected one of .*`ams`/],
  [{tex: {packages: ['amsmath']}}, /`amsmath`.*`ams`/],
  [{tex: {packages: 'ams'}}, /`tex.packages`/],
  [{macros: {a: 1}}, /`macros.a`/],
  [{limits: {depth: -1}}, /`limits.depth`, expected a number/],
  [{backend: 'katex'}, /`katex`, expected one of `mathjax3`, `mathjax4`/]
])('the wrong option %j is named', (options, message) => {
  expect(() => render('$x$', options)).toThrow(message)
})
