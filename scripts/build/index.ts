// Writes each workspace's JavaScript; `tsc` has checked it and written the declarations. Node takes
// longer to find and link a module than to run it, so modules are joined.
import {join} from 'node:path'
import {ROOT, workspaces} from '../bundle/workspaces.js'
import {buildCommand, COMMAND_PACKAGE} from './command.js'
import {buildLibrary} from './library.js'
import {removeOtherScripts} from './output.js'

const libraries = await Promise.all(workspaces.map(buildLibrary))
// It takes in the libraries as they were just written.
const command = await buildCommand(join(ROOT, 'packages', COMMAND_PACKAGE))

const written = new Set([...libraries.flat(), ...command])
for (const {name} of workspaces) removeOtherScripts(join(ROOT, 'packages', name, 'dist'), written)
