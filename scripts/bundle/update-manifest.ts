// Gives the root package the exports and outside dependencies of the workspaces.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {derivedFields, ROOT, readManifest} from './workspaces.js'

const manifest = {...readManifest(ROOT), ...derivedFields()}
writeFileSync(join(ROOT, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`)
