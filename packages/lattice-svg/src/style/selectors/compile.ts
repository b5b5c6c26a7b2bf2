// https://drafts.csswg.org/selectors-4/

import type {CssNode, Nth, PseudoClassSelector} from 'css-tree'
import parse from 'css-tree/selector-parser'
import {directionality} from '../html/directionality.js'
import {isForOtherBrowser} from '../properties/ignored.js'
import {decodeName} from '../syntax/component-values.js'
import {compileWithCssSelect} from './adapter.js'
import {COMBINATORS, type Combinator, DESCENDANT, type Matcher, memoised} from './combinators.js'
import {amongChildren, amongMatches, amongType, nth} from './positions.js'
import {
  ALWAYS,
  classifyPseudoElement,
  isRoot,
  LEGACY_PSEUDO_ELEMENTS,
  NEVER,
  PSEUDO_CLASSES
} from './pseudo.js'
import {
  allOf,
  anyOf,
  both,
  keyed,
  type Selector,
  SPECIFICITY,
  type Test,
  unkeyed
} from './selector.js'

export interface SelectorList {
  readonly selectors: readonly Selector[]
  /** A part that is not supported. It counts as matching, to tell which elements lose the rule. */
  readonly unknown: string | undefined
  /** Of its longest selector, with those of the enclosing rules. */
  readonly compoundCount: number
}

/** A compound selector, and the combinator before it. */
interface Step {
  readonly combinator: Combinator | undefined
  readonly parts: CssNode[]
}

/** `parent` is the list of the enclosing style rule. Gives `undefined` for bad syntax. */
export function compileSelectorList(
  text: string,
  parent: SelectorList | undefined
): SelectorList | undefined {
  if (text === '' || text.endsWith(',')) return undefined
  try {
    const compiler = new Compiler(text, parent)
    const selectors = childrenOf(parse(text, {context: 'selectorList', positions: true})).map(
      (node) => compiler.selector(node)
    )
    const compoundCount = compiler.mostCompounds + (parent?.compoundCount ?? 0)
    return {selectors, unknown: compiler.unknown[0], compoundCount}
  } catch {
    // The parsers and the compiler all refuse a selector by throwing.
    return undefined
  }
}

class Compiler {
  readonly unknown: string[] = []
  mostCompounds = 0
  private compoundCount = 0
  private nestingCount = 0
  private readonly nesting: Test

  constructor(
    private readonly text: string,
    private readonly parent: SelectorList | undefined
  ) {
    const outer = parent && anyOf(parent.selectors.filter(({pseudoElement}) => !pseudoElement))
    this.nesting = outer ? {...outer, matches: memoised(outer.matches)} : unkeyed(isRoot, 0)
  }

  selector(node: CssNode): Selector {
    const steps = toSteps(node)
    const {pseudoElement, specificity} = this.takePseudoElement(steps.at(-1)?.parts ?? [])
    const nestingCount = this.nestingCount
    this.compoundCount = 0
    const tests = steps.map(({parts}) => this.compound(parts))
    this.mostCompounds = Math.max(this.mostCompounds, this.compoundCount)

    const isRelative = steps[0]?.combinator !== undefined
    if (isRelative && !this.parent) throw new SyntaxError()
    const isWithinParent = this.parent && (isRelative || this.nestingCount === nestingCount)
    const test = chain(steps, tests, isWithinParent ? this.nesting : undefined)
    return {...test, specificity: test.specificity + specificity, pseudoElement}
  }

  /** Removes the pseudo-element from the last compound, along with whatever follows it. */
  private takePseudoElement(parts: CssNode[]): Pick<Selector, 'pseudoElement' | 'specificity'> {
    const index = parts.findIndex(isPseudoElement)
    const [part, ...following] = index < 0 ? [] : parts.splice(index)
    if (part?.type !== 'PseudoElementSelector' && part?.type !== 'PseudoClassSelector')
      return {pseudoElement: undefined, specificity: 0}
    if (following.some(({type}) => !type.startsWith('Pseudo'))) throw new SyntaxError()

    const pseudoElement = classifyPseudoElement(nameOf(part))
    if (!pseudoElement) this.unknown.push(`::${part.name}`)
    return {
      pseudoElement: pseudoElement && following.length === 0 ? pseudoElement : 'absent',
      specificity: SPECIFICITY.type
    }
  }

  private compound(parts: readonly CssNode[]): Test {
    if (parts.slice(1).some(({type}) => type === 'TypeSelector')) throw new SyntaxError()
    this.compoundCount++
    return allOf(
      parts.map((part) => {
        const unknownCount = this.unknown.length
        const test = this.simple(part)
        const mayMatch = this.unknown.length > unknownCount && test.matches !== NEVER
        return mayMatch ? unkeyed(ALWAYS, 0) : test
      })
    )
  }

  private simple(node: CssNode): Test {
    switch (node.type) {
      case 'TypeSelector':
        return this.type(node.name.startsWith('*|') ? node.name.slice(2) : node.name)
      case 'ClassSelector': {
        const name = decodeName(node.name)
        return keyed('class', name, ({classes}) => classes.includes(name))
      }
      case 'IdSelector': {
        if (/^-?(\d|$)/.test(node.name)) throw new SyntaxError()
        const name = decodeName(node.name)
        return keyed('id', name, ({id}) => id === name)
      }
      case 'AttributeSelector':
        if (node.name.name.includes('|')) return this.unsupported(this.sourceOf(node))
        return unkeyed(compileWithCssSelect(this.sourceOf(node)), SPECIFICITY.class)
      case 'NestingSelector':
        this.nestingCount++
        return this.nesting
      case 'PseudoClassSelector':
        if (isPseudoElement(node)) throw new SyntaxError()
        return this.pseudoClass(node)
      default:
        throw new SyntaxError()
    }
  }

  private type(source: string): Test {
    if (source === '*') return unkeyed(ALWAYS, 0)
    if (source.includes('|')) return this.unsupported(source)
    const name = decodeName(source).toLowerCase()
    return keyed('type', name, (node) => node.name === name)
  }

  private pseudoClass(node: PseudoClassSelector): Test {
    const name = nameOf(node)
    const plain = PSEUDO_CLASSES.get(name)
    if (plain && (!node.children || plain === NEVER)) return unkeyed(plain, SPECIFICITY.class)

    const [argument] = childrenOf(node)
    if (argument?.type === 'Nth') return this.nth(name, argument)
    if (node.children && name === 'is') return this.forgivingList(argument)
    if (node.children && name === 'where') return {...this.forgivingList(argument), specificity: 0}
    if (!argument) return this.unsupported(`:${node.name}`)
    switch (name) {
      case 'not': {
        const {matches, specificity} = this.list(argument)
        return unkeyed((element) => !matches(element), specificity)
      }
      case 'has':
        return anyOf(childrenOf(argument).map((selector) => this.relative(selector)))
      case 'lang':
        return unkeyed(compileWithCssSelect(this.sourceOf(node)), SPECIFICITY.class)
      case 'dir': {
        const direction = this.sourceOf(argument).toLowerCase()
        return unkeyed((element) => directionality(element) === direction, SPECIFICITY.class)
      }
      default:
        return this.unsupported(`:${node.name}()`)
    }
  }

  private nth(name: string, {nth: formula, selector}: Nth): Test {
    const isOfType = name.endsWith('-of-type')
    if (isOfType && selector) throw new SyntaxError()
    const filter = selector && this.list(selector)
    const unfiltered = isOfType ? amongType : amongChildren
    const counting = filter ? amongMatches(filter.matches) : unfiltered
    const [step, offset] =
      formula.type === 'AnPlusB'
        ? [Number(formula.a), Number(formula.b)]
        : [2, nameOf(formula) === 'odd' ? 1 : 0]
    const matches = nth(counting, name.includes('-last-') ? 'fromEnd' : 'fromStart', step, offset)
    return unkeyed(matches, SPECIFICITY.class + (filter?.specificity ?? 0))
  }

  private list(node: CssNode): Test {
    return anyOf(childrenOf(node).map((selector) => this.complex(selector)))
  }

  /** Leaves out the selectors that are not understood. */
  private forgivingList(node: CssNode | undefined): Test {
    const unknownCount = this.unknown.length
    const tests = childrenOf(node).flatMap((selector) => {
      try {
        const test = this.complex(selector)
        return this.unknown.length === unknownCount ? [test] : []
      } catch {
        return []
      } finally {
        this.unknown.length = unknownCount
      }
    })
    return anyOf(tests)
  }

  private complex(node: CssNode): Test {
    const steps = toSteps(node)
    if (steps[0]?.combinator) throw new SyntaxError()
    const tests = steps.map(({parts}) => this.compound(parts))
    return chain(steps, tests, undefined)
  }

  /** An argument of `:has()`, which is matched from left to right. */
  private relative(node: CssNode): Test {
    let rest: Matcher | undefined
    let specificity = 0
    for (const {combinator = DESCENDANT, parts} of toSteps(node).toReversed()) {
      const test = this.compound(parts)
      rest = combinator.forward(rest ? both(test.matches, rest) : test.matches)
      specificity += test.specificity
    }
    return unkeyed(rest ?? NEVER, specificity)
  }

  private unsupported(source: string): Test {
    this.unknown.push(source)
    // What is meant for another browser was never going to match.
    return unkeyed(isForOtherBrowser(source.slice(1)) ? NEVER : ALWAYS, 0)
  }

  private sourceOf({loc}: CssNode): string {
    return this.text.slice(loc?.start.offset, loc?.end.offset)
  }
}

/** Joins compounds so that they are matched from right to left. `start` stands before the first. */
function chain(steps: readonly Step[], tests: readonly Test[], start: Test | undefined): Test {
  let left = start
  for (const [index, test] of tests.entries()) {
    const {backward} = steps[index]?.combinator ?? DESCENDANT
    left = left
      ? {
          matches: both(test.matches, backward(left.matches)),
          specificity: left.specificity + test.specificity,
          keys: test.keys
        }
      : test
  }
  return left ?? unkeyed(NEVER, 0)
}

function toSteps(selector: CssNode): Step[] {
  const steps: Step[] = []
  for (const node of childrenOf(selector)) {
    if (node.type === 'Combinator') {
      const combinator = COMBINATORS.get(node.name)
      if (!combinator) throw new SyntaxError()
      steps.push({combinator, parts: []})
    } else if (steps.length === 0) {
      steps.push({combinator: undefined, parts: [node]})
    } else {
      steps.at(-1)?.parts.push(node)
    }
  }
  if (steps.some(({parts}) => parts.length === 0)) throw new SyntaxError()
  return steps
}

function childrenOf(node: CssNode | undefined): CssNode[] {
  return node && 'children' in node && node.children ? node.children.toArray() : []
}

function nameOf({name}: {readonly name: string}): string {
  return decodeName(name).toLowerCase()
}

function isPseudoElement(node: CssNode): boolean {
  if (node.type === 'PseudoClassSelector') return LEGACY_PSEUDO_ELEMENTS.has(nameOf(node))
  return node.type === 'PseudoElementSelector'
}
