// Decides every output before the first is written, so that a wrong call changes nothing.
import {join, parse} from 'node:path'
import process from 'node:process'
import {oneOf} from '../../settings.js'
import {assetPaths} from '../files/asset-names.js'
import {identify, identifyInput, realPath, statIfPresent, whyUnreadable} from '../files/identity.js'
import {FORMATS, type Format, type Job, STANDARD_STREAM} from '../job.js'
import type {Call} from './arguments.js'
import {UsageError} from './usage-error.js'

export function planJobs(call: Call): Job[] {
  const inputs = [...new Set(call.inputs)]
  checkDestination(call, inputs)
  const assets = assetPaths(call.settings)
  for (const path of assets) {
    const cause = whyUnreadable(path)
    if (cause) throw new UsageError(`cannot read \`${path}\`: ${cause}`)
  }

  const format = chooseFormat(call)
  const {syntax, settings, systemFonts} = call
  const taken = new Set([...inputs, ...assets].map(identifyInput))
  const jobs = inputs.map((input) => {
    const output = outputFor(input, format, call)
    taken.add(realPath(output))
    return {input, output, format, syntax, settings, systemFonts, taken}
  })
  checkOutputs(jobs, [...inputs, ...assets])
  return jobs
}

function checkDestination({output, outputFolder}: Call, inputs: readonly string[]): void {
  if (inputs.length === 0) throw new UsageError('name a file to read, or `-` for standard input')
  if (output !== undefined && outputFolder !== undefined) {
    throw new UsageError('give either -o or --out-dir, not both')
  }
  if (output !== undefined && inputs.length > 1) {
    throw new UsageError(`-o takes one input, not ${inputs.length}; use --out-dir for several`)
  }
  if (output !== undefined && namesFolder(output)) {
    throw new UsageError(`\`${output}\` is a folder; use --out-dir to write into it`)
  }
  if (outputFolder !== undefined && statIfPresent(outputFolder)?.isDirectory() === false) {
    throw new UsageError(`--out-dir needs a folder, and \`${outputFolder}\` is a file`)
  }
  if (inputs.includes(STANDARD_STREAM) && (inputs.length > 1 || outputFolder !== undefined)) {
    throw new UsageError('standard input has no name for its output; give it alone, with -o')
  }
}

function namesFolder(path: string): boolean {
  if (path === STANDARD_STREAM) return false
  return path.endsWith('/') || (statIfPresent(path)?.isDirectory() ?? false)
}

function chooseFormat({output, format}: Call): Format {
  const extension = parse(output ?? '').ext.toLowerCase()
  const implied = extension === '.htm' ? 'html' : FORMATS.find((name) => `.${name}` === extension)
  if (format && implied && format !== implied) {
    throw new UsageError(`--format ${format} does not agree with the name \`${output}\``)
  }
  if (extension && !implied && !format) {
    const {expected} = oneOf(FORMATS)
    throw new UsageError(`cannot write \`${extension}\` files; the format must be ${expected}`)
  }
  return format ?? implied ?? 'svg'
}

function outputFor(input: string, format: Format, {output, outputFolder}: Call): string {
  if (output !== undefined) return output
  if (input === STANDARD_STREAM) return STANDARD_STREAM
  const {dir, name} = parse(input)
  return join(outputFolder ?? dir, `${name}.${format}`)
}

function checkOutputs(jobs: readonly Job[], sources: readonly string[]): void {
  const sourceByIdentity = new Map(sources.map((path) => [identifyInput(path), path]))
  const inputByOutput = new Map<string, string>()
  for (const {input, output, format} of jobs) {
    if (output === STANDARD_STREAM) {
      if ((format !== 'png' && format !== 'pdf') || !process.stdout.isTTY) continue
      const name = format.toUpperCase()
      throw new UsageError(`a terminal cannot show a ${name}; redirect it, or name a file with -o`)
    }
    const identity = identify(output)
    const source = sourceByIdentity.get(identity)
    if (source !== undefined) {
      throw new UsageError(`writing \`${output}\` would overwrite the input \`${source}\``)
    }
    const rival = inputByOutput.get(identity)
    if (rival !== undefined) {
      throw new UsageError(`\`${rival}\` and \`${input}\` would both be written to \`${output}\``)
    }
    inputByOutput.set(identity, input)
  }
}
