// A `vega-lite` code fence, as remark-rehype writes it.
import type {Element} from 'hast'
import type {Problem} from '../base/problem.js'
import {childElements, textContent} from '../markup/tree.js'
import type {CallbackContent} from '../replaced/content.js'
import {LineIndex, SourceMap} from '../style/messages/source-map.js'
import {type ChartContext, chartContent} from './chart.js'

export function isChartFence(element: Element): boolean {
  return isFenceOf('vega-lite', element)
}

export function isFenceOf(language: string, element: Element): boolean {
  if (element.tagName !== 'pre') return false
  const [code, ...others] = childElements(element)
  const classes = [code?.properties.className].flat()
  return others.length === 0 && code?.tagName === 'code' && classes.includes(`language-${language}`)
}

/** The fence's chart. Without one, the fence is drawn as the code that it is. */
export function fenceContent(context: ChartContext): CallbackContent | undefined {
  const {element, report} = context
  const json = textContent(element)
  let spec: unknown
  try {
    spec = JSON.parse(json)
  } catch (error) {
    report(syntaxProblem((error as Error).message, json, context))
    return undefined
  }
  if (typeof spec === 'object' && spec !== null && !Array.isArray(spec)) {
    return chartContent({...spec}, context)
  }
  const reason = 'Cannot draw the chart: expected a JSON object, such as `{"mark": "bar", …}`'
  report({ruleId: 'invalid-chart', reason, place: element.position})
  return undefined
}

function syntaxProblem(message: string, json: string, context: ChartContext): Problem {
  const [cause = message, rest] = message.split(' at position ')
  const place = rest && pointInSource(Number.parseInt(rest, 10), json, context)
  const advice = 'Write JSON, with double quotes and without comments or trailing commas'
  return {
    ruleId: 'invalid-chart',
    reason: `Cannot read the chart: ${cause.replace(/\s+/g, ' ')}. ${advice}`,
    place: place || context.element.position
  }
}

function pointInSource(
  offset: number,
  json: string,
  {element: {position}, source}: ChartContext
): Problem['place'] {
  const start = position?.start?.offset
  const end = position?.end?.offset
  if (source === undefined || start === undefined || end === undefined) return undefined
  const found = new SourceMap(json, source, [start, end]).toSource(offset)
  return found === undefined ? undefined : new LineIndex(source.slice(0, end)).pointAt(found)
}
