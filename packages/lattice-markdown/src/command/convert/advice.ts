// The plugins' messages name their options, which the command's users cannot set.
import type {VFile} from 'vfile'
import {type Rewording, reword} from '../../messages.js'

const FOR_THE_COMMAND: readonly Rewording[] = [
  ['set `baseFolder`', 'set `--base-folder`'],
  ['list its host in `remote.hosts`', 'pass its host to `--allow-host`'],
  ['is not among `remote.hosts`', 'is not among those of `--allow-host`'],
  // The command has no flags for the other bounds on remote images.
  [/ \(`remote\.\w+`\)/, ''],
  ['set `allowScripts`', 'pass `--allow-scripts`'],
  ['to the `fonts` option, as `{family, path}`', 'with `--font NAME=FILE`'],
  ['to the `fonts` option', 'with `--font NAME=FILE`'],
  ['the `css` option', '`--css`'],
  ['set `equationNumbers`', 'set `--equation-numbers`'],
  [
    'only the option `math.tex.packages` can add it',
    'only `--tex-package` can add it, if it is safe'
  ],
  ['needs the option `math.trust`', 'is not allowed in a document']
]

export function adviseFlags(file: VFile): void {
  reword(file.messages, FOR_THE_COMMAND)
  const limits = file.messages.flatMap(({reason}) => {
    const [, owner = '', name] = /`(math\.)?limits\.(\w+)`/.exec(reason) ?? []
    return name ? owner + name : []
  })
  for (const name of new Set(limits))
    file.info(`To raise the limit, use \`--limit ${name}=NUMBER\``)
}
