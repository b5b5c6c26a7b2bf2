import {expect, test} from 'vitest'
import {derivedFields, ROOT, readManifest, workspaces} from '../scripts/bundle/workspaces.js'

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
