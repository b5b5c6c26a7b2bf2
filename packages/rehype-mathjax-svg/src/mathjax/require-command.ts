import {listNames} from '../base/check-options.js'
import {contextOf} from './formula-context.js'
import type {ParseOptions} from './internals/hooks.js'
import {addTable, commandTable, priorities} from './internals/tables.js'
import type {Library, Parser} from './library.js'
import {isStockPackage} from './tex-options.js'

/** MathJax's packages that are not among its defaults and need no font of their own. */
const extraPackages = ['colorv2', 'physics', 'units']

/** These reach the page, or change options and how errors are shown. Only the host adds them. */
const hostOnly = new Set(
  'action configmacros html noerrors noundefined setoptions tagformat texhtml'.split(' ')
)

/** Names from MathJax 2 and LaTeX, which many documents still have. */
const formerNames = new Map([
  ['amsmath', 'ams'],
  ['amssymb', 'ams'],
  ['amssymbols', 'ams']
])

/** Stops a file, so that it is read again from its start with the package. */
export class PackageRequest extends Error {
  readonly packageName: string

  constructor(packageName: string) {
    super(`The file needs the TeX package \`${packageName}\``)
    this.packageName = packageName
  }
}

const table = commandTable('require', {
  require(parser: Parser, name: string): undefined {
    const {requirePackage, warnings} = contextOf(parser)
    const refusal = requirePackage(parser.GetArgument(name).trim())
    if (refusal) warnings.add(refusal)
  }
})

export function addRequireCommand(options: ParseOptions): void {
  addTable(options, 'macro', table(options), priorities.last)
}

export interface PackageChoice {
  library: Library
  /** The backend's default packages. */
  defaults: readonly string[]
  loaded: readonly string[]
  /** Those that the options take away. */
  removed: readonly string[]
}

/** Gives nothing for a loaded package and a reason for a refused one. Else it throws a request. */
export function requirePackage(written: string, choice: PackageChoice): string | undefined {
  const {library, defaults, loaded, removed} = choice
  const plain = written.replace(/^\[tex\]\//, '').toLowerCase()
  const name = formerNames.get(plain) ?? plain
  if (loaded.includes(name) || loaded.includes(written)) return undefined
  const isAllowed = (other: string): boolean => !hostOnly.has(other) && !removed.includes(other)
  if (!isAllowed(name)) {
    return `\`\\require\` may not load \`${name}\`: only the option \`tex.packages\` can add it`
  }
  const offered = [...defaults, ...extraPackages].filter(
    (other) => isStockPackage(other) && isAllowed(other) && library.hasPackage(other)
  )
  if (offered.includes(name)) throw new PackageRequest(name)
  return `Unknown TeX package \`${written}\` in \`\\require\`, expected one of ${listNames(offered.sort())}`
}
