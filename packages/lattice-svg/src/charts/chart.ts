import type {Element} from 'hast'
import type {Size} from '../base/geometry.js'
import {describeLimit, type Limits} from '../base/limits.js'
import {type ContentServices, inheritedFont, readPicture} from '../replaced/callback.js'
import type {CallbackContent, VectorImage} from '../replaced/content.js'
import type {ComputedStyle} from '../style/computed-style.js'
import {chartConfig} from './config.js'
import {findExcess} from './excess.js'
import {atOwnSize, drawToFit, type Spec, sizeOf} from './fit.js'
import {MARK_TYPES, markTypesOf} from './marks.js'
import type {LoadVega} from './runtime.js'
import {ChartHost} from './vega-host.js'

export interface ChartContext extends ContentServices {
  readonly element: Element
  readonly style: ComputedStyle
  readonly loadVega: LoadVega
}

class ChartFailure extends Error {
  constructor(
    readonly ruleId: string,
    clause: string
  ) {
    super(`Cannot draw the chart: ${clause}`)
  }
}

function overLimit(name: keyof Limits, limits: Limits): ChartFailure {
  return new ChartFailure('limit-exceeded', `it is over ${describeLimit(name, limits)}`)
}

/** Below this share of its size, a chart that had to be scaled down is reported. */
const LEAST_SILENT_SCALE = 0.97

/** A Vega-Lite chart that fills its box, or `undefined` once the reason has been reported. */
export function chartContent(spec: Spec, context: ChartContext): CallbackContent | undefined {
  // Drawing it now finds its faults while its source can still take its place.
  const natural = reporting(context, () => {
    const exceeded = findExcess(spec, context.limits)
    if (exceeded) throw overLimit(exceeded, context.limits)
    return drawSpec(atOwnSize(spec), undefined, context)
  })
  if (!natural) return undefined
  const {width, height} = sizeOf(natural)
  return {
    kind: 'callback',
    measure: () => ({minContentWidth: 0, maxContentWidth: width, height}),
    draw: (size: Size): VectorImage | undefined =>
      reporting(context, () => {
        const image = drawToFit(spec, size, (sized, plot) => drawSpec(sized, plot, context))
        return centred(image, size, context)
      })
  }
}

function reporting(
  {element, report}: ChartContext,
  draw: () => VectorImage
): VectorImage | undefined {
  try {
    return draw()
  } catch (error) {
    if (!(error instanceof ChartFailure)) throw error
    report({ruleId: error.ruleId, reason: error.message, place: element.position})
    return undefined
  }
}

function drawSpec(spec: Spec, plot: Size | undefined, context: ChartContext): VectorImage {
  const {element, style, fonts, loader, report, limits} = context
  const vega = context.loadVega()
  if ('failure' in vega) throw new ChartFailure('missing-chart-library', vega.failure)

  const font = inheritedFont(style, fonts)
  const host = new ChartHost(font, loader)
  const task = {spec: plot ? withPlotSize(spec, plot) : spec, config: chartConfig(font)}
  const result = vega.run(JSON.stringify(task), host, limits)
  if ('exceeded' in result) throw overLimit(result.exceeded, limits)
  if (host.failure) throw new ChartFailure('missing-chart-data', host.failure)
  if ('failure' in result) throw new ChartFailure('invalid-chart', explain(result.failure, spec))
  for (const warning of host.warnings) {
    // Vega says this of the empty layer of a box plot that has no outliers.
    if (warning.startsWith('Infinite extent') && markTypesOf(spec).includes('boxplot')) continue
    report({ruleId: 'incomplete-chart', reason: `Vega warns: ${warning}`, place: element.position})
  }
  try {
    return readPicture(result.svg, {width: 0, height: 0}, element, limits)
  } catch (error) {
    throw new ChartFailure('invalid-chart', (error as Error).message)
  }
}

function withPlotSize(spec: Spec, {width, height}: Size): Spec {
  const config: Spec = Object(spec.config)
  const view = {
    ...Object(config.view),
    continuousWidth: width,
    continuousHeight: height,
    discreteWidth: width,
    discreteHeight: height
  }
  return {...spec, config: {...config, view}}
}

/** Vega-Lite quotes a whole specification, and meets some mistakes with a bare `TypeError`. */
function explain(failure: string, spec: Spec): string {
  const unknown = markTypesOf(spec).find((type) => !MARK_TYPES.includes(type))
  if (unknown) return `\`${unknown}\` is no mark, expected one of ${MARK_TYPES.join(', ')}`
  if (failure.startsWith('Invalid specification')) {
    return 'a view needs one of `mark`, `layer`, `facet`, `repeat`, `concat`, `hconcat` and `vconcat`'
  }
  const advice = 'Check the names of its marks, channels and types against Vega-Lite 6'
  return `Vega says “${failure}”. ${advice}`
}

/** In the middle of its box at its own size, or scaled down evenly if it cannot be made to fit. */
function centred(image: VectorImage, size: Size, {element, report}: ChartContext): VectorImage {
  const own = sizeOf(image)
  const scale = Math.min(size.width / own.width, size.height / own.height)
  if (scale < LEAST_SILENT_SCALE) {
    const reason = `The chart is scaled to ${Math.round(scale * 100)}% to fit: give it more room, a shorter legend or title, or views without sizes`
    report({ruleId: 'chart-too-large', reason, place: element.position})
  }
  const width = Math.max(own.width, size.width)
  const height = Math.max(own.height, size.height)
  const corner = [own.width - width, own.height - height].map((spare) => Math.ceil(spare / 2))
  const properties = {...image.svg.properties, viewBox: [...corner, width, height].join(' ')}
  return {...image, svg: {...image.svg, properties}}
}
