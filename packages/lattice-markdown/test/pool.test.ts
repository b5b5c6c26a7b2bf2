import {availableParallelism} from 'node:os'
import {expect, test} from 'vitest'
import {poolSize} from '../src/command/run/converters.js'
import {folderWith} from './support.js'

test('a pool starts for much work, or when it is asked for', () => {
  const {path} = folderWith({'small.md': 'a', 'large.md': 'a'.repeat(100_000)})
  const jobs = (name, length) => Array.from({length}, () => ({input: path(name), format: 'svg'}))
  expect(poolSize(jobs('small.md', 10), undefined)).toBe(0)
  expect(poolSize(jobs('large.md', 1), 8)).toBe(0)
  expect(poolSize(jobs('large.md', 10), 1)).toBe(0)
  expect(poolSize(jobs('small.md', 3), 8)).toBe(3)
  expect(poolSize(jobs('large.md', 10), undefined)).toBe(Math.min(4, availableParallelism()))
})

test('two threads give the bytes and messages of one', async () => {
  const files = {
    'a.md': `$\\def\\own{1} \\own \\frac1$\n\n${'Slower than the next. '.repeat(50)}`,
    'b.md': '$\\own$ shows the first: ![](a.svg)',
    'c.md': Buffer.from('Caf\xe9', 'latin1'),
    'd.html': '<p style="colour: red">Last'
  }
  const [one, two] = [folderWith(files), folderWith(files)]
  const expected = await one.runHere(['.', '--jobs', '1'])
  expect(expected.stderr).toMatch(/^a\.md\n.*\nb\.md\n.*\nc\.md\n.*\nd\.html\n/s)
  expect(two.run(['.', '--jobs', '2'])).toMatchObject(expected)
  expect(two.list().map(two.read)).toEqual(one.list().map(one.read))
})

test('a file that ends its thread or fills its memory fails alone', () => {
  const {run, list} = folderWith({
    'crash.md': '',
    'exit.md': '',
    'greedy.md': '',
    'sound.md': 'Text',
    'faults.cjs': `const fs = require('node:fs')
      const open = fs.createReadStream
      fs.createReadStream = (path) => {
        if (path === 'crash.md') process.nextTick(() => { throw new Error('Uncaught') })
        if (path === 'exit.md') process.exit(9)
        for (const all = []; path === 'greedy.md'; ) all.push(new Array(10000).fill(0.5))
        return open(path)
      }
      require('node:module').syncBuiltinESMExports()`
  })
  const flags = ['--max-old-space-size=96', '--require', './faults.cjs']
  const {status, stderr} = run(['.', '-d', 'out', '-j', '2'], '', flags)
  expect(stderr).toMatch(
    /^crash\.md\n.*Uncaught.*\nexit\.md\n.*code 9.*\ngreedy\.md\n.*out of memory.*3 of 4 files/s
  )
  expect([status, list('out')]).toEqual([1, ['sound.svg']])
})
