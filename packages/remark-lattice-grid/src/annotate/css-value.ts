import {lexer, tokenize, tokenTypes} from 'css-tree/dist/csstree.esm'

/** The functions whose arguments are track sizes. In `calc()`, a bare number is a factor. */
const trackFunctions = new Set(['repeat(', 'minmax(', 'fit-content('])

/** css-tree gives up on long values, with a line on the console. The engine still checks them. */
const maxMatchedTokens = 64

const plainTokens = new Set([
  tokenTypes.Ident,
  tokenTypes.Number,
  tokenTypes.Percentage,
  tokenTypes.Dimension,
  tokenTypes.WhiteSpace,
  tokenTypes.Comma
])

/**
 * An attribute's text as a value of `property`, if it is one. With `unit`, bare numbers get it
 * and no length may be negative.
 * The result is balanced and has no `;`, `!`, string or comment, so it stays in its declaration.
 */
export function cssValue(property: string, text: string, unit = ''): string | undefined {
  const tokens = tokensOf(text.trim())
  const open: string[] = []
  let value = ''
  let previous = ''
  let hasVariable = false

  for (const {type, source} of tokens) {
    const name = source.toLowerCase()
    if (type === tokenTypes.Function || source === '(' || source === '[') open.push(name)
    else if (source === ')' || source === ']') {
      if (open.pop()?.at(-1) !== (source === ')' ? '(' : '[')) return undefined
    } else if (!plainTokens.has(type) && !/^[-+*/]$/.test(source)) return undefined
    if (source.includes('\\')) return undefined

    if (unit && takesLength(open) && /^-[\d.]/.test(source)) return undefined
    const isLength = type === tokenTypes.Number && previous !== 'repeat(' && takesLength(open)
    value += isLength ? source + unit : source
    hasVariable ||= name === 'var('
    if (type !== tokenTypes.WhiteSpace) previous = name
  }

  if (open.length > 0) return undefined
  // What a variable holds is not known before the cascade.
  if (hasVariable || tokens.length > maxMatchedTokens) return value
  return lexer.matchProperty(property, value).error ? undefined : value
}

/** Whether the text can name a grid area. */
export function isAreaName(text: string): boolean {
  const tokens = tokensOf(text)
  const isIdentifier = tokens.length === 1 && tokens[0]?.type === tokenTypes.Ident
  const isKeyword = /^(?:auto|span|default|inherit|initial|unset|revert(?:-layer)?)$/i.test(text)
  return isIdentifier && !isKeyword && !text.includes('\\')
}

export function tokensOf(text: string): {type: number; source: string}[] {
  const tokens: {type: number; source: string}[] = []
  tokenize(text, (type, start, end) => {
    tokens.push({type, source: text.slice(start, end)})
  })
  return tokens
}

function takesLength(open: string[]): boolean {
  const innermost = open.at(-1)
  return innermost === undefined || trackFunctions.has(innermost)
}
