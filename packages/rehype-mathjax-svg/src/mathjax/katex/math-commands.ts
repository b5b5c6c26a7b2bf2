import {type Definitions, stockAlias} from '../internals/tables.js'
import {colorCommands} from './colors.js'
import {letterAccent, lineSegment, mathSize, readCedilla, readChar, wideAccent} from './nodes.js'
import {controlCommands, definingCommands, ignored} from './programming.js'
import {mathSymbols} from './symbols.js'
import {trustedCommands} from './trusted-commands.js'

/** The commands that are the same in math and in text. */
export const sharedCommands: Definitions = {
  ...colorCommands,
  ...controlCommands,
  ...trustedCommands,
  char: readChar,
  c: readCedilla,
  H: letterAccent('˝'),
  medspace: '\\:',
  thickspace: '\\;',
  enskip: '\\enspace',
  nobreak: ignored(),
  allowbreak: ignored(),
  DOTSB: ignored(),
  DOTSI: ignored(),
  DOTSX: ignored()
}

/** KaTeX also takes the accents of text in math. */
const textAccents = {
  "'": '\\acute',
  '`': '\\grave',
  '^': '\\hat',
  '~': '\\tilde',
  '=': '\\bar',
  '.': '\\dot',
  '"': '\\ddot',
  r: '\\mathring',
  u: '\\breve',
  v: '\\check'
}

const wideAccents = {
  widecheck: wideAccent('over', '\u030C'),
  utilde: wideAccent('under', '˜'),
  overgroup: wideAccent('over', '⏜'),
  undergroup: wideAccent('under', '⏝'),
  overleftharpoon: wideAccent('over', '↼'),
  overrightharpoon: wideAccent('over', '⇀'),
  Overrightarrow: wideAccent('over', '⇒'),
  overlinesegment: lineSegment('over'),
  underlinesegment: lineSegment('under')
}

const boxes = {
  angl: '\\enclose{actuarial}[data-padding=0.1em,data-thickness=0.04em]{\\text{#1}}',
  angln: '\\enclose{actuarial}[data-padding=0.1em,data-thickness=0.04em]{\\text{n}}',
  phase: '\\enclose{phasorangle}{#1}',
  sout: '\\enclose{horizontalstrike}[data-padding=0,data-thickness=0.04em]{#1}',
  underbar: '\\underline{\\text{#1}}',
  raisebox: '{\\raise{#1}{\\text{#2}}}',
  textcircled: '{\\kern.5em\\mathclap{\\bigcirc}\\mathclap{#1}\\kern.5em}'
}

const fonts = {
  bm: stockAlias('boldsymbol', 'boldsymbol'),
  bold: stockAlias('macros', 'mathbf'),
  emph: '\\text{\\emph{#1}}',
  textmd: '\\textrm',
  sixptsize: mathSize(0.6),
  footnotesize: mathSize(0.8)
}

export const mathCommands: Definitions = {
  ...sharedCommands,
  ...definingCommands,
  ...mathSymbols,
  ...textAccents,
  ...wideAccents,
  ...boxes,
  ...fonts,
  operatornamewithlimits: '\\operatorname*',
  xrightleftarrows: '\\xtofrom',
  xrightequilibrium: '\\xrightleftharpoons',
  xleftequilibrium: '\\xrightleftharpoons',
  tmspace: '\\mskip{#1#2}\\@firstoftwo{}{#3}',
  TextOrMath: '\\@secondoftwo',
  KaTeX:
    '{\\mathrm{K\\kern-.17em\\raise.205em{\\scriptstyle A}\\kern-.15em' +
    ' T\\kern-.1667em\\lower.5ex{E}\\kern-.125em X}}'
}
