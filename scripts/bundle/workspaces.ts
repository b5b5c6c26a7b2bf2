import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

export interface Manifest {
  readonly name: string
  readonly version: string
  readonly type: string
  readonly engines: {readonly node: string}
  readonly sideEffects: boolean | readonly string[]
  readonly files: readonly string[]
  readonly exports: Readonly<Record<string, string>>
  readonly imports?: Readonly<Record<string, Readonly<Record<string, string>>>>
  readonly bin?: Readonly<Record<string, string>>
  readonly dependencies?: Readonly<Record<string, string>>
  readonly devDependencies?: Readonly<Record<string, string>>
  readonly peerDependencies?: Readonly<Record<string, string>>
  readonly peerDependenciesMeta?: Readonly<Record<string, unknown>>
}

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/** As for npm, only a folder with a manifest is a workspace. */
export function findWorkspaces(parent: string): Manifest[] {
  return readdirSync(parent)
    .sort()
    .map((name) => join(parent, name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map(readManifest)
}

export const workspaces: readonly Manifest[] = findWorkspaces(join(ROOT, 'packages'))

/** The file behind each of our own specifiers, such as `lattice-svg/shapes`, from the root. */
export const bundledEntries: ReadonlyMap<string, string> = new Map(
  workspaces.flatMap(({name, exports}) =>
    Object.entries(exports).map(([subpath, file]): [string, string] => [
      name + subpath.slice(1),
      `./bundle/${name}${file.slice(1)}`
    ])
  )
)

function bundledImports({name, imports = {}}: Manifest): [string, Record<string, string>][] {
  return Object.entries(imports).map(([specifier, byCondition]) => {
    const files = Object.entries(byCondition).map(([condition, file]) => [
      condition,
      `./bundle/${name}${file.slice(1)}`
    ])
    return [specifier, Object.fromEntries(files)]
  })
}

/** The fields of the root's package.json that follow from the workspaces. */
export function derivedFields(): Record<string, Record<string, unknown>> {
  const outside = (
    field: 'dependencies' | 'peerDependencies' | 'peerDependenciesMeta'
  ): Record<string, unknown> => {
    const entries = workspaces.flatMap((manifest) => Object.entries(manifest[field] ?? {}))
    const foreign = entries.filter(([name]) => !bundledEntries.has(name))
    return Object.fromEntries(
      foreign.sort(([first], [second]) => first.localeCompare(second, 'en'))
    )
  }
  const subpaths = [...bundledEntries].map(([specifier, file]) => [`./${specifier}`, file])
  return {
    exports: {'.': bundledEntries.get('lattice-markdown'), ...Object.fromEntries(subpaths)},
    imports: Object.fromEntries(workspaces.flatMap(bundledImports)),
    dependencies: outside('dependencies'),
    peerDependencies: outside('peerDependencies'),
    peerDependenciesMeta: outside('peerDependenciesMeta')
  }
}
