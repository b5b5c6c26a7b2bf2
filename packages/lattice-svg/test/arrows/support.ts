import svgpath from 'svgpath'
import {drawAll, findAll} from '../paint/figure.js'

export function box(id, x, y, width, height, style = '') {
  const place = `left:${x}px;top:${y}px;width:${width}px;height:${height}px`
  return `<div id="${id}" style="position:absolute;${place};background:#eee;${style}"></div>`
}

export function arrow(attributes, label = '') {
  return `<lattice-arrow data-label ${attributes}>${label}</lattice-arrow>`
}

/** Draws in a picture of 400 by 300 pixels. */
export function diagram(...content) {
  const style = 'position:relative;width:400px;height:300px;font:16px Inter'
  const figure = drawAll(`<div style="${style}">${content.join('\n')}</div>`, {boxes: true})
  return {...figure, ...partsOf(figure.svg)}
}

export function partsOf(svg) {
  const groups = findAll(svg, 'g').filter(({children: [first]}) => first?.properties?.stroke)
  const lines = groups.map(({properties, children: [line, ...markers]}) => ({
    properties: {...properties, ...line.properties},
    points: pointsOf(line.properties.d, properties.transform),
    markers: markers.map((marker) => pointsOf(marker.properties.d, properties.transform))
  }))
  const labels = findAll(svg, 'rect')
    .filter(({properties}) => 'dataLabel' in properties)
    .map(({properties}) => properties.dataBox.split(' ').map(Number))
    .map(([x, y, width, height]) => ({x, y, right: x + width, bottom: y + height}))
  return {lines, labels}
}

/** Points all along a path, with the ends of its commands among them. */
function pointsOf(data, transform) {
  const points = []
  svgpath(data)
    .transform(transform)
    .abs()
    .unarc()
    .iterate(([command, ...values], _, x, y) => {
      const rest = {H: [values[0], y], V: [x, values[0]]}[command] ?? values
      if (command === 'M') points.push(rest)
      else if (command !== 'Z') {
        for (let step = 1; step <= 100; step++) points.push(bezier([x, y, ...rest], step / 100))
      }
    })
  return points.map((point) => point.map((value) => Math.round(value * 100) / 100))
}

function bezier(values, time) {
  if (values.length === 2) return values
  const blended = values.slice(2).map((value, index) => values[index] * (1 - time) + value * time)
  return bezier(blended, time)
}

/** From the line's start to the tip of its head. */
export function endsOf({points, markers}) {
  return [points[0], markers.at(-1)?.[0] ?? points.at(-1)]
}

export function isInside([x, y], area, margin = 0) {
  return (
    x > area.x - margin &&
    x < area.right + margin &&
    y > area.y - margin &&
    y < area.bottom + margin
  )
}

export function overlap(first, second) {
  return (
    first.x < second.right &&
    second.x < first.right &&
    first.y < second.bottom &&
    second.y < first.bottom
  )
}
