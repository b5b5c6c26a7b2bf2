import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {Readable} from 'node:stream'
import {fileURLToPath} from 'node:url'
import {fromHtml} from 'hast-util-from-html'
import {select, selectAll} from 'hast-util-select'
import {toString as textOf} from 'hast-util-to-string'
import {onTestFinished, vi} from 'vitest'
import {main} from '../src/command/main.js'

export const COMMAND = fileURLToPath(new URL('../bin/lattice.js', import.meta.url))

/** A scratch folder with these files, in which the command can run: in this process, or built and in its own. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const root = mkdtempSync(join(tmpdir(), 'lattice-test-'))
  onTestFinished(() => rmSync(root, {recursive: true}))
  const path = (name: string) => join(root, name)
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), {recursive: true})
    writeFileSync(path(name), content)
  }
  return {
    path,
    read: (name: string) => readFileSync(path(name), 'utf8'),
    list: (name = '.') => readdirSync(path(name)).sort(),
    runHere: (call: string[], input: string | Iterable<Uint8Array> = '') =>
      runHere(root, call, input),
    run: (call: string[], input = '', nodeFlags: string[] = []) =>
      spawnSync(process.execPath, [...nodeFlags, COMMAND, ...call], {
        cwd: root,
        input,
        encoding: 'utf8'
      })
  }
}

async function runHere(folder: string, call: string[], input: string | Iterable<Uint8Array>) {
  const printed = {stdout: '', stderr: ''}
  const stdin = Readable.from(typeof input === 'string' ? [Buffer.from(input)] : input)
  const spies = [vi.spyOn(process, 'stdin', 'get').mockReturnValue(stdin)]
  for (const name of ['stdout', 'stderr']) {
    const write = (text, done) => {
      printed[name] += text
      done?.()
      return true
    }
    spies.push(vi.spyOn(process[name], 'write').mockImplementation(write))
  }
  const before = process.cwd()
  process.chdir(folder)
  try {
    return {status: await main(call), ...printed}
  } finally {
    process.chdir(before)
    for (const spy of spies) spy.mockRestore()
  }
}

/** What a reader finds in an SVG. */
export function readSvg(markup: string) {
  const tree = fromHtml(markup, {fragment: true})
  const {width, height} = select('svg', tree)?.properties ?? {}
  const title = select('svg > title', tree)
  return {
    width: Number(width),
    height: Number(height),
    title: title && textOf(title),
    text: selectAll('text', tree).map(textOf).join(' ').replace(/\s+/g, ' ').trim(),
    formulas: selectAll('tspan[role=img]', tree).map(textOf),
    spans: selectAll('tspan', tree).map((span) => ({
      text: textOf(span),
      left: Number(span.properties.x),
      right: Number(span.properties.x) + Number(span.properties.textLength)
    }))
  }
}
