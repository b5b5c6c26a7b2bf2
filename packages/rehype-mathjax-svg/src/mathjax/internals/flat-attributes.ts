// MathJax 3 keeps a node's attributes in a chain of three new prototypes, which JavaScript is slow
// to make and to read. Our nodes keep them in plain objects, and share the defaults of their kind.

import type {MmlFactory} from 'mathjax-full/js/core/MmlTree/MmlFactory.js'
import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {Property, PropertyList} from 'mathjax-full/js/core/Tree/Node.js'
import type {Class} from './hooks.js'

/** The methods that are missing here are inherited from MathJax's `Attributes`. */
class FlatAttributes {
  readonly attributes: PropertyList = {}
  readonly inherited: PropertyList = {}
  readonly defaults: PropertyList
  readonly global: PropertyList
  /** `defaults` and `global` in one table. */
  private readonly allDefaults: Map<string, Property>
  /** A bit for each length of name that was set. It spares most of the slow lookups that miss. */
  private lengths = 0

  constructor(defaults: PropertyList, global: PropertyList, allDefaults: Map<string, Property>) {
    this.defaults = defaults
    this.global = global
    this.allDefaults = allDefaults
  }

  private mayHave(name: string): boolean {
    return (this.lengths & (1 << name.length)) !== 0
  }

  set(name: string, value: Property): void {
    this.lengths |= 1 << name.length
    this.attributes[name] = value
  }

  setList(list: PropertyList): void {
    for (const name in list) this.set(name, list[name] as Property)
  }

  get(name: string): Property | undefined {
    const isExplicit = this.mayHave(name) && name in this.attributes
    const value = isExplicit ? this.attributes[name] : this.getInherited(name)
    return value === '_inherit_' ? this.global[name] : value
  }

  getExplicit(name: string): Property | undefined {
    return this.mayHave(name) ? this.attributes[name] : undefined
  }

  setInherited(name: string, value: Property): void {
    this.lengths |= 1 << name.length
    this.inherited[name] = value
  }

  getInherited(name: string): Property | undefined {
    const isInherited = this.mayHave(name) && name in this.inherited
    return isInherited ? this.inherited[name] : this.allDefaults.get(name)
  }

  getDefault(name: string): Property | undefined {
    return this.allDefaults.get(name)
  }

  isSet(name: string): boolean {
    if (!this.mayHave(name)) return false
    return Object.hasOwn(this.attributes, name) || Object.hasOwn(this.inherited, name)
  }

  hasDefault(name: string): boolean {
    return this.allDefaults.has(name)
  }
}

const flatClasses = new WeakMap<Class, Class>()

/** A class for the same nodes as `Node`, which must use one of MathJax's own constructors. */
export function withFlatAttributes(Node: Class, StockFactory: typeof MmlFactory): Class {
  const Flat = flatClasses.get(Node) ?? flatten(Reflect.construct(Node, [new StockFactory()]))
  flatClasses.set(Node, Flat)
  return Flat
}

/** MathJax's constructor always makes the chain. So it runs once, and new nodes copy its result. */
function flatten(blank: MmlNode): Class {
  if (!blank.attributes) return blank.constructor as Class
  Object.setPrototypeOf(FlatAttributes.prototype, Object.getPrototypeOf(blank.attributes))
  const defaults = blank.attributes.getAllDefaults()
  const global = blank.attributes.getAllGlobals()
  const allDefaults = new Map(Object.entries({...global, ...defaults}))

  class FlatNode {
    constructor(factory: MmlFactory, given: PropertyList = {}, children: MmlNode[] = []) {
      const node = Object.assign(this, blank) as unknown as NodeFields
      node.factory = factory
      node.properties = {...node.properties}
      node.attributes = new FlatAttributes(defaults, global, allDefaults)
      node.attributes.setList(given)
      // A node that takes any number of children keeps them in an implied row.
      node.childNodes = node.arity < 0 ? [factory.create('inferredMrow')] : []
      if (node.childNodes[0]) node.childNodes[0].parent = node as unknown as MmlNode
      node.setChildren(children)
    }
  }
  Object.setPrototypeOf(FlatNode.prototype, Object.getPrototypeOf(blank))
  // MathJax reads a node's static members through its constructor.
  FlatNode.prototype.constructor = blank.constructor
  return FlatNode
}

interface NodeFields extends Pick<MmlNode, 'arity' | 'setChildren'> {
  factory: MmlFactory
  properties: PropertyList
  attributes: FlatAttributes
  childNodes: MmlNode[]
}
