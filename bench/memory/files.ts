// Files that share no word, formula, colour, font size, image or font, so no cache can settle.

import {readFileSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'

const {resolve} = createRequire(import.meta.url)
const FONT = readFileSync(
  resolve('@expo-google-fonts/jetbrains-mono/400Regular/JetBrainsMono_400Regular.ttf')
)
const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==',
  'base64'
)
const FILES_PER_FONT = 5

/** Spreads neighbouring numbers over 32 bits. */
function scramble(number: number): number {
  return Math.imul(number + 1, 0x9e3779b1) >>> 0
}

function words(index: number, part: number, count: number): string {
  const word = (place: number): string =>
    scramble(index * 1000 + part * 100 + place)
      .toString(26)
      .replace(/\d/g, (digit) => 'qrstuvwxyz'.charAt(Number(digit)))
  return Array.from({length: count}, (_, place) => word(place)).join(' ')
}

function color(index: number, part: number): string {
  return `#${(scramble(index * 10 + part) >>> 8).toString(16).padStart(6, '0')}`
}

/** Readers ignore bytes after the end of a font or a PNG, but to a cache it is another file. */
function marked(bytes: Buffer, index: number): Buffer {
  return Buffer.concat([bytes, Buffer.from(String(index).padStart(8))])
}

function markdown(index: number): string {
  const face = '@font-face {font-family: Own; src: url(font.ttf)}'
  return `<style>
${index % FILES_PER_FONT === 0 ? face : ''}
h1 {font-family: Own, serif; color: ${color(index, 0)}}
.card-${index} {
  --accent: ${color(index, 1)};
  font-size: ${12 + index / 200}px;
  background: linear-gradient(${index}deg, var(--accent), white);
  box-shadow: 0 2px ${2 + index / 500}px ${color(index, 2)};
}
</style>

# ${words(index, 0, 3)}

${words(index, 1, 30)} **${words(index, 2, 3)}** $x_{${index}} + \\alpha^{${index % 97}}$

::::grid{columns="${100 + index / 10}px 1fr" gap=8}
:::cell{.card-${index}}
${words(index, 3, 10)} \`${words(index, 4, 1)}\`
:::
:::cell{style="border: 1px solid ${color(index, 3)}; padding: ${index / 300}px"}
$$\\frac{${index}}{\\sqrt{y + ${scramble(index)}}}$$

![dot](dot.png) ![disc](disc.svg)
:::
::::

| ${words(index, 5, 1)} | ${index} |
| --- | --- |
| *${words(index, 6, 2)}* | [${words(index, 7, 1)}](https://example.com/${index}) |
`
}

/** Writes the images and the font that the file refers to into the folder. */
export function writeFile(folder: string, index: number): {path: string; value: string} {
  const disc = `<circle cx="9" cy="9" r="${1 + index / 300}" fill="${color(index, 4)}"/>`
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="18" height="18">${disc}</svg>`
  writeFileSync(join(folder, 'disc.svg'), svg)
  writeFileSync(join(folder, 'dot.png'), marked(PIXEL, index))
  if (index % FILES_PER_FONT === 0) writeFileSync(join(folder, 'font.ttf'), marked(FONT, index))
  return {path: join(folder, `${index}.md`), value: markdown(index)}
}
