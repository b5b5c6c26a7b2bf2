import culori from 'culori/require'
import type {Rgba, TextColor} from '../../style/model/paint.js'

const BLACK: Rgba = {red: 0, green: 0, blue: 0, alpha: 1}
/** How far a shade moves the brightest channel. */
const STEP = 0.33
/** The luminances of #202020 and #ebebeb, beyond which a colour has no room for a shade. */
const NEARLY_BLACK = 0.014444
const NEARLY_WHITE = 0.83077

/** The colour of the lit or the shadowed side of an inset, outset, groove or ridge. */
export function shade(textColor: TextColor, tone: 'light' | 'dark'): Rgba {
  const color = textColor === 'page' ? BLACK : textColor
  const luminance = culori.wcagLuminance({mode: 'rgb', r: color.red, g: color.green, b: color.blue})
  if (luminance <= NEARLY_BLACK) {
    const lighter = brighten(color, STEP)
    return tone === 'dark' ? lighter : brighten(lighter, STEP)
  }
  if (tone === 'dark') return brighten(color, -STEP)
  return luminance > NEARLY_WHITE ? color : brighten(color, STEP)
}

function brighten({red, green, blue, alpha}: Rgba, step: number): Rgba {
  const brightest = Math.max(red, green, blue)
  const target = Math.min(Math.max(brightest + step, 0), 1)
  if (brightest === 0) return {red: target, green: target, blue: target, alpha}
  const factor = target / brightest
  return {red: red * factor, green: green * factor, blue: blue * factor, alpha}
}
