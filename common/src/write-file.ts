// The one writer of output files, for the command and for `Renderer`. It needs Node.
import {randomUUID} from 'node:crypto'
import * as fs from 'node:fs'
import {basename, dirname, join, resolve} from 'node:path'
import process from 'node:process'

const DRAFT_NAME = /^\.lattice-(\d+)-[\da-f-]{36}\.tmp$/

const sweptFolders = new Set<string>()

/** Writes a file whole or not at all, creating its folders. It keeps its mode and links to it. */
export function writeWhole(path: string, value: string | Uint8Array): void {
  const existing = statIfPresent(path)
  // A device or a pipe must not be replaced by a file.
  if (existing && !existing.isFile()) fs.writeFileSync(path, value)
  else replaceFile(targetOf(path), value, existing && Number(existing.mode))
}

export function statIfPresent(path: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(path, {bigint: true})
  } catch {
    return undefined
  }
}

/** The absolute path without symbolic links, as far as it exists. */
export function realPath(path: string): string {
  try {
    return fs.realpathSync.native(path)
  } catch {
    const absolute = resolve(path)
    const folder = dirname(absolute)
    return folder === absolute ? absolute : join(realPath(folder), basename(absolute))
  }
}

/** A link may lead to a file that is yet to be written. Links in a circle are an error. */
function targetOf(path: string): string {
  const real = realPath(path)
  const isDangling =
    !fs.statSync(real, {throwIfNoEntry: false}) && fs.lstatSync(real, {throwIfNoEntry: false})
  return isDangling ? targetOf(resolve(dirname(real), fs.readlinkSync(real))) : real
}

function replaceFile(path: string, value: string | Uint8Array, mode: number | undefined): void {
  const folder = dirname(path)
  fs.mkdirSync(folder, {recursive: true})
  removeAbandonedDrafts(folder)
  // Only a rename within one disk is atomic, so the draft lies beside the file.
  const draft = join(folder, `.lattice-${process.pid}-${randomUUID()}.tmp`)
  try {
    // The draft of a private file is private too. The umask may take more away, so set it again.
    fs.writeFileSync(draft, value, {flag: 'wx', mode})
    if (mode !== undefined) fs.chmodSync(draft, mode)
    fs.renameSync(draft, path)
  } catch (error) {
    fs.rmSync(draft, {force: true})
    throw error
  }
}

/** No process can clean up after SIGKILL or a power cut, so each does that for those before it. */
function removeAbandonedDrafts(folder: string): void {
  if (sweptFolders.has(folder)) return
  sweptFolders.add(folder)
  try {
    for (const name of fs.readdirSync(folder)) {
      const [, owner] = DRAFT_NAME.exec(name) ?? []
      if (owner && !isRunning(Number(owner))) fs.rmSync(join(folder, name), {force: true})
    }
  } catch {
    // A folder that cannot be listed or tidied may still take the output.
  }
}

function isRunning(processId: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(processId, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH'
  }
}
