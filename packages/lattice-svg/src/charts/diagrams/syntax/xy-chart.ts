// https://mermaid.js.org/syntax/xyChart.html
import {LEFT_OUT, type Rule, translateByRules} from './by-rules.js'
import {toLabel, withStandIns} from './labels.js'
import {drawnAs, type Remark, type Statement, type Translation} from './statement.js'

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d+)?|\.\d+)`
const TITLE = String.raw`("[^"]*"|[^\s"[]+)?`
const SERIES = new RegExp(`^(bar|line) ?${TITLE} ?(\\[ ?${NUMBER}(?: ?, ?${NUMBER})* ?\\])$`)

const RULES: readonly Rule[] = [
  [/^title (.+)$/, ([, title = '']) => `title ${toLabel(title)}`],
  [new RegExp(`^x-axis ?${TITLE} ?\\[(.+)\\]$`), writeCategories],
  [new RegExp(`^([xy]-axis) (?:${TITLE} )?(${NUMBER}) ?--> ?(${NUMBER})$`), writeRange],
  [/^y-axis (.+)$/, ([, title = '']) => `y-axis ${toLabel(title)}`],
  [/^x-axis [^[]+$/, LEFT_OUT],
  [SERIES, '$1 $3']
]

export function translateXyChart(body: readonly Statement[], header: Statement): Translation {
  const expected = 'a title, an axis, or a series such as `bar [1, 2, 3]`'
  const {lines, remarks} = translateByRules(body, {header: header.text, rules: RULES, expected})
  const named = body.filter(({text}) => SERIES.exec(text)?.[2])
  const renamed = named.map((series) => drawnAs(series, 'the name of a series', 'a number'))
  return {lines, remarks: [...remarks, ...renamed, ...valuesOffAxes(body, lines)]}
}

function valuesOffAxes(body: readonly Statement[], lines: readonly string[]): Remark[] {
  const items = (list: string): string[] => list.slice(list.lastIndexOf('[') + 1, -1).split(',')
  const categories = lines.findLast((line) => /^x-axis.*\]$/.test(line))
  const places = categories ? items(categories).length : Number.POSITIVE_INFINITY
  const range = lines.findLast((line) => line.startsWith('y-axis')) ?? ''
  const [, least, most] = /(\S+) --> ([^\s"]+)$/.exec(range) ?? []
  const isOff = (value: string, index: number): boolean =>
    Number(value) < Number(least) || Number(value) > Number(most) || index >= places
  return body.flatMap((statement) => {
    const list = SERIES.exec(statement.text)?.[3]
    const value = list && items(list).find(isOff)?.trim()
    if (!value) return []
    return {statement, reason: `The value ${value} has no place on the chart, so extend its axes`}
  })
}

function writeCategories([, title, list = '']: RegExpExecArray): string {
  const names = list.match(/"[^"]*"|[^\s,][^,]*/g) ?? []
  const categories = names.map((name) => withStandIns(toLabel(name).slice(1, -1), /,/g))
  return `x-axis ${title ? toLabel(title) : ''} [${categories}]`
}

function writeRange([, axis, title, least, most]: RegExpExecArray): string {
  return `${axis} ${title ? toLabel(title) : ''} ${Number(least)} --> ${Number(most)}`
}
