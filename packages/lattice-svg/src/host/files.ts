// Files that a program names itself, which may lie anywhere.
import {mkdirSync, renameSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'

export function toPath(location: string | URL): string {
  return typeof location === 'string' ? location : fileURLToPath(location)
}

/** Makes the folder too. A run that is cut short leaves the old file or the new one. */
export function writeWhole(location: string | URL, data: string | Uint8Array): void {
  const path = toPath(location)
  mkdirSync(dirname(path), {recursive: true})
  const draft = join(dirname(path), `.lattice-${crypto.randomUUID()}`)
  try {
    writeFileSync(draft, data)
    renameSync(draft, path)
  } finally {
    rmSync(draft, {force: true})
  }
}
