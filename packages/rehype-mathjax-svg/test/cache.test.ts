import {execFile, execFileSync} from 'node:child_process'
import {mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {promisify} from 'node:util'
import {afterAll, expect, test, vi} from 'vitest'
import {cacheVersion} from '../src/cache/disk-cache.js'
import {CacheFolder} from '../src/cache/folder.js'
import {defineExtension} from '../src/custom.js'
import {getBackend} from '../src/index.js'
import {createSvgBackend} from '../src/mathjax/svg-backend.js'
import {blocks, render, samples, shown, tex} from './support.js'

const root = mkdtempSync(join(tmpdir(), 'math-cache-'))
afterAll(() => rmSync(root, {recursive: true}))

const newFolder = () => join(mkdtempSync(join(root, 'case-')), 'not made yet')
const entriesIn = (folder) => readdirSync(folder).map((name) => join(folder, name))
const sources = [{tex: 'x', display: false}]

/** Succeeds only from the cache. */
function withoutMathjax(dependencies = ['mathjax-full']) {
  return createSvgBackend(() => {
    throw new Error('MathJax is needed')
  }, dependencies)
}

test('a cold and a warm cache give the page and the messages of no cache', () => {
  const stateful = [
    tex`\v\eqref{a}\class{c}{x}`,
    tex`\def\v{p}\v\tag{7}\label{a}`,
    tex`\v`,
    'x',
    'x'
  ]
  const markdown = blocks(...samples, ...stateful)
  const options = {accessibility: 'mathml', cache: newFolder()}
  const {html, reasons} = render(markdown, {...options, cache: undefined})
  expect(render(markdown, options)).toMatchObject({html, reasons})
  expect(render(markdown, {...options, backend: withoutMathjax()})).toMatchObject({html, reasons})
})

test('an entry serves only the same formulas, options and versions', () => {
  const cache = newFolder()
  const expected = getBackend().typeset(sources, {cache})
  expect(withoutMathjax().typeset(sources, {cache, trust: null})).toEqual(expected)

  for (const other of [
    () => withoutMathjax().typeset([{tex: 'x', display: true}], {cache}),
    () => withoutMathjax().typeset([{tex: tex`\def\a{}`, display: false}, ...sources], {cache}),
    () => withoutMathjax().typeset(sources, {cache, trust: true}),
    () => withoutMathjax().typeset(sources, {cache, macros: {a: 'b'}}),
    () => withoutMathjax(['@mathjax/src']).typeset(sources, {cache})
  ]) {
    expect(other).toThrow('MathJax is needed')
  }
  const {version} = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
  expect(cacheVersion.split('/')[0]).toBe(version)
})

test.each([
  ['empty', () => ''],
  ['cut short', (text) => text.slice(0, -10)],
  ['other JSON', () => '{"order":[]}'],
  ['changed in one digit', (text) => text.replace('1D465', '1D466')]
])('an entry that is %s is typeset and written again', (_name, damage) => {
  const cache = newFolder()
  const expected = getBackend().typeset(sources, {cache})
  const [entry] = entriesIn(cache)
  writeFileSync(entry, damage(readFileSync(entry, 'utf8')))
  expect(getBackend().typeset(sources, {cache})).toEqual(expected)
  expect(withoutMathjax().typeset(sources, {cache})).toEqual(expected)
  expect(entriesIn(cache)).toEqual([entry])
})

test('what depends on code from elsewhere is not kept', () => {
  const cache = mkdtempSync(join(root, 'case-'))
  defineExtension('cached', {one: {expand: () => '1'}})
  expect(shown(render(tex`$\one$`, {cache, tex: {packages: {'[+]': ['cached']}}}).tree)).toBe('1')
  render('$x$', {cache, tex: {tagformat: {number: String}}})
  expect(entriesIn(cache)).toEqual([])
})

test('a folder that cannot be written is one warning, and the page is made', () => {
  const cache = join(root, 'a file')
  writeFileSync(cache, '')
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  expect(['$a$', '$b$'].map((each) => shown(render(each, {cache}).tree))).toEqual(['a', 'b'])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('`cache`')]])
  warn.mockRestore()
})

test('a folder stays within its capacity, and keeps files that are not entries', () => {
  const path = mkdtempSync(join(root, 'case-'))
  writeFileSync(join(path, 'notes.txt'), '')
  const folder = new CacheFolder(path, 20_000)
  for (let key = 0; key < 100; key++) folder.write(String(key), 'x'.repeat(1000))
  const size = entriesIn(path).reduce((sum, entry) => sum + statSync(entry).size, 0)
  expect(size).toBeLessThan(22_000)
  expect([folder.read('99')?.length, readdirSync(path).includes('notes.txt')]).toEqual([1000, true])
})

test('a process loads no MathJax for a file without formulas, or for one in the cache', () => {
  const cache = newFolder()
  render([tex`$x\tag{1}$`, blocks(tex`y\tag{2}`)].join('\n\n'), {cache})
  const program = `
    import {createRequire} from 'node:module'
    import plugin from ${JSON.stringify(new URL('../dist/index.js', import.meta.url))}
    const math = (kind, value) =>
      ({type: 'element', tagName: 'i', properties: {className: [kind]}, children: [{type: 'text', value}]})
    const transform = plugin({cache: process.argv[1]})
    const cached = [math('math-inline', 'x\\\\tag{1}'), math('math-display', 'y\\\\tag{2}')]
    for (const children of [[], cached, [math('math-inline', 'z')]]) {
      transform({type: 'root', children}, {messages: []})
      console.log(Object.keys(createRequire(process.argv[1]).cache).join().includes('mathjax-full'))
    }`
  const call = ['--input-type=module', '--eval', program, cache]
  expect(execFileSync(process.execPath, call, {encoding: 'utf8'})).toBe('false\nfalse\ntrue\n')
})

test('builds that share a folder at the same time read only whole entries', async () => {
  const cache = newFolder()
  const program = `
    import plugin from ${JSON.stringify(new URL('../dist/index.js', import.meta.url))}
    const draw = (value, options) => {
      const properties = {className: ['math-inline']}
      const math = {type: 'element', tagName: 'i', properties, children: [{type: 'text', value}]}
      const tree = {type: 'root', children: [math]}
      plugin(options)(tree, {messages: []})
      return JSON.stringify(tree)
    }
    const formulas = Array.from({length: 120}, (_, index) => 'x_{' + (index % 60) + '}')
    console.log(formulas.filter((tex) => draw(tex, {cache: process.argv[1]}) === draw(tex, {})).length)`
  const build = () =>
    promisify(execFile)(process.execPath, ['--input-type=module', '--eval', program, cache])
  const sound = {stdout: '120\n', stderr: ''}
  expect(await Promise.all([build(), build()])).toEqual([sound, sound])
  expect(entriesIn(cache)).toHaveLength(60)
})
