import {describe, expect, test} from 'vitest'
import {getBackend, registerBackend, setDefaultBackend} from '../src/backend.js'
import {BoundedCache} from '../src/base/bounded-cache.js'
import {
  blocks,
  containers,
  createProcessor,
  elements,
  ids,
  render,
  run,
  shown,
  tex
} from './support.js'

const equation = (body) => tex`\begin{equation}${body}\end{equation}`

describe.each(['mathjax3', 'mathjax4'])('%s', (backend) => {
  const options = {backend, tex: {tags: 'ams'}}
  const read = (...formulas) => containers(render(blocks(...formulas), options).tree).map(shown)

  test('a reference to a later equation has its number and its address', () => {
    const markdown = blocks(
      tex`\eqref{b}\text{\ref{a}}`,
      equation(tex`x\label{a}`),
      equation(tex`y\label{b}`)
    )
    const {tree, reasons} = render(markdown, options)
    expect([containers(tree).map(shown), reasons]).toEqual([['(2)1', 'x(1)', 'y(2)'], []])
    const targets = elements(tree, 'a').map(({properties}) => decodeURIComponent(properties.href))
    expect(targets).toEqual(['#mjx-eqn:b', '#mjx-eqn:a'])
    expect(ids(tree)).toEqual(expect.arrayContaining(['mjx-eqn:a', 'mjx-eqn:b']))
  })

  test('an equation that refers ahead keeps its own number, label and macros', () => {
    const formulas = [
      equation(tex`\def\v{p}x`),
      equation(tex`\v\label{a}\ref{a}\ref{b}`),
      equation(tex`\def\v{q}\v\label{b}`)
    ]
    expect(read(...formulas)).toEqual(['x(1)', 'p23(2)', 'q(3)'])
    expect(ids(render(blocks(...formulas), options).tree)).toContain('mjx-eqn:a')
  })

  test('a reference to nothing, or to no number, is reported', () => {
    const {reasons} = render(blocks(tex`\ref{none}`, tex`\ref{a}`, tex`x\label{a}`), options)
    expect(reasons).toEqual([
      'No equation is labelled `none`',
      expect.stringContaining('`a` has no number')
    ])
  })

  test('the same equation twice has two numbers', () => {
    expect(read(equation('x'), equation('x'))).toEqual(['x(1)', 'x(2)'])
  })

  test('a formula follows the definitions before it, and no later ones', () => {
    const formulas = [tex`\pi`, tex`\def\pi{3}`, tex`\pi`, tex`\def\pi{4}`, tex`\pi`]
    expect(read(...formulas)).toEqual(['π', '', '3', '', '4'])
  })

  test.each([
    [tex`\newcommand{\a}{1}`, tex`\a`],
    [tex`\def\alpha{1}\frac{`, tex`\alpha`],
    [tex`\let\b=\def \b\alpha{1}`, tex`\alpha`],
    [tex`\newenvironment{e}{(}{)}`, tex`\begin{e}x\end{e}`],
    [tex`\DeclareMathOperator{\op}{op}`, tex`\op`],
    [tex`\DeclarePairedDelimiters\abs||`, tex`\abs{x}`],
    [tex`\Newextarrow{\xa}{1,1}{8594}`, tex`\xa{x}`],
    [tex`\definecolor{red}{rgb}{0,0,1}`, tex`\color{red}x`],
    [tex`\mathtoolsset{centercolon=true}`, 'a:b'],
    [tex`\newtagform{s}{[}{]}`, tex`\usetagform{s}x`],
    [tex`\unicode[Arial]{x263A}`, tex`\unicode{x263A}`],
    [tex`\let\u=\unicode \u[Arial]{x263B}`, tex`\unicode{x263B}`],
    [tex`\DeclareMathOperator{\sin}{s}\rule{9999999em}{1em}`, tex`\sin`],
    [equation(tex`x\label{a}`), equation(tex`y\ref{a}`)]
  ])('%s reaches its own file and no other', (definition, use) => {
    const processor = createProcessor({...options, svg: {fontCache: 'none'}})
    const last = (...formulas) =>
      containers(run(processor, blocks(...formulas)).tree).at(-1).children
    const alone = last(use)
    expect(last(definition, use)).not.toEqual(alone)
    expect(last(use)).toEqual(alone)
    // Other TeX for the same formula, so that the answer cannot come from the cache.
    expect(shown(last(`${use} `)[0]).trim()).toBe(shown(alone[0]))
  })

  test('a definition under another name reaches the formulas after it', () => {
    const formulas = [tex`\let\b=\def`, tex`\pi`, tex`\b\pi{3}`, tex`\pi`]
    expect(read(...formulas)).toEqual(['', 'π', '', '3'])
  })

  test.each([
    tex`\begin{align}\color{red}\bf x\label{a}\tag{9}\\\text{\it $\frac{`,
    tex`\begin{array}{c}\rowcolor{red}\boldsymbol{\left(x\end{array}`,
    tex`\begin{align}x\label{b}\\\hspace{9999999em}\end{align}`
  ])('%s fails half-way and leaves nothing to the next file', (broken) => {
    // Options of their own give each a MathJax that has seen nothing else.
    const [clean, used] = ['#101', '#102'].map((errorColor) =>
      createProcessor({...options, errorColor: errorColor + broken.length})
    )
    const next = blocks(tex`\begin{align}x\label{a}\\\text{y}\label{b}\end{align}`, tex`\matrix{a}`)
    expect(run(used, blocks(broken)).reasons).toHaveLength(1)
    expect(run(used, next)).toMatchObject({html: run(clean, next).html, reasons: []})
  })

  test('configured macros come back after a file redefines them', () => {
    const processor = createProcessor({backend, macros: {'\\R': 'r'}})
    expect(shown(run(processor, tex`$\R\def\R{s}\R$`).tree)).toBe('rs')
    expect(shown(run(processor, tex`$\R$`).tree)).toBe('r')
  })

  test('changing a result does not change the next', () => {
    const typeset = () => getBackend(backend).typeset([{tex: 'x', display: false}])[0]
    const expected = structuredClone(typeset())
    const spoiled = typeset()
    for (const element of elements(spoiled.svg)) element.properties.fill = 'red'
    spoiled.wrapper.className.push('changed')
    expect(typeset()).toEqual(expected)
  })
})

describe('backends', () => {
  test('a registered one can be named or made the default', () => {
    const upperCase = {
      typeset: (formulas) =>
        getBackend('mathjax3').typeset(
          formulas.map((each) => ({...each, tex: each.tex.toUpperCase()}))
        )
    }
    registerBackend('upper', upperCase)
    expect(shown(render('$a$', {backend: 'upper'}).tree)).toBe('A')
    setDefaultBackend('upper')
    expect(shown(render('$a$').tree)).toBe('A')
    setDefaultBackend('mathjax3')
    expect(shown(render('$a$').tree)).toBe('a')
    expect(() => setDefaultBackend('other')).toThrow('`other`')
  })

  test('MathJax 4 breaks a long display formula at the line width', () => {
    const source = {tex: Array.from({length: 40}, (_, n) => `x_{${n}}`).join('+'), display: true}
    const [one, broken] = ['mathjax3', 'mathjax4'].map((name) => {
      const [{svg}] = getBackend(name).typeset([source], {lineWidth: 20})
      return {
        width: Number.parseFloat(svg.properties.width),
        height: Number.parseFloat(svg.properties.height)
      }
    })
    expect(one.width).toBeGreaterThan(150)
    // 20 em are 40 ex, and MathJax lets a line run over by the space at its end.
    expect(broken.width).toBeLessThan(41)
    expect(broken.height).toBeGreaterThan(4 * one.height)
  })

  test('MathJax 4 has glyphs for chemistry', () => {
    const {tree, reasons} = render(tex`$\ce{A <=> B -> C}$`, {backend: 'mathjax4'})
    expect([elements(tree, 'text'), reasons]).toEqual([[], []])
  })

  test('MathJax 4 keeps an inline formula whole and loads the rest of its font', () => {
    const {tree, reasons} = render(tex`$a+b=\mathfrak{g}+\text{Жé}$`, {backend: 'mathjax4'})
    expect([elements(tree, 'svg').length, elements(tree, 'text'), reasons]).toEqual([1, [], []])
    expect(shown(tree)).toBe('a+b=g+Жé')
  })
})

test('the cache forgets what was used longest ago', () => {
  const cache = new BoundedCache(5)
  cache.set('a', 1, 2)
  cache.set('b', 2, 2)
  cache.get('a')
  cache.set('c', 3, 2)
  expect(['a', 'b', 'c'].map((key) => cache.get(key))).toEqual([1, undefined, 3])
})

test('the cache forgets what the latest rounds have not used', () => {
  const cache = new BoundedCache(100)
  cache.set('idle', 1)
  cache.set('busy', 2)
  for (let round = 0; round < 3; round++) {
    cache.age(2)
    cache.get('busy')
  }
  expect(['idle', 'busy'].map((key) => cache.get(key))).toEqual([undefined, 2])
})
