import type {Root} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import {checkTree, type Limits, resolveLimits} from 'lattice-svg/limits'
import type {Root as MarkdownRoot} from 'mdast'
import {unified} from 'unified'
import type {VFile} from 'vfile'
import {checkHtml} from '../../input/check-html.js'
import {decodeFile} from '../../input/decode.js'
import type {ReadingLayers} from '../../markdown/choose-reading.js'
import {type FrontMatter, NO_FRONT_MATTER, readFrontMatter} from '../../markdown/front-matter.js'
import {attachMarkdown} from '../../markdown/to-hast.js'
import {COMMAND_SETTING_RULES, type CommandSettings} from '../../settings.js'
import {readInput, syntaxOf} from '../files/read.js'
import type {Job} from '../job.js'

export interface Parsed {
  readonly content: Root
  readonly matter: FrontMatter<CommandSettings>
}

type Parse = (file: VFile) => Parsed

/** Reads an input as hast. It keeps its parser while the limits and the settings stay alike. */
export class Reader {
  #latest: {readonly key: string; readonly parse: Parse} | undefined

  async read(file: VFile, {syntax, policy, defaults, settings}: Job): Promise<Parsed> {
    const limits = resolveLimits(policy.limits)
    await readInput(file, limits)
    if ((syntax ?? syntaxOf(file)) === 'html') return parseHtml(file, limits)
    const key = JSON.stringify([limits, defaults, settings])
    if (this.#latest?.key !== key) {
      this.#latest = {key, parse: markdownParser(limits, {defaults, settings})}
    }
    return this.#latest.parse(file)
  }
}

function parseHtml(file: VFile, limits: Limits): Parsed {
  decodeFile(file, 'html', limits)
  checkHtml(String(file), limits)
  const content = fromHtml(file)
  checkTree(content, limits)
  return {content, matter: NO_FRONT_MATTER}
}

function markdownParser(limits: Limits, layers: ReadingLayers): Parse {
  const processor = unified()
  const toHast = attachMarkdown(processor, limits, layers)
  return (file: VFile): Parsed => {
    const tree = processor.parse(file) as MarkdownRoot
    const matter = readFrontMatter<CommandSettings>(tree, file, COMMAND_SETTING_RULES, limits)
    return {content: toHast(tree, file), matter}
  }
}
