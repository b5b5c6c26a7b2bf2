import {expandTo} from '../expand.js'
import type {Definitions, Method} from '../internals/tables.js'
import type {TextParser} from '../library.js'
import {sharedCommands} from './math-commands.js'
import {letter, letterAccent} from './nodes.js'
import {ignored} from './programming.js'
import {signs} from './symbols.js'

const fontSwitches: Record<string, string> = {
  bold: '\\bf ',
  italic: '\\it ',
  '-tex-mathit': '\\it ',
  'sans-serif': '\\sf ',
  monospace: '\\tt '
}

/**
 * A command of math around an argument that stays text, in the present font. `before` is the number
 * of arguments that come before that one.
 */
function aroundText(command: string, before = 0): Method {
  return (parser, name) => {
    const leading = Array.from({length: before}, () => `{${parser.GetArgument(name)}}`).join('')
    const font = fontSwitches[String(parser.stack.env.mathvariant)] ?? ''
    return expandTo(parser, `$\\${command}${leading}{\\text{${font}${parser.GetArgument(name)}}}$`)
  }
}

function textSize(size: number): Method {
  return (parser) => {
    const textParser = parser as TextParser
    textParser.saveText()
    parser.stack.env.mathsize = size
  }
}

const boxNames = `underline sout fbox pmb phantom hphantom vphantom smash textcircled llap rlap
  mathllap mathrlap mathclap`.split(/\s+/)

const boxes = {
  ...Object.fromEntries(boxNames.map((name) => [name, aroundText(name)])),
  clap: aroundText('mathclap'),
  underbar: aroundText('underline'),
  raisebox: aroundText('raise', 1),
  text: '{#1}',
  hbox: '{#1}',
  boxed: '$\\boxed{#1}$',
  mathstrut: '$\\mathstrut$'
}

const letters = {
  ae: letter('æ'),
  AE: letter('Æ'),
  oe: letter('œ'),
  OE: letter('Œ'),
  o: letter('ø'),
  O: letter('Ø'),
  ss: letter('ß'),
  i: 'ı',
  j: 'ȷ',
  r: letterAccent('˚')
}

const symbols = {
  textcopyright: letter('©'),
  checkmark: '✓',
  circledR: '®',
  degree: '°',
  maltese: '✠',
  yen: '¥',
  lq: '`',
  rq: "'",
  ordinarycolon: ':',
  ldots: '…',
  dots: '…',
  dotsc: '…',
  dotso: '…',
  dotsx: '…\\,',
  vdots: '⋮',
  varvdots: '⋮',
  TeX: '$\\mathrm{\\TeX}$',
  LaTeX: '$\\mathrm{\\LaTeX}$',
  KaTeX: '$\\KaTeX$'
}

const spaces = {
  space: '\\ ',
  nobreakspace: '~',
  negmedspace: '\\kern{-.2222em}',
  negthickspace: '\\kern{-.2778em}',
  newline: '$\\\\$'
}

export const textCommands: Definitions = {
  ...sharedCommands,
  ...signs,
  ...boxes,
  ...letters,
  ...symbols,
  ...spaces,
  textmd: '{\\rm #1}',
  sixptsize: textSize(0.6),
  footnotesize: textSize(0.8),
  displaystyle: ignored(),
  textstyle: ignored(),
  scriptstyle: textSize(0.7),
  scriptscriptstyle: textSize(0.5),
  TextOrMath: '\\@firstoftwo'
}
