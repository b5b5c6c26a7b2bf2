import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {folderWith, readSvg} from './support.js'

test.each([
  ['flow-diagram', 1040, 'innovation', 'k \\to k + 1'],
  ['cheat-sheet', 1100, 'Taylor series', "(fg)' = f'g + fg'"]
])('the example %s renders without a warning', async (name, width, words, formula) => {
  const folder = folderWith()
  const input = fileURLToPath(new URL(`../../../examples/${name}.md`, import.meta.url))
  expect(await folder.runHere([input, '-o', 'out.svg', '--strict', '-q'])).toMatchObject({
    status: 0,
    stderr: ''
  })
  const svg = readSvg(folder.read('out.svg'))
  expect(svg.width).toBe(width)
  expect(svg.text).toContain(words)
  expect(svg.formulas.map((tex) => tex.trim())).toContain(formula)
})
