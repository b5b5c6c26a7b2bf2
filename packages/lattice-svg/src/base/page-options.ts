import {BOOLEAN, type OptionRules} from './option-rules.js'
import {type Orientation, PAPER_SIZES, parseMargin, parsePaper} from './paper.js'

/** Each wins over what `@page` says. */
export interface PageOptions {
  /** A name such as `A4` (the default) or `letter`, or a width and a height such as `6in 9in`. */
  readonly paper?: string | undefined
  readonly orientation?: Orientation | undefined
  /** Pixels, or one to four lengths such as `20mm` (the default) or `1in 0.75in`. */
  readonly margin?: string | number | undefined
  /** Whether each page has its number in the bottom margin. The default is `false`. */
  readonly pageNumbers?: boolean | undefined
}

export const PAGE_OPTION_RULES: OptionRules<PageOptions> = {
  paper: {
    expected: `one of ${Object.keys(PAPER_SIZES).join(', ')}, or a size such as \`6inx9in\` with sides from 16px to 200in`,
    accepts: (value: unknown): boolean => parsePaper(value) !== undefined
  },
  orientation: {
    expected: '`portrait` or `landscape`',
    accepts: (value: unknown): boolean => value === 'portrait' || value === 'landscape'
  },
  margin: {
    expected: 'one to four lengths in px, pt, in, mm or cm, such as `20mm`',
    accepts: (value: unknown): boolean => parseMargin(value) !== undefined
  },
  pageNumbers: BOOLEAN
}

export function checkPageOptions(options: PageOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(PAGE_OPTION_RULES, name)) {
      const names = Object.keys(PAGE_OPTION_RULES).join(', ')
      throw new TypeError(`Pages have no option \`${name}\`; they take ${names}`)
    }
    const {accepts, expected} = PAGE_OPTION_RULES[name as keyof PageOptions]
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`The option \`${name}\` of pages must be ${expected}`)
    }
  }
}
