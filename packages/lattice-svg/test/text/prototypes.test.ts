import {execFileSync} from 'node:child_process'
import {expect, test} from 'vitest'

/** Each method of a global prototype notes when it is replaced, even if it is put back at once. */
const PROGRAM = `
const replaced = []
for (const name of Object.getOwnPropertyNames(globalThis)) {
  const prototype = Object.getOwnPropertyDescriptor(globalThis, name).value?.prototype ?? {}
  for (const [key, {value, configurable}] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof value !== 'function' || !configurable) continue
    Object.defineProperty(prototype, key, {
      get: () => value,
      set(value) {
        if (this === prototype) replaced.push(name + '.' + key)
        else Object.defineProperty(this, key, {value, writable: true, enumerable: true, configurable: true})
      }
    })
  }
}
const {Renderer, TextNode} = await import('lattice-svg')
const fonts = [{family: 'Emoji', path: 'node_modules/twemoji-colr-font/twemoji.woff2'}]
const svg = new Renderer({fonts}).renderToString(new TextNode('a😀'))
console.log(JSON.stringify({replaced: [...new Set(replaced)], glyphs: svg.match(/<use /g).length}))`

test('drawing text replaces no method of a global prototype, not even for a moment', () => {
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', PROGRAM])
  expect(JSON.parse(output)).toEqual({replaced: [], glyphs: 2})
})
