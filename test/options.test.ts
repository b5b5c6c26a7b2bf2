import {relative} from 'node:path'
import latticeMarkdown from 'lattice-markdown'
import * as limits from 'lattice-svg/limits'
import * as pageOptions from 'lattice-svg/page-options'
import * as pluginSupport from 'lattice-svg/plugin-support'
import rehypeLatticeGrid from 'rehype-lattice-grid'
import rehypeMathjaxSvg from 'rehype-mathjax-svg'
import remarkLatticeGrid from 'remark-lattice-grid'
import remarkMathDelimiters from 'remark-math-delimiters'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import * as checker from '../common/src/check-options.js'
import * as rules from '../common/src/option-rules.js'
import {bundledEntries, ROOT} from '../scripts/bundle/workspaces.js'
import {importsOf, readSources, SOURCE_FOLDERS} from './support/sources.js'

const HELPERS = [...Object.keys(checker), ...Object.keys(rules), 'OptionRule', 'OptionRules']

function helpersTakenFromEntries(path, text) {
  return importsOf(path, text)
    .filter(({specifier}) => bundledEntries.has(specifier))
    .flatMap(({names}) => names.filter((name) => HELPERS.includes(name)))
}

test('no package takes a helper of the option checker from a public entry', () => {
  const taken = SOURCE_FOLDERS.flatMap((folder) => [...readSources(folder)]).flatMap(
    ([path, text]) =>
      helpersTakenFromEntries(path, text).map((name) => `${relative(ROOT, path)}: ${name}`)
  )
  expect(taken).toEqual([])
})

test('a helper is noticed under another name, as a type and in a re-export', () => {
  const text = `import {BOOLEAN as B, ENGINE_RULES, type OptionRules} from 'lattice-svg/plugin-support'
    export {isObject as isMapping} from 'lattice-svg/plugin-support'`
  expect(helpersTakenFromEntries('a.ts', text)).toEqual(['BOOLEAN', 'OptionRules', 'isObject'])
})

test.each([
  ['limits', limits, 'DEFAULT_LIMITS LimitError checkTree describeLimit resolveLimits'],
  ['page-options', pageOptions, 'PAGE_OPTION_RULES checkPageOptions'],
  [
    'plugin-support',
    pluginSupport,
    'BOOLEAN ENGINE_RULES FOLDER ONE_OR_MORE_SHEETS RemoteImages checkOptions checkRemoteOptions isObject'
  ]
])('lattice-svg/%s keeps its released names', (_, entry, names) => {
  expect(Object.keys(entry)).toEqual(expect.arrayContaining(names.split(' ')))
})

test('the deprecated helpers still check options', () => {
  const {BOOLEAN, checkOptions} = pluginSupport
  expect(() => checkOptions('mine', {on: true}, {on: BOOLEAN})).not.toThrow()
  expect(() => checkOptions('mine', {on: 1}, {on: BOOLEAN})).toThrow(
    new TypeError('The option `on` of mine must be `true` or `false`')
  )
})

const attach = (plugin, options) => () => unified().use(plugin, options).freeze()

test.each([
  [remarkMathDelimiters, 'fence'],
  [remarkLatticeGrid, 'log'],
  [rehypeMathjaxSvg, 'strict'],
  [rehypeLatticeGrid, 'strict'],
  [latticeMarkdown, 'strict']
])('%o refuses a wrong name or value with a TypeError that names it', (plugin, name) => {
  expect(attach(plugin, {[name]: true})).not.toThrow()
  expect(attach(plugin, {[name]: undefined})).not.toThrow()
  for (const [options, message] of [
    [{[name]: 'yes'}, new RegExp(`\`${name}\`.*true`)],
    [{widht: 1}, new RegExp(`\`widht\`.*${name}`)],
    [{toString: 1}, /`toString`/]
  ]) {
    expect(attach(plugin, options)).toThrow(TypeError)
    expect(attach(plugin, options)).toThrow(message)
  }
})

test.each([
  [remarkMathDelimiters, {fence: null, environments: null}],
  [remarkLatticeGrid, {maxDepth: null, log: null}],
  [rehypeMathjaxSvg, {tex: null, unknown: null, limits: {depth: Number.POSITIVE_INFINITY}}]
])('%o takes `null` for the default', (plugin, options) => {
  expect(attach(plugin, options)).not.toThrow()
})
