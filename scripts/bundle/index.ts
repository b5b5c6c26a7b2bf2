// Copies the built workspaces into `bundle/`, which the root package ships. npm cannot install
// workspaces from a tarball or a git URL, and `bundleDependencies` would pack native binaries.
import {cpSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {relink} from './relink.js'
import {ROOT, workspaces} from './workspaces.js'

const bundle = join(ROOT, 'bundle')
rmSync(bundle, {recursive: true, force: true})

for (const manifest of workspaces) {
  const {name, version, type, sideEffects, imports} = manifest
  for (const folder of manifest.files) {
    cpSync(join(ROOT, 'packages', name, folder), join(bundle, name, folder), {recursive: true})
  }
  // A manifest here would hide the root's `imports`, the only ones that every tool heeds.
  if (imports) continue
  writeFileSync(join(bundle, name, 'package.json'), JSON.stringify({version, type, sideEffects}))
}

for (const entry of readdirSync(bundle, {recursive: true, encoding: 'utf8'})) {
  if (!entry.endsWith('.js') && !entry.endsWith('.d.ts')) continue
  const file = join(bundle, entry)
  const source = readFileSync(file, 'utf8')
  if (workspaces.some(({name}) => source.includes(name))) writeFileSync(file, relink(file, source))
}
