import {Engine} from '../../hosted.js'

export interface Message<Node> {
  /** The kind of problem, in kebab case, such as `unsupported-property`. */
  readonly ruleId: string
  readonly reason: string
  /** `undefined` for a problem in the renderer's fonts or style sheets. */
  readonly node: Node | undefined
}

/** What a renderer brings to layout. */
export interface Setup<Node> {
  readonly engine: Engine
  readonly baseFolder?: string | undefined
  report(message: Message<Node>): void
}

let sharedEngine: Engine | undefined

/** What has been said of each node, which is laid out again whenever it is drawn. */
const warned = new WeakMap<object, Set<string>>()

/** The engine with the default fonts, which are opened once for all who bring none. */
export function defaultEngine(): Engine {
  sharedEngine ??= new Engine()
  return sharedEngine
}

export function defaultSetup(): Setup<object> {
  return {engine: defaultEngine(), report: warn}
}

export function warn({reason, node}: Message<object>): void {
  if (node) {
    const reasons = warned.get(node) ?? new Set()
    if (reasons.has(reason)) return
    warned.set(node, reasons.add(reason))
  }
  console.warn(`lattice-svg: ${node ? `${node}: ` : ''}${reason}`)
}
