// The custom properties are those of the Markdown themes, and the fallbacks are the light theme's.
import {declarationsOf, type Style, toCss} from './style.js'

const MUTED = 'var(--muted, #586174)'
const SURFACE = 'var(--surface, #f5f7fa)'
const RULE = '1px solid var(--rule, #dadfe8)'

/** Plain `1fr` would let a long word widen its column. */
const SHARE = 'minmax(0, 1fr)'

const HEADING = {
  fontFamily: 'var(--font-heading, sans-serif)',
  fontWeight: 600,
  lineHeight: 1.25
} as const

const BOX = {padding: '1em 1.15em', borderRadius: 10} as const

/** Styles for the usual parts of a report. In Markdown each is a class, named in kebab case. */
export const templates = {
  page: {
    display: 'grid',
    gridTemplateColumns: SHARE,
    alignContent: 'start',
    gap: 20,
    padding: 40,
    background: 'var(--paper, #ffffff)',
    color: 'var(--ink, #1c2230)'
  },
  twoColumns: {display: 'grid', gridTemplateColumns: `repeat(2, ${SHARE})`, gap: 20},
  threeColumns: {display: 'grid', gridTemplateColumns: `repeat(3, ${SHARE})`, gap: 20},
  sidebar: {display: 'grid', gridTemplateColumns: `220px ${SHARE}`, gap: 24},
  chartGrid: {
    display: 'grid',
    gridTemplateColumns: `repeat(2, ${SHARE})`,
    gridAutoRows: '1fr',
    gap: 16
  },
  header: {...HEADING, ...BOX, background: '#16264a', color: '#ffffff'},
  footer: {paddingTop: '0.9em', borderTop: RULE, color: MUTED, fontSize: '0.8em'},
  title: {
    ...HEADING,
    fontSize: '2.2em',
    fontWeight: 700,
    lineHeight: 1.15,
    letterSpacing: '-0.022em'
  },
  subtitle: {color: MUTED, fontSize: '1.15em'},
  heading1: {...HEADING, fontSize: '1.7em', letterSpacing: '-0.018em'},
  heading2: {...HEADING, fontSize: '1.36em', letterSpacing: '-0.014em'},
  heading3: {...HEADING, fontSize: '1.1em', letterSpacing: '-0.008em'},
  paragraph: {lineHeight: 1.55},
  caption: {color: MUTED, fontSize: '0.85em'},
  code: {
    padding: '1em 1.2em',
    border: RULE,
    borderRadius: 8,
    background: SURFACE,
    fontFamily: 'var(--font-code, "JetBrains Mono", monospace)',
    fontSize: '0.8em',
    fontVariantLigatures: 'none',
    lineHeight: 1.55,
    whiteSpace: 'pre-wrap'
  },
  card: {...BOX, border: RULE, background: SURFACE},
  highlight: {...BOX, border: '1px solid transparent', background: 'var(--tint, #ebf1fe)'}
} as const satisfies Record<string, Style>

/** The templates as a style sheet of classes: `twoColumns` is `.two-columns`. */
export function templateStyleSheet(): string {
  const rules = Object.entries(templates).map(([name, style]) => {
    const className = name.replace(/[A-Z\d]/g, (start) => `-${start.toLowerCase()}`)
    return `.${className} { ${toCss(declarationsOf(style))} }`
  })
  return rules.join('\n')
}
