import type {Element} from 'hast'
import type {StyleBudget} from './cascade/budget.js'
import type {CascadedValues} from './cascade/cascaded-values.js'
import type {StyleNode} from './cascade/compute.js'
import {computationSteps, generatedLength} from './cascade/cost.js'
import {attributeText} from './html/attributes.js'
import type {ElementNode} from './html/element-node.js'
import {limitFault} from './messages/fault.js'
import type {PseudoElement} from './selectors/pseudo.js'
import type {RuleIndex} from './sheets/rule-index.js'
import type {Warnings} from './warnings.js'

/** Charges the styles of a document's elements to its budget, and tells when that runs out. */
export class StyleMeter {
  private readonly credited = new Set<Element>()
  /** A box tree may be built several times, and must come out the same. */
  private readonly admitted = new Map<Element, Partial<Record<PseudoElement, boolean>>>()

  constructor(
    private readonly budget: StyleBudget,
    private readonly rules: RuleIndex,
    private readonly warnings: Warnings
  ) {}

  /** Call it once the element's rules are matched. */
  addElement(element: Element): void {
    this.budget.addElement()
    if (this.rules.isSpent)
      this.report('Applying the style sheets', 'so they are skipped from here on', element)
  }

  /** What `attr()` reads is part of the input, and so no growth. */
  addAttributes(element: Element): void {
    if (this.credited.has(element)) return
    this.credited.add(element)
    for (const value of Object.values(element.properties))
      this.budget.addText(attributeText(value)?.length ?? 0)
  }

  chargeComputation(element: Element, cascaded: CascadedValues, computed: StyleNode): void {
    this.rules.spend(computationSteps(cascaded))
    this.warnings.reportExcesses(element, computed)
  }

  admitsContent(node: ElementNode, pseudo: PseudoElement, {style}: StyleNode): boolean {
    const verdicts = this.admitted.get(node.element) ?? {}
    this.admitted.set(node.element, verdicts)
    verdicts[pseudo] ??= this.budget.generatedText.spend(generatedLength(style, depthOf(node)))
    if (verdicts[pseudo]) return true
    this.report('Generated content', 'so some of it is left out', node.element)
    return false
  }

  private report(subject: string, outcome: string, element: Element): void {
    const reason = `${subject} takes more than ${this.budget.describe()}, ${outcome}`
    this.warnings.reportOnce(limitFault(reason), element)
  }
}

function depthOf(node: ElementNode): number {
  let depth = 1
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) depth++
  return depth
}
