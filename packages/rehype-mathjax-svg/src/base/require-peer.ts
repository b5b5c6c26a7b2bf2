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
