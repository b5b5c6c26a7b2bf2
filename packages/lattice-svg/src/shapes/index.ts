// `lattice-svg/shapes`. Nothing here may import fonts, the cascade, layout or MathJax.

export type {MarkerName} from '../base/markers.js'
export {areaPath, polylinePath, type SmoothOptions, smoothAreaPath, smoothPath} from './curves.js'
export {
  type CircleOptions,
  circle,
  type EllipseOptions,
  ellipse,
  group,
  line,
  path,
  polygon,
  polyline,
  type RectOptions,
  rect,
  type TextOptions,
  text
} from './elements.js'
export {
  type GradientStop,
  type LinearGradientOptions,
  linearGradient,
  type RadialGradientOptions,
  radialGradient
} from './gradients.js'
export {type MarkerOptions, marker} from './markers.js'
export type {Coordinates} from './numbers.js'
export {type ArcOptions, PathBuilder} from './path-builder.js'
export type {FontStyle, LineStyle, ShapeStyle, Transform} from './style.js'
export {type SvgOptions, svg} from './svg.js'
