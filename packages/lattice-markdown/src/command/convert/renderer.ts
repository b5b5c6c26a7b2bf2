import {resolve} from 'node:path'
import {unescape as unescapeUrl} from 'node:querystring'
import type {Element, Root} from 'hast'
import type {VFile} from 'vfile'
import {elementsOf} from '../../elements.js'
import {fail, failOnWarnings} from '../../messages.js'
import {nameOf} from '../../page/document.js'
import {Drawer} from '../../page/drawer.js'
import {firstSource} from '../../page/themed-images.js'
import {type CommandSettings, mergeSettings, type Settings} from '../../settings.js'
import {identify, statIfPresent} from '../files/identity.js'
import {type Job, type Output, STANDARD_STREAM} from '../job.js'
import {type Assets, loadAssets, nameAssets} from './assets.js'
import {RENDERERS} from './formats.js'
import {numberPages} from './page-files.js'
import {PAIR, pairPath, pictureSnippet} from './pair.js'
import type {Parsed} from './reader.js'

interface Loaded {
  readonly content: Root
  readonly file: VFile
  readonly assets: Assets
}

interface Image {
  readonly path: string
  readonly position: Element['position']
}

export interface Rendered {
  readonly outputs: readonly Output[]
  readonly snippet?: string
}

/** Makes the outputs of a parsed file. */
export class Renderer {
  readonly #drawer = new Drawer()

  async render({content, matter}: Parsed, file: VFile, job: Job): Promise<Rendered> {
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
    const alt = nameOf(content, settings) ?? file.stem ?? ''
    return {outputs, snippet: pictureSnippet(light.path, dark.path, alt)}
  }

  async #draw(
    {content, file, assets}: Loaded,
    given: CommandSettings & Settings,
    job: Job
  ): Promise<Output[]> {
    const images = imagesOf(content)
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
    for (const {path} of outputs) protectImages(images, file, path, policy.baseFolder)
    return outputs
  }
}

function pathsOf({css, fonts}: ReturnType<typeof loadAssets>): string[] {
  return [css ?? [], fonts ?? []]
    .flat()
    .flatMap((asset) => (typeof asset === 'string' ? [] : (asset.path ?? [])))
}

/** Found before drawing, which leaves out those of the other theme. */
function imagesOf(content: Root): Image[] {
  return elementsOf(content).flatMap((element) => {
    const {tagName, properties, position} = element
    const address =
      tagName === 'source' ? firstSource(element) : tagName === 'img' && properties.src
    if (!address) return []
    return {path: unescapeUrl(String(address).split(/[?#]/, 1).join('')), position}
  })
}

/** `plot.md` often shows a `plot.png`, which is an input as much as the text is. */
function protectImages(
  images: readonly Image[],
  file: VFile,
  output: string,
  baseFolder: string | undefined
): void {
  if (output === STANDARD_STREAM || !statIfPresent(output)) return
  const identity = identify(output)
  const folder = file.dirname ?? '.'
  for (const {path, position} of images) {
    const inBase = path.startsWith('/') ? [resolve(baseFolder ?? folder, `.${path}`)] : []
    if (![resolve(folder, path), ...inBase].map(identify).includes(identity)) continue
    const reason = `Cannot write \`${output}\`, as it is this image: name another file with -o`
    fail(file, 'output-is-input', reason, position)
  }
}
