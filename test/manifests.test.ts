import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {expect, onTestFinished, test} from 'vitest'
import {
  derivedFields,
  findWorkspaces,
  ROOT,
  readManifest,
  workspaces
} from '../scripts/bundle/workspaces.js'

test.each(Object.entries(derivedFields()))(
  'the root has the %s of the workspaces (npm run manifest)',
  (field, expected) => {
    expect(readManifest(ROOT)[field]).toEqual(expected)
  }
)

test.each(workspaces)('$name asks for the versions that the root does', ({dependencies = {}}) => {
  const root = readManifest(ROOT)
  const own = Object.fromEntries(workspaces.map(({name, version}) => [name, version]))
  expect({...root.dependencies, ...own}).toMatchObject(dependencies)
})

// Node 21 and 22.0 to 22.11 cannot `require()` an ES module.
test.each([readManifest(ROOT), ...workspaces])(
  '$name admits no Node without require(esm)',
  ({engines}) => {
    expect(engines).toEqual({node: '^20.19 || >=22.12'})
  }
)

test('a stray file or a folder without a manifest is no workspace', () => {
  const folder = mkdtempSync(join(tmpdir(), 'lattice-workspaces-'))
  onTestFinished(() => rmSync(folder, {recursive: true}))
  writeFileSync(join(folder, '.DS_Store'), '')
  writeFileSync(join(folder, 'notes.txt'), '')
  mkdirSync(join(folder, 'removed/dist'), {recursive: true})
  mkdirSync(join(folder, 'real'))
  writeFileSync(join(folder, 'real/package.json'), '{"name": "real"}')
  expect(findWorkspaces(folder)).toEqual([{name: 'real'}])
})
