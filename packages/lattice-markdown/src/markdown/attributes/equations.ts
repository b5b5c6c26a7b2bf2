// The body of MyST's `{math}`, in which a blank line separates equations and `&` aligns rows.

declare module 'mdast' {
  interface CodeData {
    /** The TeX of each equation, if the fence has several. */
    equations?: readonly string[] | undefined
  }
}

/** Blank lines, a command, a comment, a brace or an ampersand. */
const TOKEN = /\n\s*\n|\\(?:[a-z]+|.)|%.*|[{}&]/gi

/** Within a group or an environment, a blank line is only space. */
export function equationsOf(tex: string): string[] {
  const equations: string[] = []
  let start = 0
  let depth = 0
  let isAligned = false
  function endAt(end: number): void {
    const equation = tex.slice(start, end).trim()
    if (isAligned) equations.push(`\\begin{aligned}${equation}\n\\end{aligned}`)
    else if (equation) equations.push(equation)
    start = end
    isAligned = false
  }

  for (const {0: token, index} of tex.matchAll(TOKEN)) {
    if (token === '{' || token === '\\begin') depth++
    else if (token === '}' || token === '\\end') depth--
    else if (depth === 0 && token === '&') isAligned = true
    else if (depth === 0 && token.startsWith('\n')) endAt(index)
  }
  endAt(tex.length)
  return equations
}
