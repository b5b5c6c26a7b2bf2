// Each engine behind one interface, with the same two font files.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import type {Element} from 'hast'
import {Engine, type Problem, toSvgString} from 'lattice-svg'
import type {Block, Workload} from './workloads.js'

/** Turns a design into the engine's own tree, and gives the step from there to SVG text. */
export type Renderer = (design: Block, workload: Workload) => () => string | Promise<string>

const packages = createRequire(import.meta.url)
const FONTS = (
  [
    [400, '400Regular'],
    [700, '700Bold']
  ] as const
).map(([weight, name]) => ({
  weight,
  data: readFileSync(packages.resolve(`@expo-google-fonts/inter/${name}/Inter_${name}.ttf`))
}))

export async function lattice(): Promise<Renderer> {
  const fonts = FONTS.map((font) => ({family: 'Inter', ...font}))
  const engine = new Engine({fonts, width: 1200, systemFonts: false})
  const report = ({reason}: Problem): never => {
    throw new Error(reason)
  }
  return (design) => {
    const root = toHast(design)
    return (): string => {
      const svg = engine.open({type: 'root', children: [root]}, {target: 'file', report})(root)
      if (!svg) throw new Error('The design has no picture')
      return toSvgString(svg)
    }
  }
}

export async function satori(): Promise<Renderer> {
  const {default: render} = await import('satori')
  const fonts = FONTS.map((font) => ({name: 'Inter', ...font}))
  return (design, {width, height}) => {
    const root = toReact(design) as Parameters<typeof render>[0]
    return () => render(root, {width, ...(height ? {height} : {}), fonts})
  }
}

export async function takumi(): Promise<Renderer> {
  const renderer = new (await import('@takumi-rs/core')).Renderer()
  for (const font of FONTS) await renderer.registerFont({name: 'Inter', ...font})
  return (design, {width, height}) => {
    const root = toTakumi(design) as Parameters<typeof renderer.renderSvg>[0]
    return () => renderer.renderSvg(root, {width, height})
  }
}

function toHast({style, content}: Block): Element {
  const declarations = Object.entries(style).map(
    ([name, value]) => `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}: ${value}`
  )
  return {
    type: 'element',
    tagName: 'div',
    properties: {style: declarations.join('; ')},
    children: typeof content === 'string' ? [{type: 'text', value: content}] : content.map(toHast)
  }
}

/** The peers take a bare number as a number, as React does. */
function styleObject(style: Block['style']): object {
  return Object.fromEntries(
    Object.entries(style).map(([name, value]) => [name, Number(value) || value])
  )
}

function toReact({style, content}: Block): object {
  const children = typeof content === 'string' ? content : content.map(toReact)
  return {type: 'div', props: {style: styleObject(style), children}}
}

function toTakumi({style, content}: Block): object {
  return typeof content === 'string'
    ? {type: 'text', text: content, style: styleObject(style)}
    : {type: 'container', children: content.map(toTakumi), style: styleObject(style)}
}
