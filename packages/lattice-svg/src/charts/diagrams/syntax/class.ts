// https://mermaid.js.org/syntax/classDiagram.html
import {type Grammar, LEFT_OUT, translateByRules} from './by-rules.js'
import {MARKS, toLabel, toWord, withAngleBrackets} from './labels.js'
import {leftOut, type Statement, type Translation} from './statement.js'

const NAME = String.raw`([\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*)`
const GENERIC = '(~(?:[^ :"{}]|(?<=,) )+~)?'
const CLASS = String.raw`${NAME}${GENERIC}(?::::[\w-]+)?`
const CARDINALITY = '("[^"]*")?'

function pattern(...parts: string[]): RegExp {
  return new RegExp(`^${parts.join(' ?')}$`, 'u')
}

function relation(arrow: string): RegExp {
  return pattern(CLASS, CARDINALITY, `(${arrow})`, CARDINALITY, CLASS, '(?::(.+))?')
}

const DRAWN_ARROWS = String.raw`<\|?(?:--|\.\.)|(?:--|\.\.)\|?>|[*o]--|--\*|--o(?= )|--|\.\.`
const ANY_ARROW = String.raw`(?:<\|?|[*o]|\(\))?(?:--|\.\.)(?:\|?>|[*o]|\(\))?`
const ANNOTATION = /^<<\w+>>$/

export function translateClasses(body: readonly Statement[]): Translation {
  return new ClassReader().read(body)
}

class ClassReader {
  /** The library takes a name with type parameters for another class, so they are added last. */
  readonly #titles = new Map<string, string>()
  readonly #annotations = new Map<string, string>()
  readonly #surplus: Statement[] = []
  #current = ''

  readonly #grammar: Grammar = {
    header: 'classDiagram',
    expected: 'a class, a member such as `A : +size()`, or a relation such as `A <|-- B`',
    members: {
      after: /^class .*\{$/,
      line: /^[^{]*$|\}/,
      write: (text, statement) => this.#member(text, statement)
    },
    rules: [
      [/^direction [A-Z]{2}$/, ''],
      [/^(?:note|click|link|callback|style|classDef|cssClass) /, LEFT_OUT],
      [pattern('class ', CLASS, '\\{'), ([, name, generic]) => this.#open(name, generic)],
      [pattern('class ', CLASS, '(?:\\{([^{}]*)\\})?'), (...found) => this.#class(...found)],
      [
        pattern('(<<[^>]+>>)', NAME),
        ([all, annotation, name], statement) => this.#class([all, name, '', annotation], statement)
      ],
      [/^namespace (\S+?) ?\{$/, LEFT_OUT],
      [/^\}$/, ''],
      [relation(DRAWN_ARROWS), (match) => this.#relation(match)],
      [relation(ANY_ARROW), LEFT_OUT],
      [pattern(CLASS, '(?::(.+))?'), (...found) => this.#class(...found)]
    ]
  }

  read(body: readonly Statement[]): Translation {
    // The first pass finds the titles.
    translateByRules(body, this.#grammar)
    this.#annotations.clear()
    this.#surplus.length = 0
    const {lines, remarks} = translateByRules(body, this.#grammar)
    return {lines, remarks: [...remarks, ...this.#surplus.map(leftOut)]}
  }

  #title(name = '', generic = ''): string {
    if (generic) this.#titles.set(name, toWord(withAngleBrackets(name + generic)))
    return this.#titles.get(name) ?? name
  }

  #open(name = '', generic = ''): string {
    this.#current = name
    return `class ${this.#title(name, generic)} {`
  }

  #class([, name, generic, member = '']: (string | undefined)[], statement: Statement): string {
    return `${this.#open(name, generic)}\n${this.#member(member.trim(), statement)}\n}`
  }

  /** The library shows one annotation for a class. */
  #member(text: string, statement: Statement): string {
    if (!ANNOTATION.test(text)) return writeMember(text)
    const first = this.#annotations.get(this.#current) ?? text
    if (first !== text) this.#surplus.push(statement)
    this.#annotations.set(this.#current, first)
    return first
  }

  /** The library gives every relation a head. */
  #relation(match: RegExpExecArray): string {
    const [, from, fromGeneric, near = '', arrow = '', far, to, toGeneric, label] = match
    const isPlain = arrow === '--' || arrow === '..'
    const start = isPlain ? `"${MARKS.noArrowhead}${near.slice(1, -1)}"` : near
    const [left, right] = [start, far].map((cardinality) => cardinality && toLabel(cardinality))
    const ends = [this.#title(from, fromGeneric), this.#title(to, toGeneric)]
    const link = ends.join(` ${left} ${isPlain ? `${arrow}>` : arrow} ${right ?? ''} `)
    return label ? `${link} : ${toLabel(label)}` : link
  }
}

/** The library reorders the words of a member. It reads `$` (static) and `*` (abstract) after the name. */
function writeMember(written: string): string {
  const text = withAngleBrackets(written)
  const [, body = '', last = ''] = /^(.*?)([$*]?)$/.exec(text) ?? []
  const method = /^([^(]+)\((.*)\)([$*]?) ?:? ?(.*)$/.exec(body)
  if (!method) return toWord(body) + last
  const [, name = '', parameters = '', classifier, type = ''] = method
  // After a classifier, a last `*` belongs to the type.
  const result = classifier ? type + last : type
  return `${toWord(name)}${classifier || last}(${toWord(parameters)}) ${toWord(result.trim())}`
}
