// https://mermaid.js.org/syntax/entityRelationshipDiagram.html
import {type Grammar, LEFT_OUT, translateByRules} from './by-rules.js'
import {toLabel, withStandIns} from './labels.js'
import type {Statement, Translation} from './statement.js'

const NAME = String.raw`("[^"]+"|[\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*)`
const CARDINALITY = String.raw`(\|\||\|o|o\||\}o|o\{|\}\||\|\{)`
const RELATIONSHIP = new RegExp(
  `^${NAME} ?${CARDINALITY}(--|\\.\\.)${CARDINALITY} ?${NAME} ?:(.+)$`,
  'u'
)

const GRAMMAR: Grammar = {
  header: 'erDiagram',
  expected: 'an entity, or a relationship such as `A ||--o{ B : has`',
  members: {after: /\{$/, line: /^[^\s{}]+ [^\s{}]/},
  rules: [
    [/^direction [A-Z]{2}$/, ''],
    [/^(?:style|classDef|class) /, LEFT_OUT],
    [RELATIONSHIP, writeRelationship],
    [new RegExp(`^${NAME} ?\\{$`, 'u'), ([, name]) => `${entity(name)} {`],
    [
      new RegExp(`^${NAME}(?: ?\\{([^{}]*)\\})?$`, 'u'),
      ([, name, member = '']) => `${entity(name)} {\n${member}\n}`
    ]
  ]
}

export function translateEntities(body: readonly Statement[]): Translation {
  return translateByRules(body, GRAMMAR)
}

/** The library knows "zero or more" only as `o{`, on either side. */
function writeRelationship([, from, left, line, right, to, label = '']: RegExpExecArray): string {
  const marks = `${left}${line}${right}`.replaceAll('}o', 'o{')
  return `${entity(from)} ${marks} ${entity(to)} : ${toLabel(label)}`
}

function entity(name = ''): string {
  return withStandIns(name.replaceAll('"', ''), / /g)
}
