// Vega and Vega-Lite, from their single-file builds, in a JavaScript context of their own.
// Their ES modules load and draw only through promises. A context with its own queue of promises
// lets them finish within one synchronous call, has no `fetch` or file system, and keeps our
// measure of text away from any other user of Vega in the process.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import vm from 'node:vm'
import type {VegaHost, VegaRuntime} from '../charts/runtime.js'

const PEERS = ['vega', 'vega-lite'] as const

/** Runs in the context, since a promise's handlers run in the queue of the context that made them. */
const DRIVER = `
globalThis.setTimeout = (callback) => void Promise.resolve().then(callback)
globalThis.setInterval = globalThis.clearInterval = globalThis.clearTimeout = () => {}

globalThis.draw = async (json, host, outcome) => {
  let view
  try {
    const logger = {
      level: () => vega.Warn,
      error: (error) => void (outcome.failure ??= String(error?.message ?? error)),
      warn: (...parts) => void host.warn(parts.join(' ')),
      info() {},
      debug() {}
    }
    const loader = {
      load: async (url) => host.read(String(url)),
      sanitize: async (url) => ({href: String(url)})
    }
    Math.random = vega.randomLCG(1)
    vega.setRandom(Math.random)
    vega.textMetrics.width = (item, text) => host.measure(item, String(text ?? '').trim())

    const {spec, config} = JSON.parse(json)
    const compiled = vegaLite.compile(spec, {config, logger}).spec
    const runtime = vega.parse(compiled, {events: {timer: false}})
    view = new vega.View(runtime, {renderer: 'none', loader, logger})
    outcome.svg = await view.toSVG()
  } catch (error) {
    outcome.failure ??= String(error?.message ?? error)
  } finally {
    view?.finalize()
  }
}`

/** Evaluating anything in the context runs its promises to their end. */
const RUN_PROMISES = ''

let runtime: VegaRuntime | undefined

/** The runtime, or why there is none. */
export function loadVega(): VegaRuntime | {failure: string} {
  if (runtime) return runtime
  let builds: {filename: string; code: string}[]
  try {
    builds = PEERS.map((name) => {
      const filename = join(dirname(createRequire(import.meta.url).resolve(name)), `${name}.min.js`)
      return {filename, code: readFileSync(filename, 'utf8')}
    })
  } catch {
    return {failure: 'it needs Vega 6 and Vega-Lite 6, so run `npm install vega@6 vega-lite@6`'}
  }

  const context = vm.createContext(vm.constants.DONT_CONTEXTIFY, {microtaskMode: 'afterEvaluate'})
  context.structuredClone = structuredClone
  vm.runInContext(DRIVER, context)
  for (const {filename, code} of builds) vm.runInContext(code, context, {filename})
  runtime = {
    draw(spec: object, config: object, host: VegaHost): {svg: string} | {failure: string} {
      const outcome: {svg?: string; failure?: string} = {}
      context.draw(JSON.stringify({spec, config}), host, outcome)
      vm.runInContext(RUN_PROMISES, context)
      const {svg, failure} = outcome
      if (svg !== undefined && failure === undefined) return {svg}
      return {failure: failure ?? 'Vega did not finish'}
    }
  }
  return runtime
}
