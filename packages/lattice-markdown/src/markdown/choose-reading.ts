import type {Limits} from 'lattice-svg/limits'
import type {Root} from 'mdast'
import {VFile} from 'vfile'
import {readFrontMatter} from './front-matter.js'
import {
  READING_RULES,
  type Reading,
  type ReadingSettings,
  resolveReading
} from './reading-settings.js'

export interface ReadingLayers {
  /** Front matter wins over these. */
  readonly defaults?: ReadingSettings | undefined
  /** These win over front matter. */
  readonly settings?: ReadingSettings | undefined
}

/** Whether a text is worth parsing as YAML for the sake of these settings. */
export function mayChangeReading(yaml: string): boolean {
  return Object.keys(READING_RULES).some((name) => yaml.includes(name))
}

/** How to read the file whose front matter, if it has any, starts this tree. */
export function chooseReading(tree: Root, layers: ReadingLayers, limits: Limits): Reading {
  const [first] = tree.children
  // Whoever reads the other settings reports the mistakes, so these messages are thrown away.
  const matter =
    first?.type === 'yaml' && mayChangeReading(first.value)
      ? readFrontMatter<ReadingSettings>(tree, new VFile(), READING_RULES, limits).settings
      : undefined
  return resolveReading([layers.defaults, matter, layers.settings])
}
