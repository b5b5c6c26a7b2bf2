import type {Definitions} from '../internals/tables.js'
import {letter, namedOperator, operator} from './nodes.js'

/** Further names of MathJax's symbols, most of them from HTML's entities. */
const synonyms = {
  alef: '\\aleph',
  alefsym: '\\aleph',
  bull: '\\bullet',
  sdot: '\\cdot',
  clubs: '\\clubsuit',
  Dagger: '\\ddagger',
  diamonds: '\\diamondsuit',
  empty: '\\emptyset',
  exist: '\\exists',
  hearts: '\\heartsuit',
  image: '\\Im',
  isin: '\\in',
  infin: '\\infty',
  plusmn: '\\pm',
  real: '\\Re',
  spades: '\\spadesuit',
  sub: '\\subset',
  sube: '\\subseteq',
  supe: '\\supseteq',
  thetasym: '\\vartheta',
  varvdots: '\\vdots',
  weierp: '\\wp',
  lang: '\\langle',
  rang: '\\rangle',
  larr: '\\leftarrow',
  lArr: '\\Leftarrow',
  Larr: '\\Leftarrow',
  rarr: '\\rightarrow',
  rArr: '\\Rightarrow',
  Rarr: '\\Rightarrow',
  harr: '\\leftrightarrow',
  lrarr: '\\leftrightarrow',
  hArr: '\\Leftrightarrow',
  Harr: '\\Leftrightarrow',
  lrArr: '\\Leftrightarrow',
  Lrarr: '\\Leftrightarrow',
  uarr: '\\uparrow',
  uArr: '\\Uparrow',
  Uarr: '\\Uparrow',
  darr: '\\downarrow',
  dArr: '\\Downarrow',
  Darr: '\\Downarrow'
}

const numberSets = {
  N: '\\mathbb{N}',
  natnums: '\\mathbb{N}',
  Z: '\\mathbb{Z}',
  R: '\\mathbb{R}',
  reals: '\\mathbb{R}',
  Reals: '\\mathbb{R}',
  cnums: '\\mathbb{C}',
  Complex: '\\mathbb{C}'
}

/** TeX leaves out the Greek capitals that look like Latin ones. */
const greekCapitals = {
  Alpha: '\\mathrm{A}',
  Beta: '\\mathrm{B}',
  Epsilon: '\\mathrm{E}',
  Zeta: '\\mathrm{Z}',
  Eta: '\\mathrm{H}',
  Iota: '\\mathrm{I}',
  Kappa: '\\mathrm{K}',
  Mu: '\\mathrm{M}',
  Nu: '\\mathrm{N}',
  Omicron: '\\mathrm{O}',
  Rho: '\\mathrm{P}',
  Tau: '\\mathrm{T}',
  Chi: '\\mathrm{X}'
}

/** One relation made of several signs, which stand a little closer than they would. */
function joined(...signs: string[]): string {
  return `\\mathrel{${signs.map((sign) => `{${sign}}`).join('\\mkern-1.2mu')}}`
}

/** The dots stand round the axis. */
const colon = '\\raise.035em{:}'

/** MathJax 3 and 4 disagree on `\coloneq` and `\eqcolon`, so those with a minus are spelled out. */
const colonRelations = {
  vcentcolon: joined(colon),
  ratio: joined(colon),
  coloncolon: '\\dblcolon',
  colonequals: '\\coloneqq',
  coloncolonequals: '\\Coloneqq',
  equalscolon: '\\eqqcolon',
  equalscoloncolon: '\\Eqqcolon',
  colonminus: joined(colon, '-'),
  coloncolonminus: joined(colon, colon, '-'),
  minuscolon: joined('-', colon),
  minuscoloncolon: joined('-', colon, colon),
  coloncolonapprox: '\\Colonapprox',
  coloncolonsim: '\\Colonsim',
  simcolon: joined('\\sim', colon),
  simcoloncolon: joined('\\sim', colon, colon),
  approxcolon: joined('\\approx', colon),
  approxcoloncolon: joined('\\approx', colon, colon)
}

const functionNames = ['arcctg', 'arctg', 'ch', 'cosec', 'cotg', 'ctg', 'cth', 'sh', 'tg', 'th']

const operators = {
  ...Object.fromEntries(functionNames.map((name) => [name, `\\operatorname{${name}}`])),
  argmax: namedOperator('arg\u2006max', 'in display'),
  argmin: namedOperator('arg\u2006min', 'in display'),
  plim: namedOperator('plim', 'always'),
  oiint: operator('∯', 'op'),
  oiiint: operator('∰', 'op'),
  minuso: operator('⦵', 'bin'),
  // In two parts, since loading MathJax 3's CommonHTML spoils its SVG glyph for the whole sign.
  notni: operator('∋\u0338', 'rel'),
  origof: operator('⊶', 'rel'),
  imageof: operator('⊷', 'rel'),
  llbracket: operator('⟦', 'open'),
  rrbracket: operator('⟧', 'close'),
  lBrace: operator('⦃', 'open'),
  rBrace: operator('⦄', 'close')
}

/** The signs that are the same in math and in text. */
export const signs: Definitions = {
  AA: letter('Å'),
  aa: letter('å'),
  P: letter('¶'),
  sect: letter('§'),
  copyright: letter('©'),
  pounds: letter('£'),
  dag: letter('†'),
  ddag: letter('‡')
}

export const mathSymbols: Definitions = {
  ...synonyms,
  ...numberSets,
  ...greekCapitals,
  ...colonRelations,
  ...operators,
  ...signs,
  mathsterling: letter('£'),
  mathellipsis: '\\mathinner{\\ldots}',
  dotsx: '\\ldots\\,',
  lq: letter('‘'),
  rq: "'"
}

export const delimiters: Record<string, string> = {
  '\\lang': '⟨',
  '\\rang': '⟩',
  '\\uarr': '↑',
  '\\uArr': '⇑',
  '\\Uarr': '⇑',
  '\\darr': '↓',
  '\\dArr': '⇓',
  '\\Darr': '⇓',
  '\\llbracket': '⟦',
  '\\rrbracket': '⟧',
  '⟦': '⟦',
  '⟧': '⟧'
}
