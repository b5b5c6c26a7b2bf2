import {dirname, join, relative, resolve} from 'node:path'
import {expect, test} from 'vitest'
import {ROOT} from '../scripts/bundle/workspaces.js'
import {importsOf, readSources, SOURCE_FOLDERS} from './support/sources.js'

/** One cycle for each import that closes one, as `a.ts → b.ts → a.ts`. */
function findCycles(sources: Map<string, string>, folder: string): string[] {
  const cycles: string[] = []
  const finished = new Set<string>()
  function visit(file: string, trail: string[]) {
    if (trail.includes(file)) {
      const cycle = [...trail.slice(trail.indexOf(file)), file]
      cycles.push(cycle.map((path) => relative(folder, path)).join(' → '))
      return
    }
    if (finished.has(file) || !sources.has(file)) return
    const targets = importsOf(file, sources.get(file))
      .filter(({specifier}) => specifier.startsWith('.'))
      .map(({specifier}) => resolve(dirname(file), specifier.replace(/\.js$/, '.ts')))
    for (const target of new Set(targets)) visit(target, [...trail, file])
    finished.add(file)
  }
  for (const file of sources.keys()) visit(file, [])
  return cycles
}

test.each([...SOURCE_FOLDERS, 'scripts'])('%s has no import cycle', (folder) => {
  const sources = readSources(folder)
  expect(sources.size).toBeGreaterThan(0)
  expect(findCycles(sources, join(ROOT, folder))).toEqual([])
})

const cyclesIn = (files: Record<string, string>) =>
  findCycles(new Map(Object.entries(files).map(([name, text]) => [join(ROOT, name), text])), ROOT)

test.each([
  "import {a} from './a.js'",
  "import './a.js'",
  "import type {A} from './a.js'",
  "import {type A} from './a.js'",
  "export {a} from './a.js'",
  "export type {A} from './a.js'",
  "export * from './a.js'",
  "export const load = () => import('./a.js')",
  'export const load = () => import(`./a.js`)',
  "export type C = import('./a.js').A",
  "export type C = typeof import('./a.js')",
  "export const load = () => require('./a.js')"
])('a cycle that closes with %s is found', (text) => {
  const files = {'a.ts': "import './b.js'", 'b.ts': "import './c.js'", 'c.ts': text}
  expect(cyclesIn(files)).toEqual(['a.ts → b.ts → c.ts → a.ts'])
})

test('two ways to one file are no cycle, nor is an import in a comment', () => {
  const files = {
    'a.ts': "import './b.js'; import './c.js'",
    'b.ts': "import './c.js'",
    'c.ts': "// import './a.js'"
  }
  expect(cyclesIn(files)).toEqual([])
})
