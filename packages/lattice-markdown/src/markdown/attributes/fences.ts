// Fences that name their language in braces: Pandoc's `{.cpp}`, the `{r, echo=FALSE}` of R Markdown
// and Quarto, and MyST's `{code-block} python` and `{math}`.
import type {Code} from 'mdast'
import type {VFile} from 'vfile'
import {warn} from '../../messages.js'
import {CONTAINER_NAMES} from '../callouts/kinds.js'
import {equationsOf} from './equations.js'
import {withLabel} from './labels.js'
import {type Attribute, parseAttributes, toProperties} from './list.js'

const NAMED = /^\{([a-z][\w+#-]*)(?:[\s,][^}]*)?\}\s*(.*)$/i
const OPTION = /^:([\w-]+):(?:\s+(.*))?$/

/** MyST's directives whose argument is the language. */
const CODE_DIRECTIVES = new Set(['code', 'code-block', 'code-cell', 'sourcecode'])
/** Jupyter's names for Python. */
const KERNELS = /^ipython\d?$/
/** These options change nothing that a reader would miss. */
const WITHOUT_EFFECT = new Set(['force', 'nowrap', 'tags'])

export function readBracedFence(code: Code, file: VFile): void {
  if (!code.lang?.startsWith('{')) return
  const info = code.meta ? `${code.lang} ${code.meta}` : code.lang
  const attributes = parseAttributes(info)
  if (attributes) {
    setAttributes(code, attributes)
    return
  }
  const [, name, argument = ''] = NAMED.exec(info) ?? []
  if (!name) return
  code.meta = null
  code.lang = name
  if (name === 'math') {
    const label = takeOptions(code, file)
    const equations = equationsOf([argument, code.value].filter(Boolean).join('\n\n'))
    if (label) equations.push(withLabel(equations.pop() ?? '', label))
    code.value = equations.join('\n\n')
    if (equations.length > 1) code.data = {...code.data, equations}
  } else if (CODE_DIRECTIVES.has(name)) {
    code.lang = KERNELS.test(argument) ? 'python' : argument || null
    const id = takeOptions(code, file)
    if (id) code.data = {...code.data, hProperties: {id}}
  } else if (argument || CONTAINER_NAMES.has(name)) {
    // The first line of any other directive says what it is, so it is shown with the rest.
    code.lang = null
    code.value = code.value ? `${info}\n${code.value}` : info
    code.data = {...code.data, optionLines: -1}
  }
}

/** The first class is the language. */
function setAttributes(code: Code, attributes: readonly Attribute[]): void {
  const language = attributes.find(({name}) => name === 'class')
  const named = attributes.map((attribute) =>
    attribute === language ? {name: 'class', value: `language-${attribute.value}`} : attribute
  )
  code.lang = language?.value ?? null
  code.meta = null
  code.data = {...code.data, hProperties: toProperties(named)}
}

/** Removes the `:name: value` lines at the top of a MyST directive, and gives its label. */
function takeOptions(code: Code, file: VFile): string | undefined {
  const lines = code.value.split('\n')
  let label: string | undefined
  let count = 0
  for (; count < lines.length; count++) {
    const [, name, value] = OPTION.exec(lines[count] ?? '') ?? []
    if (!name) break
    if (name === 'label' || name === 'name') label = value?.trim()
    else if (!WITHOUT_EFFECT.has(name)) {
      const start = code.position?.start
      const place = start && {line: start.line + count + 1, column: start.column}
      const reason = `Skipped the option \`:${name}:\`: only \`:label:\` and \`:name:\` are read`
      warn(file, 'invalid-attribute', reason, place)
    }
  }
  if (count > 0 && lines[count]?.trim() === '') count++
  code.value = lines.slice(count).join('\n')
  code.data = {...code.data, optionLines: count}
  return label
}
