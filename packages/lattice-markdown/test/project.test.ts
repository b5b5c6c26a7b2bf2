// The command on many files: inputs, the config file, pairs and the base folder.
import {relative} from 'node:path'
import {describe, expect, test} from 'vitest'
import {findInputs, htmlOutputsIn} from '../src/command/call/inputs.js'
import {readConfig} from '../src/command/call/read-config.js'
import {folderWith, readSvg} from './support.js'

const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="#123456"/></svg>'

describe('inputs', () => {
  const names =
    'a.md [b].md sub/c.markdown sub/d.html sub/e.png sub/f.txt .git/g.md node_modules/h.md'
  const files = Object.fromEntries(names.split(' ').map((name) => [`docs/${name}`, 'Text']))

  test.each([
    ['docs', '[b].md a.md sub/c.markdown sub/d.html'],
    ['docs/**/*.md', '[b].md a.md'],
    ['docs/*/*', 'sub/c.markdown sub/d.html'],
    ['docs/sub/*.{txt,html}', 'd.html f.txt'],
    ['docs/[b].md', '[b].md'],
    ['docs/a.md docs/sub/d.html', 'a.md sub/d.html'],
    ['docs/a.md docs/*.md', 'a.md [b].md'],
    ['docs !docs/sub', '[b].md a.md'],
    ['docs !docs/**/*.md', 'sub/c.markdown sub/d.html']
  ])('`%s` gives `%s`', (call, routes) => {
    const {path} = folderWith(files)
    const given = call
      .split(' ')
      .map((name) => name.replace(/^(!?)(.*)/, (_, not, rest) => not + path(rest)))
    const {files: found, routeTo} = findInputs(given, () => false)
    expect(found.map(routeTo).join(' ')).toBe(routes)
  })

  test('leave out the HTML of an earlier run', () => {
    const {path} = folderWith({'a.md': '', 'own.html': '', 'out/a.html': ''})
    const find = (outputFolder) =>
      findInputs([path('.')], htmlOutputsIn(outputFolder)).files.map((file) =>
        relative(path('.'), file)
      )
    expect(find(path('out'))).toEqual(['a.md', 'own.html'])
    expect(find(undefined)).toEqual(['a.md'])
  })

  test('keep their structure in --out-dir, with no progress in a pipe', async () => {
    const {runHere, read} = folderWith({'docs/a.md': 'One', 'docs/sub/a.md': 'Two'})
    expect(await runHere(['docs/**/*.md', '-d', 'out'])).toMatchObject({
      stdout: 'Wrote out/a.svg\nWrote out/sub/a.svg\n',
      stderr: ''
    })
    expect(readSvg(read('out/sub/a.svg')).text).toBe('Two')
  })

  test('are counted on a terminal', () => {
    const {run} = folderWith({
      'a.md': '',
      'b.md': '',
      'terminal.cjs': `Object.assign(process.stderr, {isTTY: true, hasColors: () => false})
        process.env.TERM = 'xterm'`
    })
    const {stderr} = run(['.'], '', ['--require', './terminal.cjs'])
    expect(stderr.split('\r\u001B[K')).toEqual(['', '[1/2] a.md', '', '[2/2] b.md', ''])
  })
})

describe('a config file', () => {
  test('yields to front matter and flags, and has paths from its own folder', async () => {
    const {runHere, read} = folderWith({
      'site/c.yaml':
        'width: 300\ntheme: dark\noutDir: out\ncss: a.css\nbaseFolder: ..\nmacros:\n  R: \\mathbb{R}',
      'site/a.css': 'p { color: #654321 }',
      'a.svg': SQUARE,
      'docs/a.md': '$\\R$ Text ![](../a.svg)',
      'docs/b.md': '---\nwidth: 400\nmacros: {N: n}\n---\n$\\R \\N$'
    })
    expect((await runHere(['docs', '-c', 'site/c.yaml', '--theme', 'light'])).stderr).toBe('')
    expect(['a', 'b'].map((name) => readSvg(read(`site/out/${name}.svg`)).width)).toEqual([
      300, 400
    ])
    for (const color of ['#ffffff', '#654321', '#123456'])
      expect(read('site/out/a.svg')).toContain(color)
  })

  test('is found in the working folder, and does not get in the way of -o', async () => {
    const {runHere, read} = folderWith({
      'lattice.config.json': '{\n\t"width": 300,\n\t"format": "png",\n\t"outDir": "out"\n}',
      'a.md': 'Text'
    })
    await runHere(['a.md', '-o', 'b.svg'])
    await runHere(['a.md', '--no-config'])
    expect([readSvg(read('b.svg')).width, readSvg(read('a.svg')).width]).toEqual([300, 800])
  })

  test.each([
    ['width: 1\nwidht: 2', ':2:1: there is no key `widht`; the keys are '],
    ['width: wide', ':1:8: `width` must be a number above 0'],
    ['- a', ':1:1: a config must be a mapping'],
    ['width: 1\nwidth: 2', ':2:1: Map keys must be unique'],
    ['title: !!js/function f', ':1:8: Unresolved tag']
  ])('%j is refused', (text, message) => {
    expect(() => readConfig(folderWith({'c.yaml': text}).path('c.yaml'))).toThrow(message)
  })
})

test('a pair is two files and a snippet, with each warning once', async () => {
  const {runHere, read} = folderWith({'a b.md': '---\ntheme: pair\n---\n# "Q" & A\n\n$\\frac1$'})
  const {stdout, stderr} = await runHere(['a b.md', '-d', 'img'])
  expect(stdout).toContain(`<picture>
  <source media="(prefers-color-scheme: dark)" srcset="img/a%20b-dark.svg">
  <img alt="&#x22;Q&#x22; &#x26; A" src="img/a%20b-light.svg">
</picture>`)
  expect(stderr).toContain('1 warning')
  expect(read('img/a b-dark.svg')).toContain('#12161e')
  expect(read('img/a b-light.svg')).not.toContain('#12161e')
})

test('a pair does not take the output of another input', async () => {
  const {runHere, read} = folderWith({'a.md': '---\ntheme: pair\n---', 'a-dark.md': 'Mine'})
  expect((await runHere(['.'])).stderr).toContain('Cannot write `a-dark.svg`')
  expect(readSvg(read('a-dark.svg')).text).toBe('Mine')
})

test('--base-folder widens what a document can read, and front matter does not', async () => {
  const {runHere, read} = folderWith({
    'img/a.svg': SQUARE,
    'a.css': 'p { color: #654321 }',
    'docs/a.md': '---\nbaseFolder: ..\ncss: ../a.css\n---\nText ![](../img/a.svg)'
  })
  expect((await runHere(['docs/a.md'])).stderr.match(/--base-folder/g)).toHaveLength(2)
  expect(read('docs/a.svg')).not.toMatch(/#123456|#654321/)
  expect((await runHere(['docs/a.md', '--base-folder', '.'])).stderr).toBe('')
  for (const color of ['#654321', '#123456']) expect(read('docs/a.svg')).toContain(color)
})

test('--cache keeps formulas in a folder, and front matter names none', async () => {
  const {runHere, list} = folderWith({'a.md': '---\ncache: own\n---\n$x^{cached}$'})
  const first = await runHere(['a.md', '-o', '-', '--cache', 'kept'])
  expect([list(), list('kept').length > 0]).toEqual([['a.md', 'kept'], true])
  expect(await runHere(['a.md', '-o', '-', '--cache', 'kept'])).toEqual(first)
})
