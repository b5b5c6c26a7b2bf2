import {expect, test} from 'vitest'
import {Engine} from '../../src/index.js'

test.each(['start', 'end'])('a missing glyph is placed by a position with only its %s', (edge) => {
  const point = {line: 3, column: 2, offset: 9}
  const text = {type: 'text', value: '\u{10fffd}', position: {[edge]: point}}
  const root = {type: 'element', tagName: 'p', properties: {}, children: [text]}
  const problems = []
  const report = (problem) => problems.push(problem)
  new Engine({systemFonts: false}).open({type: 'root', children: [root]}, {report})(root)
  expect(problems).toMatchObject([{ruleId: 'missing-glyph', place: point}])
})
