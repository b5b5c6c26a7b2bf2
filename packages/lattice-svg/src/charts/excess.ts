import type {Limits} from '../base/limits.js'
import type {Spec} from './fit.js'

/** The limit that a specification is plainly over, so that Vega need not find it out. */
export function findExcess(spec: Spec, limits: Limits): keyof Limits | undefined {
  const pending = [{value: spec, depth: 1}]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const {value, depth} = next
    if (depth > limits.depth) return 'depth'
    if (rowsOf(Object(value.sequence)) > limits.elements) return 'elements'
    for (const part of Object.values(value)) {
      if (typeof part === 'object' && part) pending.push({value: part as Spec, depth: depth + 1})
    }
  }
  return undefined
}

function rowsOf({start = 0, stop = start, step = 1}: Spec): number {
  return (Number(stop) - Number(start)) / Number(step)
}
