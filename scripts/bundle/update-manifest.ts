// Gives the root package the exports and outside dependencies of the workspaces.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {derivedFields, ROOT, readManifest} from './workspaces.js'

const fields = derivedFields()
const current = readManifest(ROOT)
// npm takes a name that stands in both lists for a development dependency alone.
const forDevelopment = Object.entries(current.devDependencies ?? {}).filter(
  ([name]) => !(name in (fields.dependencies ?? {}))
)
const manifest = {...current, ...fields, devDependencies: Object.fromEntries(forDevelopment)}
writeFileSync(join(ROOT, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`)
