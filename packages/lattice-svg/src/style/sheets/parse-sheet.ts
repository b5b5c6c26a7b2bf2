// https://drafts.csswg.org/css-nesting-1/

import {type DeclarationBlock, toDeclarationBlock} from '../cascade/declaration-block.js'
import {type Fault, limitFault, quote, syntaxError} from '../messages/fault.js'
import {ParseCache} from '../parse-cache.js'
import {compileSelectorList, type SelectorList} from '../selectors/compile.js'
import {
  type ComponentValue,
  containsValue,
  countValues,
  parseComponentValues,
  type Span,
  sourceOf
} from '../syntax/component-values.js'
import {
  type Construct,
  parseBlockContents,
  parseRuleList,
  type QualifiedRule
} from '../syntax/rules.js'
import {parseAtRule} from './at-rules.js'
import {brokenRule, type Rule, type StyleRule} from './rule.js'

type SizedList = SelectorList & Pick<StyleRule, 'selectorLength'>

/** Matching recurses once for each compound. */
const MOST_COMPOUNDS = 256
const MOST_SELECTOR_TOKENS = 50_000
/** Each nested rule repeats the selectors around it. A sheet may repeat one for each character, and these. */
const SPARE_REPEATS = 10_000

const TOO_MANY_REPEATS = limitFault(
  `Nested rules repeat their selectors past the limit of ${SPARE_REPEATS} and one for each character of the sheet, so the rest of this rule is skipped`
)

const MOST_CACHED_SHEETS = 64
const sheets = new ParseCache(
  500_000,
  (css, base) => new SheetParser(css, base).parse(),
  MOST_CACHED_SHEETS
)

/** `base` is the sheet's reference, or empty for one in the document. */
export function parseSheet(css: string, base: string): readonly Rule[] {
  return sheets.get(css, base)
}

class SheetParser {
  private repeats = 0

  constructor(
    private readonly css: string,
    private readonly base: string
  ) {}

  parse(): Rule[] {
    const constructs = parseRuleList(parseComponentValues(this.css, this.base))
    let mayImport = true
    return constructs.flatMap((construct) => {
      const rules = this.construct(construct, undefined, mayImport)
      mayImport &&= mayPrecedeImport(construct) || rules[0]?.type === 'broken'
      return rules
    })
  }

  private construct(
    construct: Construct,
    parent: SizedList | undefined,
    mayImport: boolean
  ): Rule[] {
    if (construct.type === 'qualified-rule') return this.styleRule(construct, parent)
    if (construct.type !== 'at-rule')
      return [this.broken(construct, 'a rule such as `p { color: red }`')]
    if (construct.name === 'import' && !mayImport)
      return [this.broken(construct, '`@import` before all other rules')]

    const {css, base} = this
    const block = construct.block ?? []
    const parseBlock = (): Rule[] =>
      parent
        ? this.nested(block, parent)
        : parseRuleList(block).flatMap((inner) => this.construct(inner, undefined, false))
    return parseAtRule(construct, {css, base, parseBlock})
  }

  private styleRule(rule: QualifiedRule, parent: SizedList | undefined): Rule[] {
    const text = sourceOf(rule.prelude, this.css)
    const span = {start: rule.start, end: rule.start + text.length}
    if (countValues(rule.prelude) > MOST_SELECTOR_TOKENS)
      return [this.broken(span, `a selector within the limit of ${MOST_SELECTOR_TOKENS} tokens`)]
    const isReadable = !containsValue(rule.prelude, (value) => value.type === 'bad')
    const compiled = isReadable ? compileSelectorList(text, parent) : undefined
    if (!compiled) return [this.broken(text === '' ? rule : span, 'a selector')]
    const list = {...compiled, selectorLength: text.length / compiled.selectors.length}
    if (list.compoundCount > MOST_COMPOUNDS) {
      return [this.broken(span, `a selector within the limit of ${MOST_COMPOUNDS} compounds`)]
    }

    if (list.unknown) return [skipped(list, unsupportedSelector(list.unknown), span)]
    const rules = this.nested(rule.block, list)
    const unsupported = list.selectors.filter(({pseudoElement}) => pseudoElement === 'unsupported')
    if (unsupported.length === 0) return rules
    const subjects = unsupported.map((selector) => ({...selector, pseudoElement: undefined}))
    return [skipped({...list, selectors: subjects}, unsupportedSelector(text), span), ...rules]
  }

  /** Each run of declarations is a rule of its own, which keeps its place among nested rules. */
  private nested(block: readonly ComponentValue[], list: SizedList): Rule[] {
    const parts: Rule[][] = []
    let run: Span[] | undefined
    for (const construct of parseBlockContents(block)) {
      if (construct.type === 'qualified-rule' || construct.type === 'at-rule') {
        this.repeats += list.selectors.length
        if (this.repeats > this.css.length + SPARE_REPEATS) {
          parts.push([brokenRule(TOO_MANY_REPEATS, construct)])
          break
        }
        parts.push(this.construct(construct, list, false))
        run = undefined
        continue
      }
      if (!run) {
        run = []
        parts.push([this.declarations(run, list)])
      }
      run.push({start: construct.start, end: construct.end})
    }
    return parts.flat()
  }

  private declarations(spans: readonly Span[], list: SizedList): Rule {
    let parsed: DeclarationBlock | undefined
    const block = (): DeclarationBlock => {
      parsed ??= toDeclarationBlock(spans, this.css, this.base)
      return parsed
    }
    return {type: 'style', selectors: list.selectors, selectorLength: list.selectorLength, block}
  }

  private broken(span: Span, expected: string): Rule {
    return brokenRule(syntaxError(this.css.slice(span.start, span.end), expected), span)
  }
}

function mayPrecedeImport(construct: Construct): boolean {
  return construct.type === 'at-rule' && construct.block === undefined
}

function unsupportedSelector(source: string): Fault {
  return {
    ruleId: 'unsupported-selector',
    reason: `The selector ${quote(source)} is not supported, so its rule is skipped`
  }
}

function skipped({selectors, selectorLength}: SizedList, fault: Fault, span: Span): Rule {
  return {
    type: 'skipped',
    fault,
    rules: [{type: 'style', selectors, selectorLength, block: () => []}],
    ...span
  }
}
