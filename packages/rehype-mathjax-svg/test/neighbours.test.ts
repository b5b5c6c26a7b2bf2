// The built package in a process of its own, beside other users and other versions of MathJax.
import {execFileSync} from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {afterAll, expect, test} from 'vitest'

const root = fileURLToPath(new URL('..', import.meta.url))
const folder = mkdtempSync(join(tmpdir(), 'math-neighbours-'))
// A copy of the package in `folder` finds its dependencies, unless a case brings its own.
symlinkSync(join(root, '../../node_modules'), join(folder, 'node_modules'), 'junction')
afterAll(() => rmSync(folder, {recursive: true}))

function run(code, {cwd = root, flags = []} = {}) {
  const command = [...flags, '--input-type=module', '-e', code]
  return JSON.parse(execFileSync(process.execPath, command, {cwd, encoding: 'utf8'}))
}

test.each([
  ['mathjax3', 'mathjax-full'],
  ['mathjax4', '@mathjax/src']
])('%s leaves the classes and shared objects of %s as they were', (backend, name) => {
  const script = join(root, 'test/shared-objects.mjs')
  const changes = execFileSync(process.execPath, [script, backend, name], {encoding: 'utf8'})
  expect(JSON.parse(changes)).toEqual({during: [], after: []})
})

test('speech leaves the Speech Rule Engine as its other user set it up', () => {
  const words = run(`
    import engine from 'speech-rule-engine'
    import {texToSpeech} from 'rehype-mathjax-svg/speech'
    await engine.setupEngine({locale: 'en', domain: 'mathspeak'})
    const say = () => engine.toSpeech('<math><msqrt><mi>x</mi></msqrt></math>')
    console.log(JSON.stringify([say(), await texToSpeech('\\\\sqrt x', {locale: 'de'}), say()]))`)
  const own = 'StartRoot x EndRoot'
  expect(words).toEqual([own, expect.stringMatching(/wurzel/i), own])
})

test('whatever is required on demand is CommonJS', () => {
  const code = `
    import plugin, {HastAdaptor} from 'rehype-mathjax-svg'
    import {VFile} from 'vfile'
    const results = []
    for (const backend of ['mathjax3', 'mathjax4']) {
      const tree = new HastAdaptor().parse('<i class="math-inline">\\\\mathbb{R}\\\\ce{A -> B}</i>')
      await plugin({backend, accessibility: 'speech', strict: true})(tree, new VFile())
      results.push(JSON.stringify(tree).includes('"dataC":"211D"'))
    }
    console.log(JSON.stringify(results))`
  expect(run(code, {flags: ['--no-experimental-require-module']})).toEqual([true, true])
})

test.each([
  ['@mathjax/src', '4.1.0', 'needs `@mathjax/src` 4.1.3 or later, and 4.1.0 is installed'],
  ['@mathjax/src', '4.0.0-rc.4', '4.0.0-rc.4 is installed'],
  ['@mathjax/mathjax-newcm-font', '4.1.2', 'run `npm install @mathjax/mathjax-newcm-font@4`'],
  // These pass the check, and then fail because the stand-in has no code.
  ['@mathjax/src', '4.1.3', 'Cannot load'],
  ['@mathjax/src', '4.1.10', 'Cannot load']
])('with %s %s, the backend says: %s', (name, version, message) => {
  const cwd = mkdtempSync(join(folder, 'case-'))
  for (const part of ['dist', 'load', 'package.json']) {
    cpSync(join(root, part), join(cwd, part), {recursive: true})
  }
  mkdirSync(join(cwd, 'node_modules', name), {recursive: true})
  writeFileSync(
    join(cwd, 'node_modules', name, 'package.json'),
    JSON.stringify({name, version, exports: {'./*': './*'}})
  )
  const code = `
    import {getBackend} from './dist/backend.js'
    try {
      getBackend('mathjax4').typeset([{tex: '\\\\mathbb{R}', display: false}])
    } catch (error) {
      console.log(JSON.stringify(error.message))
    }`
  expect(run(code, {cwd})).toContain(message)
})

test('the peers are the versions that the backend accepts', () => {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  for (const name of ['src', 'mathjax-newcm-font', 'mathjax-mhchem-font-extension']) {
    expect(manifest.peerDependencies[`@mathjax/${name}`]).toBe('^4.1.3')
    expect(manifest.peerDependenciesMeta[`@mathjax/${name}`]).toEqual({optional: true})
  }
})
