// The temporary files that outputs are written to. No process can clean up after SIGKILL or a
// power cut, so each run does that for the ones before it.
import {randomUUID} from 'node:crypto'
import {readdirSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import process from 'node:process'

const DRAFT_NAME = /^\.lattice-(\d+)-[\da-f-]{36}\.tmp$/

const sweptFolders = new Set<string>()

export function draftIn(folder: string): string {
  if (!sweptFolders.has(folder)) removeAbandonedDrafts(folder)
  sweptFolders.add(folder)
  return join(folder, `.lattice-${process.pid}-${randomUUID()}.tmp`)
}

function removeAbandonedDrafts(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const [, owner] = DRAFT_NAME.exec(name) ?? []
      if (owner && !isRunning(Number(owner))) rmSync(join(folder, name), {force: true})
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
