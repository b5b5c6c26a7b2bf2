import {resolve} from 'node:path'
import {unescape as unescapeUrl} from 'node:querystring'
import type {Element, Root} from 'hast'
import {LimitError} from 'lattice-svg/limits'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {elementsOf} from '../../elements.js'
import {fail, failOnWarnings, noteLimit} from '../../messages.js'
import {Drawer} from '../../page/drawer.js'
import {type CommandSettings, mergeSettings, type Settings} from '../../settings.js'
import {assetPaths} from '../files/asset-names.js'
import {identify, statIfPresent} from '../files/identity.js'
import {type Conversion, type Job, type Output, STANDARD_STREAM} from '../job.js'
import {fileOf, reportOn} from '../report.js'
import {type Assets, loadAssets, nameAssets} from './assets.js'
import {RENDERERS} from './formats.js'
import {numberPages} from './page-files.js'
import {describePair, dropRepeatedMessages, PAIR, pairPath, pictureSnippet} from './pair.js'
import {Reader} from './reader.js'

interface Loaded {
  readonly content: Root
  readonly file: VFile
  readonly assets: Assets
}

interface Rendered {
  readonly outputs: readonly Output[]
  readonly snippet?: string
}

/** Does jobs one by one. Whatever goes wrong in one ends in its report and leaves the rest alone. */
export class Converter {
  readonly #color: boolean
  readonly #reader = new Reader()
  readonly #drawer = new Drawer()

  constructor({color = false}: {color?: boolean}) {
    this.#color = color
  }

  async convert(job: Job): Promise<Conversion> {
    const file = fileOf(job)
    let rendered: Rendered = {outputs: []}
    try {
      rendered = await this.#render(file, job)
    } catch (error) {
      recordError(file, error)
    }
    dropRepeatedMessages(file)
    suggestFlags(file)
    const named = [job.input, ...assetPaths(job.settings), ...assetPaths(job.defaults)]
    const sources = [...new Set([...named, ...(file.data.latticeFiles ?? [])])]
    const {outputs, snippet} = rendered
    return {outputs, snippet, sources, report: reportOn(file, this.#color)}
  }

  async #render(file: VFile, job: Job): Promise<Rendered> {
    const {content, matter} = await this.#reader.read(file, job)
    const own = mergeSettings<CommandSettings>(job.defaults, matter.settings)
    const {theme, ...settings} = mergeSettings(own, job.settings)
    const assets = loadAssets(nameAssets(file, matter, job))
    if (theme !== 'pair') {
      return {outputs: await this.#draw({content, file, assets}, {...settings, theme}, job)}
    }

    const outputs: Output[] = []
    for (const half of PAIR) {
      // Drawing changes the tree.
      const copy = {content: structuredClone(content), file, assets}
      const output = pairPath(job, half, file)
      outputs.push(...(await this.#draw(copy, {...settings, theme: half}, {...job, output})))
    }
    const [light, dark, ...pages] = outputs
    const isPicture = pages.length === 0 && (job.format === 'svg' || job.format === 'png')
    if (!light || !dark || !isPicture) return {outputs}
    const alt = describePair(content, settings.title, file)
    return {outputs, snippet: pictureSnippet(light.path, dark.path, alt)}
  }

  async #draw(
    {content, file, assets}: Loaded,
    given: CommandSettings & Settings,
    job: Job
  ): Promise<Output[]> {
    const images = elementsOf(content).filter(
      ({tagName, properties}) => tagName === 'img' && properties.src
    )
    const {scale, css, font, paper, orientation, margin, pageNumbers, ...settings} = given
    const pages = {paper, orientation, margin, pageNumbers}
    const {hosts, ...policy} = job.policy
    const options = {
      ...settings,
      ...assets,
      ...policy,
      remote: hosts.length > 0 ? {hosts} : undefined
    }
    const source = {content, file, options, scale, pages, output: job.output}
    const value = await RENDERERS[job.format](source, this.#drawer)
    if (settings.strict) failOnWarnings(file)
    const outputs = Array.isArray(value)
      ? numberPages(value, job, pathsOf(assets), file)
      : [{path: job.output, value}]
    for (const {path} of outputs) protectImages(images, file, path)
    return outputs
  }
}

function pathsOf({css, fonts}: ReturnType<typeof loadAssets>): string[] {
  return [css ?? [], fonts ?? []]
    .flat()
    .flatMap((asset) => (typeof asset === 'string' ? [] : (asset.path ?? [])))
}

/** `plot.md` often shows a `plot.png`, which is an input as much as the text is. */
function protectImages(images: readonly Element[], file: VFile, output: string): void {
  if (output === STANDARD_STREAM || !statIfPresent(output)) return
  const identity = identify(output)
  for (const {properties, position} of images) {
    const [reference = ''] = String(properties.src).split(/[?#]/)
    if (identify(resolve(file.dirname ?? '.', unescapeUrl(reference))) !== identity) continue
    const reason = `Cannot write \`${output}\`, as it is this image: name another file with -o`
    fail(file, 'output-is-input', reason, position)
  }
}

function recordError(file: VFile, error: unknown): void {
  if (error instanceof VFileMessage && file.messages.includes(error)) return
  if (error instanceof LimitError) return void noteLimit(file, error)
  const cause = error instanceof VFileMessage ? String(error) : (error as Error).message
  file.message(`Cannot convert the file: ${cause}`).fatal = true
}

/** The plugins' messages speak of their own options, which the command's users do not see. */
function suggestFlags(file: VFile): void {
  if (file.messages.some(({ruleId}) => ruleId === 'missing-glyph')) {
    file.info('To add a font for missing characters, use `--font NAME=FILE`')
  }
  const names = file.messages.flatMap(({reason, source}) => {
    const name = /`limits\.(\w+)`/.exec(reason)?.[1]
    return name ? `${source === 'rehype-mathjax-svg' ? 'math.' : ''}${name}` : []
  })
  for (const name of new Set(names)) file.info(`To raise the limit, use \`--limit ${name}=NUMBER\``)
}
