// npm leaves an optional package out of the lock if it cannot fetch it when the lock is written.
// Then the checkout works on that machine, and lacks a binary on others.
import {execFile} from 'node:child_process'
import {cpSync, mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, posix} from 'node:path'
import {promisify} from 'node:util'
import {afterAll, expect, test} from 'vitest'
import {ROOT, workspaces} from '../scripts/bundle/workspaces.js'

const {packages} = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'))

/** Looks as Node does: in the folder's own `node_modules`, then in each one above. */
function isLocked(lock, folder: string, name: string): boolean {
  if (posix.join(folder, 'node_modules', name) in lock) return true
  return folder !== '.' && isLocked(lock, posix.dirname(folder), name)
}

function missingOptionals(lock): string[] {
  return Object.keys(lock).flatMap((folder) =>
    Object.keys(lock[folder].optionalDependencies ?? {}).filter(
      (name) => !isLocked(lock, folder, name)
    )
  )
}

test('the lock has every optional package of every platform', () => {
  expect(missingOptionals(packages)).toEqual([])
})

test('a lock without one of them is noticed', () => {
  const {'node_modules/@img/sharp-darwin-arm64': _, ...rest} = packages
  expect(missingOptionals(rest)).toContain('@img/sharp-darwin-arm64')
})

const folder = mkdtempSync(join(tmpdir(), 'lattice-lock-'))
const manifests = workspaces.map(({name}) => `packages/${name}/package.json`)
for (const file of ['package.json', 'package-lock.json', ...manifests]) {
  cpSync(join(ROOT, file), join(folder, file))
}
afterAll(() => rmSync(folder, {recursive: true}))

test.each([
  ['darwin', 'arm64'],
  ['win32', 'x64'],
  ['linux', 'arm64']
])('`npm ci` for %s on %s needs nothing but the lock', async (os, cpu) => {
  // With an empty cache and no network, npm cannot fill a gap from the registry.
  const flags = '--dry-run --offline --cache=cache --ignore-scripts --no-audit --include=dev'
  const {stdout} = await promisify(execFile)(
    'npm',
    ['ci', ...flags.split(' '), `--os=${os}`, `--cpu=${cpu}`, '--libc=glibc'],
    {cwd: folder, shell: process.platform === 'win32'}
  )
  for (const binary of ['@img/sharp-', '@typescript/typescript-', '@esbuild/']) {
    expect(stdout).toContain(`add ${binary}${os}-${cpu} `)
    expect(stdout).not.toContain(`add ${binary}linux-x64 `)
  }
})
