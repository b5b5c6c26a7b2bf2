// Generators of valid, extreme and broken input, and the check of what comes out of the chain.

import {parseXml, XmlElement} from '@rgrove/parse-xml'
import fc from 'fast-check'
import {expand} from '../../packages/lattice-svg/src/style/cascade/declaration.js'
import {PROPERTY_TABLE} from '../../packages/lattice-svg/src/style/properties/registry.js'
import {parseComponentValues} from '../../packages/lattice-svg/src/style/syntax/component-values.js'
import {CALCULATIONS, COLORS, VALUES} from '../../packages/lattice-svg/test/style/samples.js'

const split = (text: string) => text.trim().split(/\s*[;\n]\s*/)
const pick = (text: string) => fc.constantFrom(...split(text))
const joined = (part: fc.Arbitrary<string>, maxLength: number, separator = '', minLength = 0) =>
  fc.array(part, {minLength, maxLength, size: 'max'}).map((parts) => parts.join(separator))

const PAINTED = split(`
  linear-gradient(10deg, red 1px, 20%, blue 30%); repeating-linear-gradient(to top left, red 1px, #0000 3px)
  radial-gradient(1px 2px at 3px 4%, red, blue 5px); repeating-radial-gradient(circle 4px, red 1%, blue 2px)
  conic-gradient(from 1deg at 2px 3%, red 4deg, blue 50%); repeating-conic-gradient(red 10deg, blue 20deg)
  linear-gradient(in oklch longer hue, oklch(0.5 0.1 20), currentcolor); image-set(linear-gradient(red, blue) 2x)
  linear-gradient(red, blue) 1px 2% / 3px 4px round space; radial-gradient(red, blue) text; url(missing.png)
  1px 2px 3px 4px red; inset 1px 2px 3px 4px, 0 0 9px; 1px 2px 3px red; 3px dotted red; 9px double; 4px groove
  matrix(1, 2, 3, 4, 5, 6); skew(10deg, 20deg); scale(2) rotate(30deg); translate(5%, 2px); rotate3d(1, 2, 3, 40deg)
  blur(2px) hue-rotate(10deg) saturate(2) contrast(3); drop-shadow(1px 2px 3px) brightness(2)
  polygon(0 0, 10% 5px, 4px 9px); inset(1px 2% round 3px / 4px); ellipse(5px 6% at 1px 2px); path("M 1 2 A 3 4 5 0 1 6 7 Z")
  shape(from 1px 2px, arc to 3px 4px of 5px 6px rotate 7deg, smooth by 8px 9px); 10% 20px / 30px; oblique 10deg
  "wght" 500; "liga" 1; inline-block; inline-grid; table; table-row; flex; relative; dotted; wavy; overline; vertical-lr
  repeat(3, minmax(1px, 2fr)); repeat(auto-fill, 30px); fit-content(10%); 2 / span 3; upper-roman; 90%; text; ltr`)

const NUMBERS = split(`
  0; -0; -1; 1e-30; 0.001; 0.5; 90; 7777; 33554432; 1e38; -1e38; 1e999; -1e999; 99999999999`)
const CONSTANTS = ['NaN', 'infinity', '-infinity', '0 / 0']
const NUMBER_IN_VALUE = /(?<![\w#.-])-?\d*\.?\d+([a-z%]*)/g
const BROKEN = [...'()[]{}"\'\\!,/:\0\n', '/*', 'url(', 'var(', 'calc(', '\ud800', '\uffff']

const extreme = fc.oneof(
  {weight: 4, arbitrary: fc.constantFrom(...NUMBERS).map((text) => (unit: string) => text + unit)},
  {weight: 3, arbitrary: fc.constant(undefined)},
  {
    weight: 1,
    arbitrary: fc
      .constantFrom(...CONSTANTS)
      .map((text) => (unit: string) => `calc(${text} * 1${unit})`)
  }
)

const SAMPLES = [...VALUES, ...COLORS, ...CALCULATIONS, ...PAINTED]
const PARSED = SAMPLES.map((text) => ({text, values: parseComponentValues(text)}))
const PROPERTIES = PROPERTY_TABLE.filter((row) => row.kind !== 'alias')

export const PROPERTY_NAMES = PROPERTIES.map(({name}) => name)

const accepted = new Map<string, string[]>()

/** The samples that a property takes, and the keywords in its syntax. */
function valuesFor(name: string): string[] {
  const property = PROPERTIES.find((row) => row.name === name)
  if (property && !accepted.has(name)) {
    const keywords = property.grammar.syntax.match(/(?<![<\w'-])[a-z][a-z-]+(?![(\w-])/g) ?? []
    const samples = PARSED.filter(({values}) => expand(property, values)).map(({text}) => text)
    // Colours and calculations would crowd out the rest.
    const few = samples.filter(
      (text, index) => index % 6 === 0 || !(COLORS.includes(text) || CALCULATIONS.includes(text))
    )
    accepted.set(name, [
      ...few,
      ...keywords,
      ...keywords,
      ...few.filter((text) => PAINTED.includes(text))
    ])
  }
  return accepted.get(name) ?? []
}

/** Mostly valid, with some of its numbers made extreme; now and then cut and broken. */
export function declarationOf(name: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const damage = fc.oneof(
    {weight: 9, arbitrary: fc.constant(undefined)},
    {weight: 1, arbitrary: fc.tuple(fc.nat(), fc.constantFrom(...BROKEN, ...SAMPLES.slice(0, 40)))}
  )
  return fc
    .tuple(name, fc.noBias(fc.nat()), fc.array(extreme, {minLength: 4, maxLength: 4}), damage)
    .map(([property, choice, extremes, harm]) => {
      const values = valuesFor(property)
      let count = 0
      const value = values[choice % values.length].replace(
        NUMBER_IN_VALUE,
        (text, unit) => extremes[count++ % extremes.length]?.(unit) ?? text
      )
      const cut = harm ? harm[0] % (value.length + 1) : 0
      return `${property}: ${harm ? value.slice(0, cut) + harm[1] + value.slice(cut) : value}`
    })
}

/** These decide which code the other properties reach. */
const INFLUENTIAL = split(`
  display; position; float; writing-mode; background; border; border-radius; box-shadow; transform; filter; clip-path
  width; height; font-size; overflow; text-decoration; outline; grid-template-columns; padding; margin; content`)

export const declaration = declarationOf(
  fc.noBias(fc.oneof(fc.constantFrom(...PROPERTY_NAMES), fc.constantFrom(...INFLUENTIAL)))
)
const declarations = joined(declaration, 6, '; ')

const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg=='

const STYLED_BODY = `<div class="a"><p class="b" id="p">One <b class="c">two שלום</b> <img class="d" src="${PIXEL}"></p><ul class="c"><li class="d" id="q">three</li></ul><table class="b"><tr class="c"><td class="d">four</td><td>$x$</td></tr></table><lattice-arrow class="d" from="p" to="q">five</lattice-arrow></div>`

/** A figure of several kinds of box, with a sheet for each class. */
export function styledPage([a, b, c, d]: readonly string[]): string {
  const rules = [`.a {${a}}`, `.b {${b}}`, `.c, .b::before {${c}}`, `.d {${d}}`]
  return `${rules.map((rule) => `<style>${rule}</style>`).join('\n')}\n\n${STYLED_BODY}`
}

export const styled = fc.array(declarations, {minLength: 4, maxLength: 4}).map(styledPage)

const oddText = fc.oneof(
  fc.constantFrom(
    ...'\0\x01\b\t\v\f\r\x1b\x7f\x85\xad\u200d\u202e\u2028\u2066\ufeff\ufffe\uffff\u0301&<>"\'`*_~|\\$[]{}:#!'
  ),
  fc.constantFrom(
    '\ud800',
    '\udfff',
    '&#0;',
    '&#xFFFF;',
    '&#1;',
    ']]>',
    '-->',
    '👩‍👩‍👧',
    '🇩🇪',
    '漢字、',
    'مرحبا',
    'हिन्दी'
  ),
  fc.constantFrom('word', 'two words', ' ', '  ', '12.5', 'extraordinarily')
)
const text = joined(oddText, 4)

const TEX_TOKENS = String.raw`
  x 1 + { } ^ _ & \\ # % ~ ' \ \, \frac \sqrt \sqrt[ ] \left( \right) \middle| \over \sum \limits \hat \overbrace
  \underline \mathbb \text \color \tag \label \eqref \def \newcommand \let \a \begin \end \not \hline \kern \cancel
  \boxed \phantom \smash \xrightarrow \big \mathchoice \unknown \ce \hdashline \notag`
  .trim()
  .split(/\s+/)
const dimension = fc
  .tuple(
    fc.constantFrom('1', '0', '-3', '.0000001', '99999', '1'.padEnd(40, '0'), '9'.repeat(400), ''),
    pick('em; px; pt; mu; %')
  )
  .map((parts) => parts.join(''))

const TEX_FORMS = pick(String.raw`
  \frac{@A}{@B}; \sqrt[@B]{@A}; {@A}^{@B}; \left(@A\right]; \text{@T}; \rule{@D}{@D}; \rule[@D]{1em}{1em}; \hspace{@D}@A
  \raise@D{@A}; \color{@T}{@A}; \color[rgb]{@D,0,1}@A; \colorbox{red}{@T}; \bbox[@D,border:@D solid red]{@A}; \href{@T}{@A}
  \style{font-size:@D}{@A}; \class{@T}{@A}; \cssId{@T}{@A}; \unicode{@D}; \unicode{xFFFF}; \unicode[@D,@D]{1}; \tag{@T}@A
  \begin{array}{c|p{@D}}@A&@B\\[@D]\hline 1\end{array}; \begin{align}@A&@B\label{@T}\end{align}; \begin{cases}@A\end{cases}
  \def\a#1{@A#1}\a{@B}; \enclose{circle,updiagonalarrow}[padding=@D]{@A}; \cancelto{@B}{@A}; \genfrac(){@D}{}{@A}{@B}
  \mmlToken{mi}[mathsize="@D"]{@T}; \ce{@T}; \begin{CD}@A\end{CD}; \underbrace{@A}_{@B}; \operatorname{@T}; \verb|@T|`)

/** Nested forms, whose gaps are filled with these sizes, words and tokens. */
function texOf(
  size: fc.Arbitrary<string>,
  words: fc.Arbitrary<string>,
  token: fc.Arbitrary<string>,
  minLength: number
) {
  const {formula} = fc.letrec<{formula: string; part: string; atom: string}>((tie) => {
    const filled = fc
      .tuple(TEX_FORMS, tie('part'), tie('atom'), size, words)
      .map(([form, A, B, D, T]) => form.replace(/@([ABDT])/g, (_, gap) => ({A, B, D, T})[gap]))
    return {
      atom: fc.oneof({maxDepth: 3}, TEX_SYMBOL, filled, filled, token),
      part: joined(tie('atom'), 2, '', minLength),
      formula: joined(tie('atom'), 2, '', 1)
    }
  })
  return formula
}

const TEX_SYMBOL = fc.constantFrom('x', '2', '\\pi ')
const strayToken = fc.constantFrom(...TEX_TOKENS).map((token) => `${token} `)

/** Hostile TeX mostly ends in the parser, so sound TeX is needed to reach layout and paint. */
export const tex = fc.oneof(
  {
    weight: 3,
    arbitrary: texOf(pick('1em; 0px; 3pt; .0000001em'), pick('red; teal'), TEX_SYMBOL, 1)
  },
  {weight: 2, arbitrary: texOf(dimension, text, strayToken, 0)}
)

const attributeValue = fc.oneof(
  text,
  fc.constantFrom(...NUMBERS, '2', '50%', 'a', 'b', 'rtl', '1fr 2fr', 'a b', 'h2')
)
const attributesOf = (names: string) =>
  joined(
    fc.oneof(
      fc.tuple(pick(names), attributeValue).map(([name, value]) => ` ${name}="${value}"`),
      declaration.map((css) => ` style='${css}'`),
      fc.constantFrom(' id=a', ' id=b')
    ),
    3
  )
const htmlAttributes = attributesOf(`
  id; class; title; alt; href; src; lang; dir; width; height; colspan; rowspan; span; start; value; size; border; align
  cellpadding; viewBox; d; r; x; transform; stroke-width; points; max; type; aria-label; data-lattice; open; reversed`)
const directiveAttributes = attributesOf(
  'columns; rows; areas; gap; width; height; title; split; area; row; col; row-span; col-span; from; to; nope'
).map((attributes) => `{${attributes.trim()}}`)
const tagName = pick(`
  div; span; p; a; img; br; hr; table; tr; td; col; caption; ol; li; pre; sub; q; bdo; ruby; details; fieldset; legend
  input; progress; textarea; select; svg; path; circle; text; math; style; script; font; html; body; title; H1`)

const {block} = fc.letrec<{
  markdown: string
  block: string
  inline: string
  html: string
}>((tie) => {
  const line = joined(tie('inline'), 3, ' ')
  const within = (prefix: string, indent: string) =>
    tie('markdown').map((content) => prefix + content.replaceAll('\n', `\n${indent}`))
  const container = (fence: string, name: string) =>
    fc
      .tuple(directiveAttributes, tie('markdown'), fc.constantFrom(fence, fence, fence, ''))
      .map(([attributes, content, end]) => `${fence}${name}${attributes}\n${content}\n${end}`)
  return {
    html: fc
      .tuple(
        tagName,
        htmlAttributes,
        fc.oneof({maxDepth: 3}, text, tie('html'), tie('html')),
        fc.boolean()
      )
      .map(
        ([name, attributes, content, isClosed]) =>
          `<${name}${attributes}>${content}${isClosed ? `</${name}>` : ''}`
      ),
    inline: fc.oneof(
      text,
      tie('html'),
      tex.map((source) => `$${source}$`),
      fc
        .tuple(
          pick('**@**; `@`; [@](@ "@"); ![@](@); [^@]; ~~@~~; \\(@\\); <https://a.b/@>; :x[@]'),
          text
        )
        .map(([form, words]) => form.replaceAll('@', () => words))
    ),
    block: fc.oneof(
      {maxDepth: 3},
      line,
      line.map((content) => `## ${content}`),
      tie('html'),
      tex.map((source) => `$$\n${source}\n$$`),
      fc
        .tuple(pick('js; math; mermaid; vega-lite'), text)
        .map(([name, code]) => `\`\`\`${name}\n${code}\n\`\`\``),
      fc.tuple(line, line).map(([head, cell]) => `| ${head} | b |\n| :-: | -: |\n| ${cell} |`),
      fc
        .tuple(text, directiveAttributes)
        .map(([label, rest]) => `::arrow[${label}]${rest}\n::arrow{from=a to=b}`),
      text.map((words) => `---\ntitle: ${words}\n---\n[^${words}]: note`),
      within('> ', '> '),
      within('- [x] ', '  '),
      within('999999999. ', '           '),
      container('::::', 'grid'),
      container('::::', 'grid'),
      container(':::', 'cell')
    ),
    markdown: joined(tie('block'), 3, '\n\n')
  }
})

export const markdown = joined(block, 3, '\n\n', 1)

/** They hold the input's own words, which may be these. */
const TEXT_ATTRIBUTES = /^(id|aria-label|data-.*|(xlink:)?href|font-family|xml:lang)$/
const NOT_A_VALUE = /NaN|Infinity|undefined|\bnull\b|\[object/

/** Throws for XML that is not well-formed, and lists the attributes that hold no proper value. */
export function faultsIn(svg: string): string[] {
  const faults: string[] = []
  const pending = parseXml(svg).children.slice()
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!(node instanceof XmlElement)) continue
    for (const [name, value] of Object.entries(node.attributes)) {
      const isNegativeSize = /^(width|height|r|rx|ry)$/.test(name) && value.startsWith('-')
      if (isNegativeSize || (!TEXT_ATTRIBUTES.test(name) && NOT_A_VALUE.test(value)))
        faults.push(`<${node.name} ${name}="${value.slice(0, 80)}">`)
    }
    for (const child of node.children) pending.push(child)
  }
  return faults
}

/** Whether glyphs can be seen. A background, a definition and the selectable layer do not count. */
export function showsGlyphs(svg: string): boolean {
  const shows = (node: unknown): boolean => {
    if (!(node instanceof XmlElement)) return false
    if (node.name === 'defs' || node.attributes['fill-opacity'] === '0') return false
    if (node.name === 'text') return node.text.trim() !== ''
    return node.name === 'use' || node.children.some(shows)
  }
  return shows(parseXml(svg).root)
}
