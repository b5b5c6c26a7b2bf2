import {isAbsolute, join} from 'node:path'
import {writeBuild} from './output.js'

/**
 * Joins a package's own modules and leaves its dependencies to the installer. Its entries share
 * chunks, so there is one copy of each class, and `import()` stays lazy.
 */
export function buildLibrary(folder: string, entries: readonly string[]): Promise<string[]> {
  return writeBuild(
    {
      cwd: folder,
      input: Object.fromEntries(entries.map((entry) => [entry, `./src/${entry}.ts`])),
      external: (specifier: string): boolean =>
        !specifier.startsWith('.') && !isAbsolute(specifier),
      platform: 'neutral',
      preserveEntrySignatures: 'strict',
      // A manifest's `sideEffects: false` speaks of the joined files, not of each source module.
      plugins: [{name: 'keep-effects', transform: () => ({moduleSideEffects: true})}]
    },
    {
      dir: join(folder, 'dist'),
      chunkFileNames: 'chunks/[name]-[hash].js',
      sourcemap: true,
      sourcemapExcludeSources: true
    }
  )
}
