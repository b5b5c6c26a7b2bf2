// micromark copies all the events of a document whenever it closes a container, so its time grows
// with the square of the number of cells, lists or quotes. This gives the same result from the tail.
import {EditMap} from 'micromark-util-edit-map'
import type {Event} from 'micromark-util-types'

const consumeAll = EditMap.prototype.consume

export function keepEditsLocal(): void {
  EditMap.prototype.consume = consumeTail
}

function consumeTail(this: EditMap, events: Event[]): undefined {
  let first = events.length
  for (const [index] of this.map) first = Math.min(first, index)
  for (const change of this.map) change[0] -= first
  const tail = events.splice(first)
  consumeAll.call(this, tail)
  for (const event of tail) events.push(event)
}
