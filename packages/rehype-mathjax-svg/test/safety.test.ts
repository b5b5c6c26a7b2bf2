import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {getBackend, texToSvg} from '../src/index.js'
import {blocks, containers, elements, render, samples, shown, tex} from './support.js'

/** Every attribute value of a formula's drawing and MathML. */
function valuesOf(tree) {
  const drawn = containers(tree).flatMap(({children}) =>
    children.flatMap((child) => elements(child))
  )
  return drawn.flatMap(({properties}) => Object.values(properties)).join('\n')
}

describe.each(['mathjax3', 'mathjax4'])('%s', (backend) => {
  const options = {backend, accessibility: 'mathml'}

  test.each([
    tex`\href{javascript:marker()}{x}`,
    tex`\href{ JaVa${'\t'}Script:marker()}{x}`,
    tex`\href{data:text/html,marker}{x}`,
    tex`\text{\href{vbscript:marker}{x}}`,
    tex`\mmlToken{mi}[href="javascript:marker()"]{x}`,
    tex`\style{position:fixed;animation-name:marker}{x}`,
    tex`\style{background-color:url(marker.png)}{x}`,
    tex`\style{border:1px solid url(marker.png)}{x}`,
    tex`\mmlToken{mi}[style="content:'marker'"]{x}`,
    tex`\mmlToken{mi}[fontfamily="a;content:marker"]{x}`,
    tex`\mmlToken{mglyph}[src="marker.png",width="1em",height="1em"]{}x`,
    tex`\bbox[background-image:url(marker.png)]{x}`,
    tex`\color{url(marker.svg)}{x}`,
    tex`\colorbox{red;content:marker}{x}`,
    tex`\enclose{box}[mathbackground="url(marker)"]{x}`,
    tex`\cssId{marker}{x}`,
    tex`\class{marker}{x}`,
    tex`\let\a=\class \a{marker}{x}`
  ])('%s does not reach the page, and is reported', (source) => {
    const {tree, reasons} = render(blocks(source), options)
    expect(valuesOf(tree)).not.toContain('marker')
    expect(elements(tree, 'image')).toEqual([])
    expect(shown(tree)).toContain('x')
    expect(reasons.join()).toMatch(/`trust`|Invalid color/)
  })

  test(tex`a font of \unicode cannot hold CSS`, () => {
    const {tree, reasons} = render(blocks(tex`\unicode[a; content: marker]{x263A}`), options)
    expect([valuesOf(tree).includes('marker'), reasons.length]).toEqual([false, 1])
  })

  test.each(['https://example.com/a?b', 'mailto:a@example.com', '../page', '#part'])(
    'a link to %s stays',
    (url) => {
      const {tree} = render(blocks(tex`\href{${url}}{x}`), options)
      expect(elements(tree, 'a')[0].properties).toMatchObject({href: url, ariaLabel: 'x'})
    }
  )

  test('ordinary TeX gives no warning', () => {
    const formulas = getBackend(backend).typeset(
      samples.map((each) => ({tex: each, display: true}))
    )
    expect(formulas.flatMap(({warnings}) => warnings)).toEqual([])
    expect(formulas.filter(({error}) => error)).toHaveLength(2)
  })

  test('a colour in CSS is drawn without the CSS', () => {
    const {tree, reasons} = render(blocks(tex`\style{color:rgb(0,128,0);padding:2px}{x}`), {
      backend
    })
    const groups = elements(tree, 'g').map(({properties}) => properties)
    expect(groups.some(({fill}) => fill === 'rgb(0,128,0)')).toBe(true)
    expect([groups.filter(({style}) => style), reasons]).toEqual([[], []])
  })

  test('`trust` keeps all of it', () => {
    const source = tex`\href{app:open}{a}\style{opacity:.5}{b}\cssId{one}{c}\class{two}{d}`
    const {html, reasons} = render(blocks(source), {backend, trust: true})
    for (const kept of ['href="app:open"', 'style="opacity: .5;"', 'id="one"', 'class="two"']) {
      expect(html).toContain(kept)
    }
    expect(reasons).toEqual([])
  })

  test.each(['html', 'setoptions', 'texhtml'])(tex`\require does not load %s`, (name) => {
    const packages = ['base', 'require']
    const source = blocks(tex`\require{${name}}`, tex`\class{a}{x}`, tex`\setOptions{a=b}`)
    expect(render(source, {backend, tex: {packages}}).reasons).toEqual([
      `\`\\require\` may not load \`${name}\`: only the option \`tex.packages\` can add it`,
      expect.stringMatching(/Undefined control sequence \\class/),
      expect.stringMatching(/Undefined control sequence \\setOptions/)
    ])
  })

  test(tex`\mmlToken sets no handler`, () => {
    const {tree, reasons} = render(blocks(tex`\mmlToken{mi}[onclick="a()"]{x}`), options)
    const names = elements(tree).flatMap(({properties}) => Object.keys(properties))
    expect([names.filter((name) => /^on/i.test(name)), reasons.length]).toEqual([[], 1])
  })

  test('a control character is named, and a sign that MathJax does not list is drawn', () => {
    const {tree, html, reasons} = render(blocks('a\u001bb', '5€'), options)
    expect(reasons).toEqual([expect.stringContaining('U+001B')])
    expect([html.includes('\u001b'), shown(containers(tree)[1])]).toEqual([false, '5€'])
  })
})

test('any TeX gives a drawing with real numbers and only characters that XML allows', () => {
  const pieces = tex`{ } { } ^ _ & \\ x 1 - . em < " $ % # \frac \sqrt [ ] \left( \right) \text \rule
    \hspace \kern \color \href \style \def \a \let \tag \label \ref \unicode{0} \unicode{xD800} \not
    \begin{array} \end{array} \begin{align} \end{align} \hline \over \ce \bbox \raise \big \verb`
  const piece = fc.constantFrom(...pieces.split(/\s+/), ' ', '\0', '\u001b', '\ud800', '中')
  fc.assert(
    fc.property(fc.array(piece, {maxLength: 10}), fc.boolean(), (parts, display) => {
      const {svg, width, height} = texToSvg(parts.join(''), {display})
      expect(width + height).toBeGreaterThanOrEqual(0)
      expect(svg).not.toMatch(/NaN|Infinity|="undefined"/)
      expect(svg).not.toMatch(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u)
    }),
    {seed: 1, numRuns: 1000}
  )
})
