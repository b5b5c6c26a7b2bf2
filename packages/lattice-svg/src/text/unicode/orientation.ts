// The characters that stand upright in vertical text: https://www.unicode.org/reports/tr50/
// JavaScript does not expose the Vertical_Orientation property, so these are its ranges.
const UPRIGHT_RANGES = `
  a7 a9 ae b1 bc-be d7 f7 2ea-2eb 1100-11ff 1401-167f 18b0-18ff 2016 2018-2019 201c-201d 2020-2021
  2030-2031 203b-203c 2042 2047-2049 2051 2100-2101 2103-2109 210f 2113-2114 2116-2117 211e-2123
  2125 2127 2129 212e 2135-213f 2145-214a 214c-214d 214f-2189 221e 2234-2235 2300-2307 230c-231f
  2324-232b 237d-239a 23be-23cd 23cf 23d1-23db 23e2-2422 2424-24ff 25a0-2619 2620-2767 2776-2793
  2b12-2b2f 2b50-2b59 2b97 2bb8-2bd1 2bd3-2beb 2bf0-2bff 2e50-2e51 2e80-a4cf a960-a97f ac00-d7ff
  e000-faff fe10-fe1f fe30-fe48 fe50-fe57 fe59-fe62 fe67-fe6f ff01-ff0c ff0e-ff1b ff1f-ff60
  ffe0-ffe7 fffc-fffd 10980-1099f 11580-115ff 11a00-11abf 13000-1467f 16fe0-18dff 1aff0-1b2ff
  1cec0-1cfcf 1d000-1d1ff 1d2e0-1d37f 1d800-1daaf 1f000-1f7ff 1f900-1faff 20000-3fffd f0000-10fffd`

const UPRIGHT = new RegExp(
  `[${UPRIGHT_RANGES.replace(/[\da-f]+/g, '\\u{$&}').replace(/\s/g, '')}]`,
  'u'
)

const EXTENDS_CLUSTER = /[\p{Grapheme_Extend}\p{Emoji_Modifier}]|\u200d/u

/** Whether `text-orientation: mixed` sets a character upright; a mark follows its base. */
export function standsUpright(character: string): boolean | undefined {
  return EXTENDS_CLUSTER.test(character) ? undefined : UPRIGHT.test(character)
}
