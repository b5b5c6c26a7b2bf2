import {spawnSync} from 'node:child_process'
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {ROOT} from '../../scripts/bundle/workspaces.js'

/**
 * Compiles a user's module that imports each specifier, checking every declaration that it reaches.
 * Gives the compiler's complaints.
 */
export function compileConsumer(folder: string, specifiers: string[], options = {}, code = '') {
  const imports = specifiers.map((name, index) => `export * as entry${index} from '${name}'\n`)
  writeFileSync(join(folder, 'consumer.mts'), imports.join('') + code)
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2023',
    types: [],
    strict: true,
    skipLibCheck: false,
    noEmit: true,
    ...options
  }
  const config = join(folder, 'tsconfig.json')
  writeFileSync(config, JSON.stringify({compilerOptions, files: ['consumer.mts']}))
  const compiler = join(ROOT, 'node_modules/typescript/bin/tsc')
  const {status, stdout, stderr} = spawnSync(process.execPath, [compiler, '--project', config], {
    encoding: 'utf8'
  })
  return {status, output: stdout + stderr}
}
