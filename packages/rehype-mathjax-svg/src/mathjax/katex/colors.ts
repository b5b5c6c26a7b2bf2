import type {Definitions} from '../internals/tables.js'

const plainColors = {
  blue: '6495ed',
  orange: 'ffa500',
  pink: 'ff00af',
  red: 'df0030',
  green: '28ae7b',
  purple: '9d38bd',
  kaBlue: '314453',
  kaGreen: '71b307',
  gray: '808080'
}

/** From light to dark, named by a letter from `A` on: `\blueA`, `\blueB`. */
const shades = {
  blue: 'ccfaff 80f6ff 63d9ea 11accd 0c7f99',
  teal: '94fff5 26edd5 01d1c1 01a995 208170',
  green: 'b6ffb0 8af281 74cf70 1fab54 0d923f',
  gold: 'ffd0a9 ffbb71 ff9c39 e07d10 a75a05',
  red: 'fca9a9 ff8482 f9685d e84d39 bc2612',
  maroon: 'ffbde0 ff92c6 ed5fa6 ca337c 9e034e',
  purple: 'ddd7ff c6b9fc aa87ff 7854ab 543b78',
  mint: 'f5f9e8 edf2df e0e5cc',
  gray: 'f6f7f7 f0f1f2 e3e5e6 d6d8da babec2 888d93 626569 3b3e40 21242c'
}

const shadeColors = Object.entries(shades).flatMap(([name, list]) =>
  list.split(' ').map((color, index) => [name + 'ABCDEFGHI'.charAt(index), color])
)

/** Commands such as `\red{x}`. */
export const colorCommands: Definitions = Object.fromEntries(
  [...Object.entries(plainColors), ...shadeColors].map(([name, color]) => [
    name,
    `\\textcolor{##${color}}{#1}`
  ])
)
