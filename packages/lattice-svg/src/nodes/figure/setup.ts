import {Engine} from '../../engine/engine.js'
import type {NodeMessage, Setup} from './figure.js'

let sharedEngine: Engine | undefined

/** What has been said of each node, which is laid out again whenever it is drawn. */
const warned = new WeakMap<object, Set<string>>()

/** The engine with the default fonts, which are opened once for all who bring none. */
export function defaultEngine(): Engine {
  sharedEngine ??= new Engine()
  return sharedEngine
}

export function defaultSetup(): Setup {
  return {engine: defaultEngine(), report: warn}
}

export function warn({reason, node}: NodeMessage): void {
  if (node) {
    const reasons = warned.get(node) ?? new Set()
    if (reasons.has(reason)) return
    warned.set(node, reasons.add(reason))
  }
  console.warn(`lattice-svg: ${node ? `${node}: ` : ''}${reason}`)
}
