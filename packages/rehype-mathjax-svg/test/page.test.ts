import {toHtml} from 'hast-util-to-html'
import {describe, expect, test} from 'vitest'
import {
  blocks,
  containers,
  createProcessor,
  danglingUses,
  elements,
  ids,
  render,
  samples,
  shown,
  tex
} from './support.js'

describe('broken TeX', () => {
  test('is reported at its line and column and shown in place', () => {
    const {tree, file} = render(tex`Fine $a$.${'\n\n'}Then $\frac{1$ and $b$.`)
    expect(file.messages).toMatchObject([
      {reason: 'Missing close brace', line: 3, column: 6, ruleId: 'mathjax-error', fatal: false}
    ])
    expect(containers(tree).map(shown)).toEqual(['a', tex`\frac{1`, 'b'])
  })

  test.each([tex`\frac{1`, tex`\frac{é`, `${'x+'.repeat(200)}{`])(
    'has its colour and no box over it: %s',
    (source) => {
      const {tree} = render(`$${source}$`, {errorColor: 'teal'})
      const error = elements(tree).find(({properties}) => properties.dataMmlNode === 'merror')
      expect([error.properties.fill, shown(error)]).toEqual(['teal', source])
      expect(elements(tree, 'rect')).toEqual([])
    }
  )

  test('an unknown command is reported each time, and the rest is typeset', () => {
    const {tree, reasons} = render(tex`$\frac{\foo}{\text{\baz}}$ $\foo$ $\foo$`)
    expect(reasons).toEqual([
      tex`Undefined control sequence \foo, \baz`,
      tex`Undefined control sequence \foo`,
      tex`Undefined control sequence \foo`
    ])
    expect(shown(containers(tree)[0])).toBe(tex`\foo\baz`)
  })

  test('`strict` makes it fatal', () => {
    expect(() => render(tex`a $\foo$`, {strict: true})).toThrow(
      expect.objectContaining({fatal: true, line: 1, column: 3})
    )
    expect(render('$a$', {strict: true}).reasons).toEqual([])
  })

  test('a command that needs a script shows its first part', () => {
    const {tree, reasons} = render(tex`$\toggle{a}{b}\endtoggle \mathtip{c}{d}$`)
    expect([shown(tree), reasons.length]).toEqual(['ac', 2])
  })
})

describe('glyphs', () => {
  const markdown = '$x+y$, $y+z$ and $x$'
  const definitions = (tree) => containers(tree).map((node) => elements(node, 'path').length)

  test.each([undefined, 'global'])(
    'with fontCache %s each is defined at its first use',
    (fontCache) => {
      const {tree} = render(markdown, {svg: {fontCache}})
      expect(definitions(tree)).toEqual([3, 1, 0])
      for (const count of [1, 2, 3]) {
        expect(danglingUses({children: containers(tree).slice(0, count)})).toEqual([])
      }
    }
  )

  test('`local` gives each formula its own, under unique ids', () => {
    const {tree} = render(markdown, {svg: {fontCache: 'local'}})
    expect(definitions(tree)).toEqual([3, 3, 1])
    expect(containers(tree).flatMap(danglingUses)).toEqual([])
    expect(new Set(ids(tree)).size).toBe(7)
  })

  test('`none` draws paths', () => {
    const {tree} = render(markdown, {svg: {fontCache: 'none'}})
    expect([definitions(tree), elements(tree, 'use'), ids(tree)]).toEqual([[3, 3, 1], [], []])
  })

  test('every sample finds its glyphs, and no id repeats', () => {
    const {tree} = render(blocks(...samples, ...samples))
    expect(danglingUses(tree)).toEqual([])
    expect(new Set(ids(tree)).size).toBe(ids(tree).length)
  })

  test.each([true, (file) => `n${String(file).length}-`])(
    'idPrefix %s keeps fragments apart',
    (idPrefix) => {
      const equation = blocks(tex`x\tag{1}\label{a}`, tex`\eqref{a}`)
      const [one, two] = ['One', 'Other'].map(
        (word) => render(`${word}\n\n${equation}`, {idPrefix}).tree
      )
      expect(ids(one).filter((id) => ids(two).includes(id))).toEqual([])
      expect(danglingUses(two)).toEqual([])
      expect(ids(two)).toContain(decodeURIComponent(elements(two, 'a')[0].properties.href.slice(1)))
    }
  )

  test('a string starts every id', () => {
    expect(ids(render('$x$', {idPrefix: 'post-'}).tree)).toEqual(['post-MJX-TEX-I-1D465'])
  })
})

describe('without a stylesheet', () => {
  test('none is added', () => {
    expect(elements(render(blocks(...samples)).tree, 'style')).toEqual([])
  })

  test('rules have the stroke that MathJax’s stylesheet gives them', () => {
    const {tree} = render(blocks(tex`\begin{array}{|c:c|}\hline a&b\\\hline\end{array}`))
    const rules = elements(tree).filter(
      ({properties}) => properties.dataLine || properties.dataFrame
    )
    expect(rules.map(({properties}) => properties)).toMatchObject([
      {strokeWidth: '70', strokeDashArray: ['140']},
      {strokeWidth: '70', fill: 'none'}
    ])
  })

  test('a rule has the colour of the text around it', () => {
    const {tree} = render(
      tex`$\rule{1em}{1em}\color{black}\rule{1em}{1em}\color{red}\rule{1em}{1em}$`
    )
    expect(elements(tree, 'rect').map(({properties}) => properties.fill)).toEqual([
      undefined,
      undefined,
      'red'
    ])
  })

  test('`stylesheet` moves the layout of containers into one', () => {
    const {tree} = render(blocks('a', 'b'), {stylesheet: true})
    expect(elements(tree, 'style')).toHaveLength(1)
    expect(containers(tree)[0].properties.style).toBeUndefined()
  })

  test('wide characters get the room of their font size or more', () => {
    const {tree} = render(tex`$\text{漢かＡ한😀x}$`)
    const texts = elements(tree, 'text').map(({properties}) => properties)
    const starts = texts.map(({transform}) => Number(/translate\((\d+)/.exec(transform)?.[1] ?? 0))
    expect(starts).toEqual([0, 1000, 2000, 3000, 4000])
    expect(Number.parseFloat(texts[0].fontSize)).toBeLessThanOrEqual(1000)
  })
})

describe('accessibility', () => {
  test('a formula is named by its TeX', () => {
    const [container] = containers(render('$a<b$').tree)
    expect(container.properties).toMatchObject({role: 'img', ariaLabel: 'a<b'})
    expect(container.children[0].properties.ariaHidden).toBe('true')
  })

  test('`mathml` gives MathML in place of the name', () => {
    const {tree} = render(tex`$\frac{a}{b+1}$`, {accessibility: 'mathml'})
    expect(containers(tree)[0].properties.ariaLabel).toBeUndefined()
    expect(toHtml(elements(tree, 'math'))).toBe(
      '<math xmlns="http://www.w3.org/1998/Math/MathML"><mfrac><mi>a</mi>' +
        '<mrow><mi>b</mi><mo>+</mo><mn>1</mn></mrow></mfrac></math>'
    )
  })

  test('`speech` names it in words, and a broken one by its TeX', async () => {
    const processor = createProcessor({accessibility: 'speech'})
    const tree = await processor.run(processor.parse('$x^2$ $x^$'))
    expect(containers(tree).map(({properties}) => properties.ariaLabel)).toEqual([
      'x squared',
      'x^'
    ])
  })

  test('the text to copy is the TeX in dollars, and can be left out', () => {
    const {tree} = render(`$a$\n\n${blocks('b', 'c % note')}`)
    const texts = elements(tree, 'span').map(({children}) => children[0].value)
    expect(texts).toEqual(['$a$', '$$b$$', '$$c % note\n$$'])
    expect(render('$a$', {copy: false, accessibility: 'none'}).html).not.toMatch(/span|aria-/)
  })
})
