// The command as a process: one that keeps running, and one that is killed.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {mkdirSync, readFileSync, renameSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname} from 'node:path'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {COMMAND, folderWith, readSvg} from './support.js'

const font = (name: string) =>
  readFileSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`))
const square = (color: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="${color}"/></svg>`
const eventually = (check: () => void) => vi.waitFor(check, {timeout: 50_000, interval: 50})

test('--watch follows every file that is used, through faults and atomic saves', async () => {
  const {path, read} = folderWith({
    'docs/a.md': 'One',
    'docs/other.md': 'Other',
    'a.css': '@import "b.css";',
    'b.css': '',
    'a.ttf': font('DejaVuSerif')
  })
  const call = 'docs -d out --css a.css --font a.ttf --text system --watch'.split(' ')
  const child = spawn(process.execPath, [COMMAND, ...call], {cwd: path('.')})
  onTestFinished(() => void child.kill())
  let log = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      log += text
    })
  }
  function save(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(path(name)), {recursive: true})
    writeFileSync(path('draft'), content)
    renameSync(path('draft'), path(name))
  }
  const logs = (text: string) => eventually(() => expect(log).toContain(text))
  const shows = (text: string) => eventually(() => expect(read('out/a.svg')).toContain(text))

  await logs('Watching')
  save('docs/a.md', Buffer.from('Caf\xe9', 'latin1'))
  await logs('legacy code page')
  expect(readSvg(read('out/a.svg')).text).toBe('One')
  log = ''
  save('docs/a.md', 'Two ![](img/a.svg)')
  await logs('no such file')
  for (const color of ['#111111', '#222222']) {
    save('docs/img/a.svg', square(color))
    await shows(color)
  }
  expect(log).not.toContain('other.svg')

  save('b.css', 'p { color: #333333 }')
  await shows('#333333')
  save('a.ttf', font('DejaVuSansMono'))
  await shows('DejaVu Sans Mono')
  save('lattice.config.yaml', 'width: wide')
  await logs('lattice.config.yaml:1:8')
  save('lattice.config.yaml', 'width: 321')
  await shows('width="321"')
  save('docs/new/b.md', 'New')
  await logs('Wrote out/new/b.svg')

  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT'])
}, 180_000)

describe.skipIf(process.platform === 'win32')('killed while it writes', () => {
  function killedBy(signal: string, jobs: string) {
    const folder = folderWith({
      'a.md': 'New',
      'b.md': 'Never',
      'out/a.svg': 'old',
      'kill.cjs': `const fs = require('node:fs')
        const rename = fs.renameSync
        fs.renameSync = (...paths) => {
          process.kill(process.pid, '${signal}')
          rename(...paths)
        }`
    })
    expect(folder.run(['.', '-d', 'out', '-j', jobs], '', ['--require', './kill.cjs']).signal).toBe(
      signal
    )
    return folder
  }

  test.each([
    ['SIGINT', '1'],
    ['SIGTERM', '2']
  ])('by %s with --jobs %s, it finishes that file and stops', (signal, jobs) => {
    const {list, read} = killedBy(signal, jobs)
    expect(list('out')).toEqual(['a.svg'])
    expect(readSvg(read('out/a.svg')).text).toBe('New')
  })

  test('by SIGKILL, it keeps the old file, and the next run tidies up', async () => {
    const {list, read, runHere} = killedBy('SIGKILL', '2')
    expect([read('out/a.svg'), list('out').length]).toEqual(['old', 2])
    await runHere(['a.md', '-d', 'out'])
    expect(list('out')).toEqual(['a.svg'])
  })
})
