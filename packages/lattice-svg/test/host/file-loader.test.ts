import {mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {afterAll, expect, test} from 'vitest'
import {createFileLoader} from '../../src/host/file-loader.js'

const root = mkdtempSync(join(tmpdir(), 'lattice-'))
const base = join(root, 'base')
mkdirSync(join(base, 'sub'), {recursive: true})
for (const name of ['base/a é.txt', 'base/100%.txt', 'base/..dots', 'base-outside.txt']) {
  writeFileSync(join(root, name), name)
}
symlinkSync(join(root, 'base-outside.txt'), join(base, 'escape'))
symlinkSync(join(base, '..dots'), join(base, 'alias'))
symlinkSync(base, join(root, 'linked-base'))
afterAll(() => rmSync(root, {recursive: true}))

function load(reference: string, folder = base) {
  const result = createFileLoader(folder).load(reference)
  return 'bytes' in result ? Buffer.from(result.bytes).toString() : result.failure
}

test.each([
  ['a é.txt', 'base/a é.txt'],
  ['sub/../a%20%C3%A9.txt?v=1#top', 'base/a é.txt'],
  ['100%.txt', 'base/100%.txt'],
  ['..dots', 'base/..dots'],
  ['alias', 'base/..dots'],
  ['data:,a%20%C3%A9 100%', 'a é 100%'],
  ['DATA:text/plain;Base64,YW Jj', 'abc']
])('loads %s', (reference, content) => {
  expect(load(reference)).toBe(content)
})

test.each([
  ['../base-outside.txt', 'outside'],
  ['%2e%2e/base-outside.txt', 'outside'],
  ['../missing', 'outside'],
  ['escape', 'outside'],
  ['missing', 'no such file'],
  ['sub', 'not a file'],
  ['a%00', 'not a valid path'],
  ['https://example.invalid/a.png', 'network'],
  ['//example.invalid/a.png', 'network'],
  ['blob:a', 'not supported'],
  ['data:;base64,?', 'Base64'],
  ['data:text/plain', 'comma']
])('refuses %s', (reference, failure) => {
  expect(load(reference)).toContain(failure)
})

test('takes a base folder that is itself a link', () => {
  expect(load('alias', join(root, 'linked-base'))).toBe('base/..dots')
})

test('reads a trusted path anywhere', () => {
  expect(load(join(root, 'base-outside.txt'))).toContain('outside the')
  expect(createFileLoader(base).loadTrusted(join(root, 'base-outside.txt'))).toHaveProperty('bytes')
})
