import {readFileSync} from 'node:fs'
import {type Node, parseSync, visitorKeys} from 'oxc-parser'

/** Stands for all the exports of a module. */
export const EVERYTHING = '*'

/** A statement, or one name of an import or export list: the unit that is shipped or left out. */
export interface Part {
  readonly text: string
  /** The names that it gives to its own file. */
  readonly declares: readonly string[]
  /** The name that it gives to other files. `export *` has `EVERYTHING`. */
  readonly exports?: string | undefined
  /** The names of its own file that it may need. */
  readonly uses: readonly string[]
  readonly imports: readonly {readonly specifier: string; readonly name: string}[]
  /** It acts by being loaded, as `declare module` does. */
  readonly hasEffect?: boolean
}

/** No user handles an object of these libraries, and their declarations do not compile alone. */
const OPAQUE_LIBRARIES = ['harfbuzzjs']

type NodeOf<Type extends Node['type']> = Extract<Node, {type: Type}>

/** Splits a declaration file that `tsc` wrote. */
export function readParts(path: string): Part[] {
  const source = withOpaqueTypes(path, readFileSync(path, 'utf8'))
  let end = 0
  return parseSync(path, source).program.body.flatMap((statement) => {
    // The text starts after the statement before, so that it includes the comment above it.
    const text = source.slice(end, statement.end).trim()
    end = statement.end
    if (statement.type === 'ImportDeclaration') return importParts(statement, text)
    if (statement.type === 'ExportAllDeclaration') {
      const imports = [{specifier: statement.source.value, name: EVERYTHING}]
      const exports = statement.exported ? nameOf(statement.exported) : EVERYTHING
      return {text, declares: [], exports, uses: [], imports}
    }
    if (statement.type === 'ExportNamedDeclaration' && !statement.declaration) {
      return exportParts(statement, source)
    }
    return declarationParts(statement, text)
  })
}

/** Writes `object` for each type of an opaque library, so that nothing needs the import. */
function withOpaqueTypes(path: string, source: string): string {
  const {program, module} = parseSync(path, source)
  const names = module.staticImports
    .filter(({moduleRequest}) => OPAQUE_LIBRARIES.includes(moduleRequest.value))
    .flatMap(({entries}) => entries.map(({localName}) => localName.value))
  if (names.length === 0) return source
  let result = ''
  let end = 0
  for (const node of descendantsOf(program)) {
    if (node.type !== 'TSTypeReference' || node.start < end) continue
    if (!names.includes(firstNameIn(node.typeName))) continue
    result += `${source.slice(end, node.start)}object`
    end = node.end
  }
  return result + source.slice(end)
}

function importParts(statement: NodeOf<'ImportDeclaration'>, text: string): Part[] {
  const specifier = statement.source.value
  if (statement.specifiers.length === 0) {
    return [
      {text, declares: [], uses: [], imports: [{specifier, name: EVERYTHING}], hasEffect: true}
    ]
  }
  return statement.specifiers.map((entry) => {
    const local = entry.local.name
    let name = entry.type === 'ImportDefaultSpecifier' ? 'default' : EVERYTHING
    let isType = statement.importKind === 'type'
    if (entry.type === 'ImportSpecifier') {
      name = nameOf(entry.imported)
      isType ||= entry.importKind === 'type'
    }
    const binding = name === local ? name : `${name} as ${local}`
    const clause = name === EVERYTHING ? binding : `{ ${binding} }`
    const line = `import ${isType ? 'type ' : ''}${clause} from '${specifier}';`
    return {text: line, declares: [local], uses: [], imports: [{specifier, name}]}
  })
}

function exportParts(statement: NodeOf<'ExportNamedDeclaration'>, source: string): Part[] {
  const specifier = statement.source?.value
  const keyword = statement.exportKind === 'type' ? 'export type' : 'export'
  return statement.specifiers.map(({local, exported, start, end}) => {
    const list = `${keyword} { ${source.slice(start, end)} }`
    return {
      text: specifier ? `${list} from '${specifier}';` : `${list};`,
      declares: [],
      exports: nameOf(exported),
      uses: specifier ? [] : [nameOf(local)],
      imports: specifier ? [{specifier, name: nameOf(local)}] : []
    }
  })
}

function declarationParts(statement: Node, text: string): Part[] {
  const isNamed = statement.type === 'ExportNamedDeclaration'
  const isDefault = statement.type === 'ExportDefaultDeclaration'
  const declaration = isNamed || isDefault ? (statement.declaration as Node) : statement
  const declares = namesDeclaredBy(declaration)
  const nodes = descendantsOf(statement)
  const uses = nodes.flatMap((node) => (node.type === 'Identifier' ? node.name : []))
  const imports = nodes.flatMap((node) => {
    if (node.type !== 'TSImportType') return []
    const name = node.qualifier ? firstNameIn(node.qualifier) : EVERYTHING
    return {specifier: node.source.value, name}
  })
  const exports = isDefault ? 'default' : isNamed ? declares[0] : undefined
  const part = {text, declares, exports, uses, imports}
  if (declaration.type !== 'TSModuleDeclaration') return [part]
  if (declaration.id.type !== 'Literal') return [{...part, hasEffect: declaration.global}]
  // Augmenting a module does not load it.
  return [{...part, text: `import type {} from ${declaration.id.raw};\n${text}`, hasEffect: true}]
}

function namesDeclaredBy(node: Node): string[] {
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(namesDeclaredBy)
  return 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : []
}

function descendantsOf(node: Node): Node[] {
  const children = (visitorKeys[node.type] ?? []).flatMap((key) => Reflect.get(node, key) ?? [])
  return [node, ...children.filter(Boolean).flatMap(descendantsOf)]
}

/** The `a` of `a.b.c`. */
function firstNameIn(name: Node): string {
  return name.type === 'TSQualifiedName' ? firstNameIn(name.left) : nameOf(name)
}

function nameOf(node: Node): string {
  return node.type === 'Literal' ? String(node.value) : (node as NodeOf<'Identifier'>).name
}
