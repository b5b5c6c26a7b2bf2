import type {InheritedFont} from '../replaced/callback.js'

/** Vega-Lite's defaults, changed so that a chart suits the text and the background around it. */
export function chartConfig({family, size, color}: InheritedFont): object {
  const label = {labelColor: color, labelFontSize: 0.75 * size}
  const title = {titleColor: color, titleFontSize: 0.8 * size, titleFontWeight: 600}
  return {
    font: family,
    background: 'transparent',
    padding: 4,
    view: {stroke: null, continuousWidth: 360, continuousHeight: 220, step: 1.5 * size},
    axis: {
      ...label,
      ...title,
      titlePadding: 0.5 * size,
      domainColor: color,
      domainOpacity: 0.55,
      tickColor: color,
      tickOpacity: 0.55,
      gridColor: color,
      gridOpacity: 0.12
    },
    legend: {...label, ...title},
    header: {...label, ...title},
    title: {
      color,
      fontSize: size,
      fontWeight: 600,
      subtitleColor: color,
      subtitleFontSize: 0.8 * size
    },
    text: {color, fontSize: 0.75 * size},
    rule: {color}
  }
}
