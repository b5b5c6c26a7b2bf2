// The command is a program that starts often, so it also takes in its dependencies: a thousand
// modules, which Node needs seconds to load one by one.
import {join, relative, sep} from 'node:path'
import type {Plugin} from 'rolldown'
import {ROOT} from '../bundle/workspaces.js'
import {listLicenses} from './licenses.js'
import {writeBuild} from './output.js'

export const COMMAND_PACKAGE = 'lattice-markdown'

/** The command's manifest must name each of these. */
const EXTERNAL = [
  // They find files of their own beside them.
  'pdfkit',
  'sharp',
  'tinypool',
  // Large, and few files need it.
  'highlight.js'
]

/** V8 scans every byte at each start, and is quickest on ASCII. */
const SHORT_TEXT = {
  compress: false,
  mangle: true,
  codegen: {removeWhitespace: true, asciiOnly: true}
}

export function buildCommand(folder: string): Promise<string[]> {
  return writeBuild(
    {
      cwd: folder,
      input: {start: './src/command/start.ts', worker: './src/command/run/worker.ts'},
      external: EXTERNAL.map((name) => new RegExp(`^${name}(/|$)`)),
      platform: 'node',
      // The bundler follows each `require` in it, and runs what it takes in at the first call.
      resolve: {alias: {'#on-demand': join(folder, 'load/on-demand.cjs')}},
      plugins: [joinManifest(), keepPackageLocations(), listLicenses()]
    },
    // Chunks lie beside the entries, so that a relative URL means the same in each.
    {dir: join(folder, 'dist/command'), chunkFileNames: '[name]-[hash].js', minify: SHORT_TEXT}
  )
}

/** The packed suite has no manifest for a package with `imports`, so the version is taken in. */
function joinManifest(): Plugin {
  return {
    name: 'join-manifest',
    transform: {
      filter: {id: /lattice-markdown[\\/]src[\\/]command[\\/]main\.ts$/},
      // The bundler follows a global `require`.
      handler: (code: string): string => code.replace('createRequire(import.meta.url)', 'require')
    }
  }
}

/** A library that looks for its fonts or peers must still start from where it is installed. */
function keepPackageLocations(): Plugin {
  return {
    name: 'keep-package-locations',
    transform: {
      filter: {code: 'import.meta.url'},
      handler(code: string, path: string): string | undefined {
        const [top, name, folder] = relative(ROOT, path).split(sep)
        if (top !== 'packages' || folder !== 'dist') return undefined
        return code.replaceAll('import.meta.url', `import.meta.resolve('${name}')`)
      }
    }
  }
}
