// The custom properties that the other rules read. A user's style sheet can set any of them.
import {HUES} from './colored.js'

export const FACES = `
  --font-text: 'Source Serif 4', Charter, Georgia, serif;
  --font-heading: Inter, system-ui, sans-serif;
  --font-code: 'JetBrains Mono', ui-monospace, monospace;
`

const LIGHT = `
  --paper: #ffffff;
  --ink: #1c2230;
  --muted: #586174;
  --accent: #1d55c4;
  --rule: #dadfe8;
  --surface: #f5f7fa;
  --tint: #ebf1fe;
  --mark: #fff0b3;
  ${HUES.light}
`

const DARK = `
  --paper: #12161e;
  --ink: #e3e7ee;
  --muted: #9da8ba;
  --accent: #8ab4ff;
  --rule: #2f3746;
  --surface: #1a202b;
  --tint: #182642;
  --mark: #574614;
  ${HUES.dark}
`

/** For a figure in a page that may be light or dark: its surfaces let the page show through. */
const ADAPTIVE = `
  --paper: transparent;
  --ink: currentcolor;
  --muted: currentcolor;
  --accent: #3b78e7;
  --rule: #80889959;
  --surface: #80889914;
  --tint: #3b78e71f;
  --mark: #ffc80050;
  ${HUES.adaptive}
`

export const PALETTES = {light: LIGHT, dark: DARK, adaptive: ADAPTIVE} as const
