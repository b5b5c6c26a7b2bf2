// The families that style sheets name in the hope that the reader's system has them.

const NAMES_BY_KIND: Readonly<Record<string, string>> = {
  'sans-serif': `-apple-system, BlinkMacSystemFont, Aptos, Arial, Arial Black, Arial Narrow, Arimo,
    Avenir, Avenir Next, Calibri, Cantarell, Century Gothic, Comic Sans MS, Futura, Geneva,
    Gill Sans, Helvetica, Helvetica Neue, Impact, Liberation Sans, Lucida Grande, Lucida Sans,
    Lucida Sans Unicode, Segoe UI, SF Pro, SF Pro Display, SF Pro Text, Tahoma, Trebuchet MS,
    Verdana`,
  serif: `Baskerville, Book Antiqua, Cambria, Charter, Constantia, Didot, Garamond, Georgia,
    Iowan Old Style, Liberation Serif, Palatino, Palatino Linotype, Times, Times New Roman,
    Times-Roman, Tinos`,
  monospace: `Andale Mono, Cascadia Code, Cascadia Mono, Consolas, Courier, Courier New, Cousine,
    Liberation Mono, Lucida Console, Menlo, Monaco, SF Mono, SFMono-Regular`
}

const KINDS: ReadonlyMap<string, string> = new Map(
  Object.entries(NAMES_BY_KIND).flatMap(([kind, names]) =>
    names.split(',').map((name) => [name.trim().toLowerCase(), kind] as const)
  )
)

/** The generic family that stands in for a common one. */
export function kindOfCommonName(name: string): string | undefined {
  return KINDS.get(name.toLowerCase())
}
