import {toHtml} from 'hast-util-to-html'
import rehypeMathjax from 'rehype-mathjax'
import {describe, expect, test} from 'vitest'
import {getBackend, texToSvg} from '../src/index.js'
import {containers, elements, render, tex} from './support.js'

/** The page with `F` for each formula, `⟦⟧` around what must not wrap and `⟨⟩` around what may. */
function outline(node) {
  if (node.type === 'text') return node.value
  if (node.tagName === 'mjx-container') return 'F'
  const content = node.children.map(outline).join('')
  if (node.tagName === 'span')
    return /nowrap/.test(node.properties.style) ? `⟦${content}⟧` : `⟨${content}⟩`
  return node.type === 'root' || node.tagName === 'p' ? content : `<${content}>`
}

describe('punctuation', () => {
  test.each([
    ['a $x$ b', 'a F b'],
    ['terms $a+b$, then', 'terms ⟦F,⟧ then'],
    ['设$a+b$，所以', '设⟦F，⟧所以'],
    ['a (“$x$”). b', 'a ⟦(“F”).⟧ b'],
    ['($x$)($y$)', '⟦(F)⟧⟦(F)⟧'],
    ['the $x$-axis', 'the ⟦F-⟧axis'],
    ['**$x$**, a', '⟦<F>,⟧ a'],
    ['[a *b $x$*](#c). d', '⟦<⟨a ⟩<⟨b ⟩F>>.⟧ d'],
    ['(**$x$ and $y$**)', '⟦(<F⟨ and ⟩F>)⟧'],
    ['**$x$ a**, b', '<F a>, b']
  ])('%s', (markdown, expected) => {
    expect(outline(render(markdown).tree)).toBe(expected)
  })

  test('leaves the container as it is, and the text its places', () => {
    const {tree} = render('a $x$, b')
    expect(toHtml(containers(tree))).toBe(toHtml(containers(render('a $x$ b').tree)))
    const [, span, rest] = tree.children[0].children
    expect(span.children[1].position).toMatchObject({start: {column: 6}, end: {column: 7}})
    expect(rest.position).toMatchObject({start: {column: 7, offset: 6}, end: {column: 9}})
  })
})

describe.each(['mathjax3', 'mathjax4'])('with %s', (backend) => {
  const svgOf = (source, display = false) =>
    getBackend(backend).typeset([{tex: source, display}])[0].svg
  const textsOf = (source) => elements(svgOf(source), 'text').map(({children}) => children[0].value)

  test.each([
    [tex`\text{زمن}`, ['زمن']],
    [tex`\frac{\text{זמן קצר, 5}}{x_\text{नमस्ते}}`, ['זמן קצר, 5', 'नमस्ते']],
    [tex`\mathrm{זמן\ קצר} + زمن`, ['זמן\u00a0קצר', 'زمن']],
    [tex`\text{ אם }`, ['\u00a0אם\u00a0']],
    [tex`\alpha\beta + αβ + \aleph`, []]
  ])('%s has the texts %j', (source, expected) => {
    expect(textsOf(source)).toEqual(expected)
  })

  test.each([
    ['a = b + c', 'rel bin end'],
    ['a = -b', 'rel end'],
    [tex`a := b \le_1 c \iff d`, 'rel rel rel end'],
    [tex`a + {b + c} + \left(d = e\right) + \frac{f + g}{h}`, 'bin bin bin end'],
    [tex`\displaystyle a + \color{red} b \mathrel{R} c`, 'bin rel end'],
    [tex`a {+} b, c \sin x`, undefined]
  ])('%s has pieces that end in %s', (source, expected) => {
    const {dataPieces} = svgOf(tex`\rule{9em}{1em}${source}`).properties
    expect(dataPieces?.match(/[a-z]+/g).join(' ')).toBe(expected)
  })
})

test('text in Latin letters, in symbols or in squares keeps its geometry', () => {
  const markdown = tex`$\text{naïve 5 μm}$ $\text{速度}$`
  const boxes = (plugin?) =>
    elements(render(markdown, {}, plugin).tree, 'svg').map(({properties}) => properties.viewBox)
  expect(boxes()).toEqual(boxes(rehypeMathjax))
})

test('only a long formula in a page states its pieces', () => {
  const sum = (count) => 'a + '.repeat(count).concat('a')
  expect(render(`$${sum(12)}$`).html).toContain('data-pieces')
  expect(render(`$${sum(5)}$\n\n$$\n${sum(12)}\n$$`).html).not.toContain('data-pieces')
  expect(texToSvg(sum(12)).svg).not.toContain('data-pieces')
})

test('a tree with non-Latin words can be cloned, and its MathML has no font', () => {
  const {tree, html} = render(tex`$\text{время}$`, {accessibility: 'mathml'})
  expect(toHtml(structuredClone(tree))).toBe(html)
  expect(html).toContain('<mtext>время</mtext>')
  expect(html).not.toContain('data-words')
})
