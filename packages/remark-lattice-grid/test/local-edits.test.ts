import fc from 'fast-check'
import {EditMap} from 'micromark-util-edit-map'
import {expect, test} from 'vitest'
import {keepEditsLocal} from '../src/syntax/local-edits.js'

test('edits give what splicing gives, and read nothing before the first', () => {
  keepEditsLocal()
  const edit = fc.tuple(fc.nat(2), fc.array(fc.string(), {maxLength: 2}))
  const isRight = (edits) => {
    const expected = Array.from({length: 22}, (_, index) => `event ${index}`)
    const events = [...expected]
    const map = new EditMap()
    for (const [order, [remove, add]] of edits.entries()) {
      map.add(20 - 3 * order, remove, [...add])
      expected.splice(20 - 3 * order, remove, ...add)
    }
    const get = (target, key) => (key === '0' ? expect.unreachable() : target[key])
    map.consume(new Proxy(events, {get}))
    expect(events).toEqual(expected)
  }
  fc.assert(fc.property(fc.array(edit, {maxLength: 6}), isRight), {seed: 8})
})
