// MathJax's constructors write to its table of numbering styles, and report unknown options to one
// handler for the whole process. Neither can be passed in. So both are replaced while one of our
// constructors runs, which is synchronous, and put back before any formula is read.

import type {TagsClass} from 'mathjax-full/js/input/tex/Tags.js'
import type {Input, Library} from '../library.js'

function whileReplaced<Target extends object, Result>(
  target: Target,
  replacements: Partial<Target>,
  work: () => Result
): Result {
  const originals = {...target}
  Object.assign(target, replacements)
  try {
    return work()
  } finally {
    Object.assign(target, originals)
  }
}

/**
 * Makes a TeX input with its own table of numbering styles. Some packages add a class that holds
 * the input, so with the shared table no input could ever be collected.
 */
export function createInput({TeX, TagsFactory}: Library, options: Record<string, unknown>): Input {
  const classes = new Map<string, TagsClass>()
  const createStock = TagsFactory.create
  let chosen = 'none'
  const ownTable: Partial<typeof TagsFactory> = {
    add: (name, Tags) => classes.set(name, Tags),
    create(name) {
      const Tags = classes.get(name)
      if (Tags) return new Tags()
      // For a style that it lacks, the shared table gives whichever another program chose last.
      return createStock(name === 'ams' || name === 'base' ? 'none' : name)
    },
    setDefault(name) {
      chosen = name
    },
    getDefault: () => TagsFactory.create(chosen)
  }
  return whileReplaced(TagsFactory, ownTable, () => new TeX(options))
}

/** Runs `construct`, and throws `toError` for an option of which MathJax would only warn. */
export function rejectingUnknownOptions<Result>(
  {optionHandling}: Library,
  toError: (name: string) => Error,
  construct: () => Result
): Result {
  function optionError(_message: string, name: string): never {
    throw toError(name)
  }
  return whileReplaced(optionHandling, {optionError}, construct)
}
