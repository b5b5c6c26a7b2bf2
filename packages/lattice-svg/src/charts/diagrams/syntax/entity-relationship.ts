// https://mermaid.js.org/syntax/entityRelationshipDiagram.html
import {type Grammar, LEFT_OUT, translateByRules} from './by-rules.js'
import {toLabel, toWord, withAngleBrackets} from './labels.js'
import {type Statement, syntaxError, type Translation} from './statement.js'

const NAME = String.raw`("[^"]+"|[\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*)`
const CARDINALITY = String.raw`(\|\||\|o|o\||\}o|o\{|\}\||\|\{)`
const RELATIONSHIP = new RegExp(
  `^${NAME} ?${CARDINALITY}(--|\\.\\.)${CARDINALITY} ?${NAME} ?:(?!::)(.+)$`,
  'u'
)
const ATTRIBUTE =
  /((?:[^\s"(~]|\([^)]*\)|~[^~]*~)+) ([^\s",]+)((?:[ ,]+[PFU]K\b)*)(?: ?("[^"]*"))?(?: |$)/giy

const GRAMMAR: Grammar = {
  header: 'erDiagram',
  expected: 'an entity, or a relationship such as `A ||--o{ B : has`',
  members: {after: /\{$/, line: /^[^\s{}]+ [^\s{}]/, write: writeAttributes},
  rules: [
    [/^direction [A-Z]{2}$/, ''],
    [/^(?:style|classDef|class) /, LEFT_OUT],
    [RELATIONSHIP, writeRelationship],
    [new RegExp(`^${NAME} ?\\{$`, 'u'), ([, name]) => `${entity(name)} {`],
    [
      new RegExp(`^${NAME}(?: ?\\{([^{}]*)\\})?$`, 'u'),
      ([, name, members = ''], statement) =>
        `${entity(name)} {\n${writeAttributes(members.trim(), statement)}}`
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

/** The library reads one in a line, wants no commas between keys, and does not print a comment. */
function writeAttributes(text: string, statement: Statement): string {
  if (text.replace(ATTRIBUTE, '') !== '') {
    throw syntaxError(statement, 'an attribute such as `int id PK, FK "a comment"`')
  }
  return text.replace(
    ATTRIBUTE,
    (_, type: string, name: string, keys: string, comment?: string) => {
      const words = [withAngleBrackets(type), comment ? `${name} ${comment}` : name].map(toWord)
      return `${words.join(' ')}${keys.replaceAll(',', ' ')}\n`
    }
  )
}

function entity(name = ''): string {
  return toWord(name.replaceAll('"', ''))
}
