/** The block quotes and the list indent that a line must repeat to stay in its container. */
export interface Containers {
  quotes: number
  indent: number
}

const tabSize = 4

/** Reads the containers from the part of a line that micromark took as their prefixes. */
export function containersOf(prefix: string): Containers {
  const parts = prefix.split('>')
  const quotes = parts.length - 1
  return {quotes, indent: indentAfterQuotes(parts.at(-1) ?? '', quotes)}
}

/** A later line without its prefixes, or nothing if the containers end before it. */
export function contentOf(line: string, containers: Containers): string | undefined {
  let start = 0
  let quotes = 0
  let content = line.trimStart()
  while (quotes < containers.quotes && content.startsWith('>')) {
    quotes++
    start = line.length - content.length + 1
    content = content.slice(1).trimStart()
  }

  const indent = indentAfterQuotes(line.slice(start, line.length - content.length), quotes)
  const continues = quotes === containers.quotes && (content === '' || indent >= containers.indent)
  const isLazy = content !== '' && !/^(?:>|(?:[-+*]|\d{1,9}[.)])(?:\s|$))/.test(content)
  return continues || isLazy ? content : undefined
}

function indentAfterQuotes(prefix: string, quotes: number): number {
  let width = 0
  for (const character of prefix) width += character === '\t' ? tabSize - (width % tabSize) : 1
  // One space belongs to the quote's marker.
  return quotes > 0 ? Math.max(0, width - 1) : width
}
