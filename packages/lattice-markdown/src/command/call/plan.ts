// Decides every output before the first is written, so that a wrong call changes nothing.
import {join, parse} from 'node:path'
import process from 'node:process'
import {oneOf} from '../../../../../common/src/option-rules.js'
import {assetPaths} from '../files/asset-names.js'
import {identify, identifyInput, realPath, statIfPresent, whyUnreadable} from '../files/identity.js'
import {FORMATS, type Format, type Job, type Policy, STANDARD_STREAM} from '../job.js'
import type {Call} from './arguments.js'
import {findInputs, htmlOutputsIn} from './inputs.js'
import {UsageError} from './usage-error.js'

export function planJobs(call: Call, policy: Policy): Job[] {
  const format = chooseFormat(call)
  const isOutput = format === 'html' ? htmlOutputsIn(call.outputFolder) : (): boolean => false
  const {files: inputs, routeTo} = findInputs(call.inputs, isOutput)
  checkDestination(call, inputs)
  checkMode(call)
  const assets = [...assetPaths(call.settings), ...assetPaths(call.defaults)]
  if (call.config) assets.push(call.config)
  for (const path of assets) {
    const cause = whyUnreadable(path)
    if (cause) throw new UsageError(`cannot read \`${path}\`: ${cause}`)
  }

  const {syntax, settings, defaults} = call
  const taken = new Set([...inputs, ...assets].map(identifyInput))
  const jobs = inputs.map((input) => {
    const output = outputFor(input, routeTo(input), format, call)
    taken.add(realPath(output))
    return {input, output, format, syntax, settings, defaults, policy, taken}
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

function checkMode({inputs, output, settings, watch, baseFolder}: Call): void {
  const readsStream = inputs.includes(STANDARD_STREAM)
  const writesStream = output === undefined ? readsStream : output === STANDARD_STREAM
  if (watch && (readsStream || writesStream)) {
    throw new UsageError('--watch needs files, not standard input or output')
  }
  if (settings.theme === 'pair' && writesStream) {
    throw new UsageError('a pair is two files, not standard output; name them with -o')
  }
  if (baseFolder !== undefined && !statIfPresent(baseFolder)?.isDirectory()) {
    throw new UsageError(`the base folder \`${baseFolder}\` is not a folder`)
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

function outputFor(
  input: string,
  route: string,
  format: Format,
  {output, outputFolder}: Call
): string {
  if (output !== undefined) return output
  if (input === STANDARD_STREAM) return STANDARD_STREAM
  const {dir, name} = parse(outputFolder === undefined ? input : join(outputFolder, route))
  return join(dir, `${name}.${format}`)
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
