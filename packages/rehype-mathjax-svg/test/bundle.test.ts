import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {runInNewContext} from 'node:vm'
import {build as esbuild} from 'esbuild'
import {build as vite} from 'vite'
import {afterAll, describe, expect, test} from 'vitest'

const folder = mkdtempSync(join(tmpdir(), 'math-bundle-'))
afterAll(() => rmSync(folder, {recursive: true}))

/** A program that typesets one formula with a built entry of the package. */
function writeProgram(entry) {
  const path = join(folder, `${entry}.mjs`)
  const built = fileURLToPath(new URL(`../dist/${entry}.js`, import.meta.url))
  const program = `
    import plugin from ${JSON.stringify(built)}
    const properties = {className: ['math-inline']}
    const children = [{type: 'text', value: 'y'}]
    const tree = {type: 'root', children: [{type: 'element', tagName: 'i', properties, children}]}
    plugin()(tree, {messages: []})
    globalThis.viewBox = tree.children[0].children[0].properties.viewBox`
  writeFileSync(path, program)
  return path
}

// A classic script cannot hold a top-level `await`, so building one proves that there is none.
const bundlers = {
  async esbuild(entry) {
    const options = {entryPoints: [entry], bundle: true, format: 'iife', write: false}
    const {outputFiles, warnings} = await esbuild({...options, logLevel: 'silent'})
    expect(warnings).toEqual([])
    return outputFiles[0].text
  },
  async vite(entry) {
    const lib = {entry, formats: ['iife'], name: 'program'}
    const build = {lib, write: false, minify: false}
    const [{output}] = await vite({root: folder, configFile: false, logLevel: 'silent', build})
    return output[0].code
  }
}

function runWithoutNodeOrEval(code) {
  // A dependency decodes character references through an element, where there is a DOM.
  const page = {URL, document: {createElement: () => ({}), getElementsByTagName: () => []}}
  runInNewContext(code, page, {contextCodeGeneration: {strings: false, wasm: false}})
  return page.viewBox
}

describe.each(Object.entries(bundlers))('%s', (_name, bundle) => {
  test('bundles the plugin with no define, no `eval` and nothing heavy', async () => {
    const code = await bundle(writeProgram('index'))
    expect(code).not.toMatch(/\beval\(|PACKAGE_VERSION|SemanticTree|MathJaxNewcm|react\.element/)
    expect(code).toContain('mhchem')
    expect(runWithoutNodeOrEval(code)).toBe('0 -442 490 647')
  })

  test('leaves the TeX packages out of a custom build', async () => {
    const code = await bundle(writeProgram('custom'))
    expect(code).not.toMatch(/mhchemParser|BussproofsMethods|AmsMethods/)
    expect(runWithoutNodeOrEval(code)).toBe('0 -442 490 647')
  })
})
