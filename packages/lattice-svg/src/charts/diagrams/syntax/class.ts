// https://mermaid.js.org/syntax/classDiagram.html
import {type Grammar, LEFT_OUT, translateByRules} from './by-rules.js'
import type {Statement, Translation} from './statement.js'

const NAME = String.raw`([\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*)`
const GENERIC = String.raw`(~[^\s]+~)?`
const CARDINALITY = '("[^"]*")?'

function pattern(...parts: string[]): RegExp {
  return new RegExp(`^${parts.join(' ?')}$`, 'u')
}

function relation(arrow: string): RegExp {
  const end = `${NAME}(?:~[^\\s]+~)?`
  return pattern(end, CARDINALITY, `(${arrow})`, CARDINALITY, end, '(:.+)?')
}

const DRAWN_ARROWS = String.raw`<\|?(?:--|\.\.)|(?:--|\.\.)\|?>|[*o]--|--\*|--o(?= )|--`
const ANY_ARROW = String.raw`(?:<\|?|[*o]|\(\))?(?:--|\.\.)(?:\|?>|[*o]|\(\))?`

const GRAMMAR: Grammar = {
  header: 'classDiagram',
  expected: 'a class, a member such as `A : +size()`, or a relation such as `A <|-- B`',
  members: {after: /^class .*\{$/, line: /^[^{]*$|\}/},
  rules: [
    [/^direction [A-Z]{2}$/, ''],
    [/^(?:note|click|link|callback|style|classDef|cssClass) /, LEFT_OUT],
    [pattern('class ', NAME + GENERIC, '(?::::[\\w-]+)?', '(?:\\{ ?\\})?'), 'class $1$2'],
    [pattern('class ', NAME + GENERIC, '(?::::[\\w-]+)?', '\\{'), 'class $1$2 {'],
    [pattern('class ', NAME + GENERIC, '\\{([^{}]+)\\}'), 'class $1$2 {\n$3\n}'],
    [pattern('(<<[^>]+>>)', NAME), 'class $2 {\n$1\n}'],
    [/^namespace (\S+?) ?\{$/, LEFT_OUT],
    [/^\}$/, ''],
    [relation(DRAWN_ARROWS), '$1 $2 $3 $4 $5 $6'],
    [relation(ANY_ARROW), LEFT_OUT],
    [pattern(NAME, ':(.+)'), 'class $1 {\n$2\n}'],
    [pattern(NAME), 'class $1']
  ]
}

export function translateClasses(body: readonly Statement[]): Translation {
  return translateByRules(body, GRAMMAR)
}
