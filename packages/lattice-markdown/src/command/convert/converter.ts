import {resolve} from 'node:path'
import {unescape as unescapeUrl} from 'node:querystring'
import type {Element, Root} from 'hast'
import {selectAll} from 'hast-util-select'
import type {Root as MarkdownRoot} from 'mdast'
import {unified} from 'unified'
import {type Value, VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {reporter} from 'vfile-reporter'
import {type FrontMatter, NO_FRONT_MATTER, readFrontMatter} from '../../markdown/front-matter.js'
import {attachMarkdown} from '../../markdown/to-hast.js'
import {fail, failOnWarnings} from '../../messages.js'
import {loadFromHtml} from '../../on-demand.js'
import {Drawer} from '../../page/drawer.js'
import {
  COMMAND_SETTING_RULES,
  type CommandSettings,
  mergeSettings,
  type Settings
} from '../../settings.js'
import {assetPaths} from '../files/asset-names.js'
import {explainFileError} from '../files/explain.js'
import {identify, statIfPresent} from '../files/identity.js'
import {readInput} from '../files/read.js'
import {writeOutput} from '../files/write.js'
import {type Job, type Outcome, STANDARD_STREAM, type Syntax} from '../job.js'
import {type Assets, loadAssets, nameAssets} from './assets.js'
import {RENDERERS} from './formats.js'
import {numberPages, type Output} from './page-files.js'
import {describePair, dropRepeatedMessages, PAIR, pairPath, pictureSnippet} from './pair.js'

interface Parsed {
  readonly content: Root
  readonly matter: FrontMatter<CommandSettings>
}

interface Loaded {
  readonly content: Root
  readonly file: VFile
  readonly assets: Assets
}

interface Rendered {
  readonly outputs: readonly Output[]
  readonly snippet?: string
}

/** Does jobs one by one. Whatever goes wrong in one ends in its outcome and leaves the rest alone. */
export class Converter {
  readonly #color: boolean
  readonly #markdown = unified()
  readonly #toHast = attachMarkdown(this.#markdown)
  readonly #drawer = new Drawer()

  constructor({color = false}: {color?: boolean}) {
    this.#color = color
  }

  async convert(job: Job): Promise<Outcome> {
    const file = new VFile(job.input === STANDARD_STREAM ? {} : {path: job.input})
    let isWritten = false
    let snippet: string | undefined
    const written: string[] = []
    try {
      const rendered = await this.#render(file, job)
      for (const {path, value} of rendered.outputs) {
        await write(file, path, value)
        written.push(path)
      }
      isWritten = true
      snippet = rendered.snippet
    } catch (error) {
      recordError(file, error)
    }
    dropRepeatedMessages(file)
    suggestFontFlag(file)
    const report = reporter([file], {quiet: true, color: this.#color})
    const named = [job.input, ...assetPaths(job.settings), ...assetPaths(job.defaults)]
    const sources = [...new Set([...named, ...(file.data.latticeFiles ?? [])])]
    return {isWritten, written, snippet, sources, report}
  }

  async #render(file: VFile, job: Job): Promise<Rendered> {
    const {content, matter} = this.#parse(file, await readInput(file, job.syntax))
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
    const images = selectAll('img[src]', content)
    const {scale, css, font, paper, orientation, margin, pageNumbers, ...settings} = given
    const pages = {paper, orientation, margin, pageNumbers}
    const options = {
      ...settings,
      ...assets,
      systemFonts: job.systemFonts,
      baseFolder: job.baseFolder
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

  #parse(file: VFile, syntax: Syntax): Parsed {
    if (syntax === 'html') return {content: loadFromHtml().fromHtml(file), matter: NO_FRONT_MATTER}
    const tree = this.#markdown.parse(file) as MarkdownRoot
    const matter = readFrontMatter<CommandSettings>(tree, file, COMMAND_SETTING_RULES)
    return {content: this.#toHast(tree, file), matter}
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

async function write(file: VFile, output: string, value: Value): Promise<void> {
  try {
    await writeOutput(output, value)
  } catch (error) {
    const name = output === STANDARD_STREAM ? 'to standard output' : `\`${output}\``
    fail(file, 'unwritable-file', `Cannot write ${name}: ${explainFileError(error)}`)
  }
}

function recordError(file: VFile, error: unknown): void {
  if (error instanceof VFileMessage && file.messages.includes(error)) return
  const cause = error instanceof VFileMessage ? String(error) : (error as Error).message
  file.message(`Cannot convert the file: ${cause}`).fatal = true
}

/** The plugin's warning speaks of its own option, which the command's users do not see. */
function suggestFontFlag(file: VFile): void {
  if (!file.messages.some(({ruleId}) => ruleId === 'missing-glyph')) return
  file.info('To add a font for missing characters, use `--font NAME=FILE`')
}
