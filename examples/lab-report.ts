// A report from nodes. After a build: npx tsx examples/lab-report.ts
import {
  buildTable,
  ChartNode,
  GridContainer,
  ImageNode,
  MathNode,
  type Node,
  Renderer,
  type Style,
  TextNode,
  templates
} from 'lattice-svg'

// Example data, invented for this report: lengths in metres, and twenty swings in seconds.
const runs = [
  {length: 0.2, time: 18.12},
  {length: 0.4, time: 25.21},
  {length: 0.6, time: 31.28},
  {length: 0.8, time: 35.74},
  {length: 1.0, time: 40.27},
  {length: 1.2, time: 43.86}
].map((run) => ({...run, period: run.time / 20, square: (run.time / 20) ** 2}))

// A least-squares line through the origin, and the standard error of its slope.
type Run = (typeof runs)[number]
const sum = (term: (run: Run) => number): number => runs.reduce((all, run) => all + term(run), 0)
const spread = sum(({length}) => length ** 2)
const slope = sum(({length, square}) => length * square) / spread
const variance = sum(({length, square}) => (square - slope * length) ** 2) / (runs.length - 1)
const gravity = (4 * Math.PI ** 2) / slope
const error = (gravity * Math.sqrt(variance / spread)) / slope

function text(parent: Node, source: string, style: Style = templates.paragraph): TextNode {
  return new TextNode(source, {parent, style, markup: 'markdown'})
}

function section(parent: Node, heading: string, style?: Style): GridContainer {
  const stack = {gap: 10, gridTemplateRows: 'auto 1fr', gridTemplateColumns: 'minmax(0, 1fr)'}
  const grid = new GridContainer({parent, style: {...stack, ...style}})
  text(grid, heading, templates.heading3)
  return grid
}

const page = new GridContainer({
  title: 'Gravity from a pendulum',
  style: {...templates.page, width: 960, gap: 26, font: '16px "Source Serif 4"'}
})

const header = new GridContainer({parent: page, style: {...templates.header, gap: 8, padding: 28}})
text(header, 'Gravity from a pendulum', templates.title)
text(header, 'A lab report on example data', {
  ...templates.subtitle,
  color: '#b4c0d8',
  fontWeight: 400
})

const setup = new GridContainer({
  parent: page,
  style: {...templates.sidebar, gridTemplateColumns: [300, '1fr'], gap: 28}
})
new ImageNode(new URL('pendulum.svg', import.meta.url), {
  parent: setup,
  alt: 'A pendulum of length L at the angle θ',
  objectFit: 'contain',
  style: templates.card
})
const method = section(setup, 'Method', {gridTemplateRows: 'none', alignContent: 'center'})
text(
  method,
  String.raw`A bob on a thread of length $L$ is let go at a small angle $\theta$, where
  $\sin\theta \approx \theta$. Its period then depends on neither its mass nor its amplitude:`
)
new MathNode(
  String.raw`\ddot\theta + \frac{g}{L}\,\theta = 0 \quad\Longrightarrow\quad T = 2\pi\sqrt{\frac{L}{g}}`,
  {parent: method, style: {fontSize: 19, marginBlock: 6}}
)
text(
  method,
  String.raw`So $T^2$ against $L$ is a line through the origin, with the slope $4\pi^2/g$. Timing
  **twenty swings** at each length divides the stopwatch’s error by twenty.`
)

const results = new GridContainer({parent: page, style: {...templates.twoColumns, gap: 28}})
const measurements = section(results, 'Measurements')
buildTable({
  parent: measurements,
  headers: ['Length (m)', '$20\\,T$ (s)', 'Period (s)', '$T^2$ (s²)'],
  rows: runs.map(({length, time, period, square}) => [
    length.toFixed(2),
    time.toFixed(2),
    period.toFixed(3),
    square.toFixed(3)
  ]),
  align: 'right',
  markup: 'markdown',
  style: {fontSize: 15, alignContent: 'stretch'},
  headerStyle: {alignContent: 'center'},
  cellStyle: {alignContent: 'center'}
})
text(measurements, '**Table 1.** Six lengths, each timed once. Example data.', templates.caption)

const fit = section(results, 'Fit')
const line = [0, 1.3].map((length) => ({length, square: slope * length}))
new ChartNode(
  {
    encoding: {
      x: {
        field: 'length',
        type: 'quantitative',
        title: 'Length (m)',
        axis: {tickCount: 6},
        scale: {nice: false}
      },
      y: {field: 'square', type: 'quantitative', title: 'Period squared (s²)'}
    },
    layer: [
      {data: {values: line}, mark: {type: 'line', color: '#e0642b', strokeWidth: 1.5}},
      {data: {values: runs}, mark: {type: 'circle', color: '#1d55c4', size: 80, opacity: 1}}
    ]
  },
  {
    parent: fit,
    alt: 'The squared period grows in step with the length',
    style: {fontFamily: 'Inter'}
  }
)
text(
  fit,
  `**Figure 1.** The least-squares line has a slope of ${slope.toFixed(3)} s²/m.`,
  templates.caption
)

const result = new GridContainer({
  parent: page,
  style: {
    ...templates.highlight,
    gridTemplateColumns: 'auto 1fr',
    alignItems: 'center',
    gap: 32,
    padding: [20, 28]
  }
})
new MathNode(String.raw`g = (${gravity.toFixed(2)} \pm ${error.toFixed(2)})\ \mathrm{m/s^2}`, {
  parent: result,
  style: {fontSize: 26, color: '#1d55c4'}
})
const offset = Math.abs(gravity - 9.80665) / error
text(result, `That is ${offset.toFixed(1)} standard errors from standard gravity, 9.807 m/s².`)

text(page, 'All measurements in this report are invented, as example data.', templates.footer)

const renderer = new Renderer({strict: true})
renderer.render(page, 'out/lab-report.svg')
await renderer.renderPng(page, 'out/lab-report.png', {scale: 2})
