// https://drafts.csswg.org/css-counter-styles-3/#predefined-counters

interface CounterStyle {
  /** `undefined` outside the style's range, where decimal takes over. */
  represent(value: number): string | undefined
  readonly suffix: string
}

const LATIN = 'abcdefghijklmnopqrstuvwxyz'
const ROMAN_WEIGHTS = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1]
const ROMAN_SYMBOLS = ['M', 'CM', 'D', 'CD', 'C', 'XC', 'L', 'XL', 'X', 'IX', 'V', 'IV', 'I']
const HIRAGANA =
  'あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわゐゑをん'
const KATAKANA =
  'アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヰヱヲン'

function cyclic(symbol: string): CounterStyle {
  return {represent: (): string => symbol, suffix: ' '}
}

function numeric(digits: string, suffix = '. '): CounterStyle {
  const translate = (character: string): string => digits[Number(character)] ?? character
  return {
    represent: (value: number): string => Array.from(String(value), translate).join(''),
    suffix
  }
}

/** A script whose ten digits follow its zero in Unicode. */
function digitsFrom(zero: number): CounterStyle {
  return numeric(String.fromCodePoint(...Array.from({length: 10}, (_, digit) => zero + digit)))
}

function alphabetic(letters: string, suffix = '. '): CounterStyle {
  const represent = (value: number): string | undefined => {
    if (value < 1) return undefined
    let text = ''
    for (let rest = value; rest > 0; rest = Math.floor((rest - 1) / letters.length)) {
      text = letters.charAt((rest - 1) % letters.length) + text
    }
    return text
  }
  return {represent, suffix}
}

function roman(value: number): string | undefined {
  if (value < 1 || value > 3999) return undefined
  let text = ''
  let rest = value
  for (const [index, weight] of ROMAN_WEIGHTS.entries()) {
    text += ROMAN_SYMBOLS[index]?.repeat(Math.floor(rest / weight))
    rest %= weight
  }
  return text
}

const COUNTER_STYLES: ReadonlyMap<string, CounterStyle> = new Map(
  Object.entries({
    none: {represent: (): string => '', suffix: ''},
    disc: cyclic('•'),
    circle: cyclic('◦'),
    square: cyclic('▪'),
    'disclosure-open': cyclic('▼'),
    'disclosure-closed': cyclic('▶'),
    decimal: numeric('0123456789'),
    'decimal-leading-zero': {
      represent: (value: number): string => String(value).padStart(2, '0'),
      suffix: '. '
    },
    'upper-roman': {represent: roman, suffix: '. '},
    'lower-roman': {
      represent: (value: number): string | undefined => roman(value)?.toLowerCase(),
      suffix: '. '
    },
    'lower-alpha': alphabetic(LATIN),
    'lower-latin': alphabetic(LATIN),
    'upper-alpha': alphabetic(LATIN.toUpperCase()),
    'upper-latin': alphabetic(LATIN.toUpperCase()),
    'lower-greek': alphabetic('αβγδεζηθικλμνξοπρστυφχψω'),
    hiragana: alphabetic(HIRAGANA, '、'),
    katakana: alphabetic(KATAKANA, '、'),
    'cjk-decimal': numeric('〇一二三四五六七八九', '、'),
    'arabic-indic': digitsFrom(0x660),
    persian: digitsFrom(0x6f0),
    devanagari: digitsFrom(0x966),
    bengali: digitsFrom(0x9e6),
    thai: digitsFrom(0xe50)
  })
)

export function isCounterStyle(name: string): boolean {
  return COUNTER_STYLES.has(name)
}

export function counterText(value: number, styleName: string): string {
  return COUNTER_STYLES.get(styleName)?.represent(value) ?? String(value)
}

export function markerText(value: number, styleName: string): string {
  return counterText(value, styleName) + (COUNTER_STYLES.get(styleName)?.suffix ?? '. ')
}
