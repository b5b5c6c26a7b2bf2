/**
 * Loads an installed package at the moment it is needed, synchronously, and out of sight of
 * bundlers, which would otherwise pull it into every bundle.
 */
export function requirePeer<Exports>(specifier: string): Exports {
  const modules = globalThis.process?.getBuiltinModule?.('node:module')
  if (!modules) throw new Error(`Cannot load \`${specifier}\` on demand outside Node.js`)
  try {
    return modules.createRequire(import.meta.url)(specifier)
  } catch (cause) {
    throw new Error(`Cannot load \`${specifier}\`: is its package installed?`, {cause})
  }
}

/** The version of an installed package, without loading it. A bundle may have none to read. */
export function installedVersion(name: string): string | undefined {
  try {
    const {resolve} = nodeModule('node:module').createRequire(import.meta.url)
    const manifest = nodeModule('node:fs').readFileSync(resolve(`${name}/package.json`), 'utf8')
    return JSON.parse(manifest).version
  } catch {
    return undefined
  }
}

interface NodeModules {
  'node:crypto': typeof import('node:crypto')
  'node:fs': typeof import('node:fs')
  'node:module': typeof import('node:module')
  'node:path': typeof import('node:path')
}

/** One of the modules that the option `cache` needs, out of sight of bundlers for browsers. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] {
  const exports = globalThis.process?.getBuiltinModule?.(name)
  if (!exports) throw new Error('The option `cache` needs Node.js')
  return exports as NodeModules[Name]
}
