import process from 'node:process'
import {buffer} from 'node:stream/consumers'
import {read} from 'to-vfile'
import type {VFile} from 'vfile'
import {fail} from '../../messages.js'
import {SYNTAX_BY_EXTENSION, type Syntax} from '../job.js'
import {decodeFile, peek} from './decode.js'
import {explainFileError} from './explain.js'

/** Fills a file with its text, from standard input if it has no path, and says what that is. */
export async function readInput(file: VFile, given: Syntax | undefined): Promise<Syntax> {
  try {
    if (file.path) await read(file)
    else file.value = await buffer(process.stdin)
  } catch (error) {
    fail(file, 'unreadable-file', `Cannot read the file: ${explainFileError(error)}`)
  }
  const syntax = given ?? syntaxOf(file)
  decodeFile(file, {isHtml: syntax === 'html'})
  return syntax
}

function syntaxOf({extname = '', value}: VFile): Syntax {
  const named = SYNTAX_BY_EXTENSION[extname.toLowerCase()]
  if (named) return named
  return /^\s*<(!doctype\s+html|html)[\s>]/i.test(peek(value as Uint8Array)) ? 'html' : 'markdown'
}
