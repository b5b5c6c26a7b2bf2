import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {parseSync, Visitor} from 'oxc-parser'
import {ROOT, workspaces} from '../../scripts/bundle/workspaces.js'

export const SOURCE_FOLDERS = [...workspaces.map(({name}) => `packages/${name}/src`), 'common/src']

/** The TypeScript files beneath a folder of the project, as text by absolute path. */
export function readSources(folder: string): Map<string, string> {
  const paths = readdirSync(join(ROOT, folder), {recursive: true, encoding: 'utf8'})
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(ROOT, folder, name))
  return new Map(paths.sort().map((path) => [path, readFileSync(path, 'utf8')]))
}

export interface Import {
  specifier: string
  /** The names taken from the module. `*` stands for the whole of it. */
  names: string[]
}

/** Imports and re-exports of values and of types, `import()` and `require()`. */
export function importsOf(path: string, text: string): Import[] {
  const imports: Import[] = []
  const note = (source, names = ['*']) => {
    const specifier = source?.value ?? source?.quasis?.[0].value.cooked
    if (typeof specifier === 'string') imports.push({specifier, names})
  }
  const nameOf = (specifier) =>
    specifier.imported?.name ?? (specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*')
  const {program, errors} = parseSync(path, text)
  if (errors[0]) throw new Error(`${path}: ${errors[0].message}`)
  new Visitor({
    ImportDeclaration: (node) => note(node.source, node.specifiers.map(nameOf)),
    ExportNamedDeclaration: (node) =>
      note(
        node.source,
        node.specifiers.map(({local}) => local.name)
      ),
    ExportAllDeclaration: (node) => note(node.source),
    ImportExpression: (node) => note(node.source),
    TSImportType: (node) => note(node.source),
    TSExternalModuleReference: (node) => note(node.expression),
    CallExpression: (node) => node.callee.name === 'require' && note(node.arguments[0])
  }).visit(program)
  return imports
}
