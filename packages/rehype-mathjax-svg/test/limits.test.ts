import {describe, expect, test} from 'vitest'
import {getBackend} from '../src/index.js'
import {blocks, containers, render, shown, tex} from './support.js'

const nest = (open, depth) => `${open.repeat(depth)}x${'}'.repeat(depth)}`
const errorsOf = (formulas, options) =>
  getBackend()
    .typeset(
      formulas.map((each) => ({tex: each, display: true})),
      options
    )
    .map(({error}) => error?.match(/`(\w+\.\w+)`/)?.[1] ?? error)

/** Defines `\a` as 2 to the 25th times `leaf`, in groups that MathJax counts apart. */
function doubling(leaf) {
  const definitions = Array.from('abcdefghijklmnopqrstuvwxy', (name) => {
    const next = String.fromCharCode(name.charCodeAt(0) + 1)
    return `\\def\\${name}{\\sqrt{\\${next}}\\sqrt{\\${next}}}`
  })
  return `${definitions.join('')}\\def\\z{${leaf}}\\a`
}

const everyVersion = [
  ['a recursive macro', tex`\def\a{\a}\a`, 'macros'],
  ['a recursive environment', tex`\newenvironment{e}{\begin{e}}{}\begin{e}\end{e}`, 'macros'],
  ['an argument that doubles', tex`\def\a#1{\a{#1#1}}\a x`, 'length'],
  ['recursion through an argument', tex`\def\a{\sqrt{\a}}\a`, 'depth'],
  ['macros that double', doubling(''), 'nodes'],
  ['macros that double a comment', doubling(`%${'x'.repeat(9000)}\n`), 'expansion'],
  ['a long formula', 'x+'.repeat(20_000), 'length'],
  ['deep braces', nest('{', 4000), 'depth'],
  ['a billion columns', tex`\begin{alignat}{1000000000}a\end{alignat}`, 'nodes'],
  ['many times many columns', tex`\begin{alignedat}{29000}a\end{alignedat}`.repeat(400), 'nodes'],
  ['a long text many times', tex`\def\t{\verb|${'a'.repeat(5000)}|}${'\\t'.repeat(20)}`, 'nodes'],
  ['a million cells', tex`\matrix{${'&'.repeat(1000)}${'\\cr'.repeat(1000)}}`, 'nodes'],
  ['a huge rule', tex`\rule{9999999em}{1em}`, 'size'],
  ['a huge rule that takes no room', tex`\smash{\rlap{\rule{9999999em}{9999999em}}}`, 'size'],
  ['a huge step back', tex`\hspace{-9999999em}x`, 'size'],
  ['long chemistry', tex`\ce{${'A->['.repeat(4000)}}`, 'expansion'],
  ['long units under another name', tex`\let\u=\pu \u{${'1 kg/'.repeat(3000)}}`, 'expansion'],
  ['long CSS', tex`\style{${'a'.repeat(19_000)}}{x}`, 'expansion']
]

const version3 = [
  ['4,000 aligned rows', tex`\begin{align}${'a&b\\\\'.repeat(3990)}\end{align}`, 'nodes'],
  ['operators deep in braces', nest('{', 95).replace('x', '+'.repeat(14_000)), 'size'],
  ['nested arrows', nest(tex`\xrightarrow{`, 40), 'layout'],
  ['a tall proof', tex`\begin{prooftree}\AXC{A}${'\\UIC{B}'.repeat(190)}\end{prooftree}`, 'depth']
]

describe.each([
  ['mathjax3', [...everyVersion, ...version3]],
  [
    'mathjax4',
    [
      ...everyVersion,
      ['repeated columns', tex`\begin{array}{*{999999999}{c}}a\end{array}`, 'nodes']
    ]
  ]
])('%s', (backend, cases) => {
  test.each(cases)(
    '%s is refused by name, and the next formula is fine',
    (_name, source, limit) => {
      const {tree, reasons} = render(blocks(source, 'y'), {backend})
      expect(reasons).toEqual([expect.stringContaining(`\`limits.${limit}\``)])
      expect(shown(containers(tree)[1])).toBe('y')
    }
  )
})

test.each(['length', 'macros', 'expansion', 'nodes', 'layout', 'depth', 'size'])(
  '`limits.%s` can be lowered and lifted',
  (name) => {
    const source = tex`\sqrt{a\iff b\iff c\iff d}`
    const {tree, reasons} = render(`$${source}$`, {limits: {[name]: 2}})
    expect([reasons, shown(tree)]).toEqual([[expect.stringContaining(`limits.${name}`)], source])
    expect(errorsOf([source], {limits: {[name]: Number.POSITIVE_INFINITY}})).toEqual([undefined])
  }
)

test('the matrices of the `physics` package are limited too', () => {
  const formulas = [
    tex`\mqty(\identitymatrix{999999999})`,
    tex`\mqty(\zmat{99999}{99999})`,
    tex`\mqty(\admat{${','.repeat(15_000)}})`,
    tex`\mqty(\imat{2}&\xmat*{a}{2}{2}&\dmat{1,2})`
  ]
  const errors = errorsOf(formulas, {tex: {packages: {'[+]': ['physics']}}})
  expect(errors).toEqual(['limits.nodes', 'limits.nodes', 'limits.expansion', undefined])
})

test('MathJax’s own option is named when it sets the limit', () => {
  expect(errorsOf([tex`\def\a{\a}\a`], {tex: {maxMacros: 5}})).toEqual(['tex.maxMacros'])
})

describe('a file', () => {
  const limits = {expansion: 3000, nodes: 1000, layout: 9000}
  const amplified = [tex`\def\a{${'x+'.repeat(200)}}`, ...Array(40).fill(tex`\a`), 'y']

  test('cannot make a large formula of each of many short ones', () => {
    const errors = errorsOf(amplified, {limits})
    expect(errors.slice(0, 4)).toEqual(Array(4).fill(undefined))
    expect(new Set(errors.slice(-11, -1))).toEqual(new Set(['limits.growth']))
    expect(errors.at(-1)).toBeUndefined()
    expect(errorsOf(amplified, {limits: {...limits, growth: 100}}).filter(Boolean)).toEqual([])
  })

  test('meets the limit at the same formula whatever was typeset before', () => {
    const options = {limits, macros: {a: 'x+'.repeat(200)}}
    const formulas = Array(20).fill(tex`\a`)
    const first = errorsOf(formulas, options)
    expect(first).toContain('limits.growth')
    expect(errorsOf(formulas, options)).toEqual(first)
  })

  test('has its whole allowance after a formula that was refused', () => {
    const options = {limits, macros: {a: 'x+'.repeat(200), b: 'x+'.repeat(40)}}
    // `\b` makes about 80 nodes and 80 glyphs, and its two characters and 20 more allow 440.
    const errors = errorsOf([...Array(20).fill(tex`\a`), tex`\b`], options)
    expect(errors.slice(-2)).toEqual(['limits.growth', undefined])
  })

  test('may be all chemistry, which expands most of what people write', () => {
    const formulas = Array(500).fill([tex`\ce{H2O}`, tex`\ce{SO4^2- + Ba^2+ <=> BaSO4 v}`]).flat()
    expect(errorsOf(formulas, {limits}).filter(Boolean)).toEqual([])
  })
})

test('large formulas that people write are within the limits', () => {
  const row = tex`f_{i}(x) &= \sum_{k=0}^{n} \frac{a_k}{k!} x^k \\`
  const formulas = [
    tex`\begin{align}${row.repeat(100)}\end{align}`,
    tex`\begin{pmatrix}${`${'a_{ij}&'.repeat(19)}1\\\\`.repeat(20)}\end{pmatrix}`,
    nest(tex`1+\cfrac{1}{`, 30),
    tex`\ce{${'CH3-CH2-OH + 3O2 -> '.repeat(15)}H2O}`,
    tex`\begin{prooftree}\AXC{A}${tex`\AXC{$A\to B$}\RL{e}\BIC{B}`.repeat(12)}\end{prooftree}`
  ]
  for (const formula of formulas) expect(errorsOf([formula])).toEqual([undefined])
})
