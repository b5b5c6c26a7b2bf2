import {expect, test} from 'vitest'
import {draw, findAll} from './figure.js'

const list = (count: number, item: string) => Array(count).fill(item).join()

test.each([
  ['box shadows', `box-shadow: ${list(3000, '0 0 4px')}`],
  ['text shadows', `text-shadow: ${list(1000, '1px 0')}`]
])('too many %s are skipped with one warning, and the rest is drawn', (_name, css) => {
  const text = `<p>${'a '.repeat(150)}</p>`
  const rules = `p {position: absolute; margin: 0; font-size: 0.2px; ${css}}`
  const {svg, problems} = draw(`<style>${rules}</style>\n${text}\n${text}`)
  expect(problems).toMatchObject([
    {
      ruleId: 'css-limit',
      reason: expect.stringContaining('`limits.expansion`'),
      place: {start: {line: 2}}
    }
  ])
  expect(findAll(svg, 'text')).not.toEqual([])
})

test('each box brings enough for three blurred shadows', () => {
  const rules = `p {position: absolute; width: 9px; height: 9px; box-shadow: ${list(3, '0 0 4px')}}`
  expect(draw(`<style>${rules}</style>${'<p></p>'.repeat(5000)}`).problems).toEqual([])
})
