// Only this folder relies on more than MathJax's public interface. It changes our own instances
// and subclasses, and `test/stock.test.ts` holds the result against an untouched MathJax.

import type {HandlerType, SubHandler} from 'mathjax-full/js/input/tex/MapHandler.js'
import type ParseOptionsModule from 'mathjax-full/js/input/tex/ParseOptions.js'
import type {ParseInput, ParseMethod, ParseResult} from 'mathjax-full/js/input/tex/Types.js'

export type ParseOptions = ParseOptionsModule.default

/** Reads a character, command or environment. `parse` is how MathJax would have read it. */
export type Hook = (input: ParseInput, parse: (input: ParseInput) => ParseResult) => ParseResult

export function intercept(options: ParseOptions, type: HandlerType, hook: Hook): void {
  const handler = options.handlers.get(type)
  const parse = handler.parse.bind(handler)
  handler.parse = (input: ParseInput): ParseResult => hook(input, parse)
}

/** The method that reads whatever is in none of the handler's tables. */
export function fallbackOf(handler: SubHandler): ParseMethod | undefined {
  const [first] = (handler as unknown as {_fallback: Iterable<{item: ParseMethod}>})._fallback
  return first?.item
}

/** One of MathJax's factories: of nodes, or of the wrappers that measure and draw them. */
export interface Factory {
  defaultKind: string
  getNodeClass(kind: string): unknown
}

export type Class<Instance extends object = object> = new (...values: never[]) => Instance

/** A factory's `create` without its slow spread arguments. `extend` gives the class for a kind. */
export function directCreate<Node>(
  factory: Factory,
  extend: (Stock: Class) => Class
): (kind: string, a?: unknown, b?: unknown) => Node {
  type NodeClass = new (factory: Factory, a: unknown, b: unknown) => Node
  const classes = new Map<string, NodeClass>()
  return (kind, a, b) => {
    let Class = classes.get(kind)
    if (!Class) {
      const Stock = factory.getNodeClass(kind)
      Class = extend((Stock ?? factory.getNodeClass(factory.defaultKind)) as Class) as NodeClass
      if (Stock) classes.set(kind, Class)
    }
    return new Class(factory, a, b)
  }
}

/** Makes each subclass only once, since JavaScript slows down where it meets many classes. */
export function subclassing<Instance extends object, Rest extends unknown[] = []>(
  extend: (Stock: Class<Instance>, ...rest: Rest) => Class
): (Stock: Class, ...rest: Rest) => Class {
  const subclasses = new WeakMap<Class, Class>()
  return (Stock, ...rest) => {
    const Subclass = subclasses.get(Stock) ?? extend(Stock as Class<Instance>, ...rest)
    subclasses.set(Stock, Subclass)
    return Subclass
  }
}
