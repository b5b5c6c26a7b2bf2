export interface Options {
  /** How many grids and cells may be open at once. Default: `128`. */
  maxDepth?: number | null | undefined
  /** Also write each message to the console, for hosts that discard them. Default: `false`. */
  log?: boolean | null | undefined
}

export interface Settings {
  maxDepth: number
}

export function resolveOptions(options: Options | null | undefined): Settings {
  const unknown = Object.keys(options ?? {}).find((name) => name !== 'maxDepth' && name !== 'log')
  if (unknown !== undefined) {
    throw new TypeError(
      `remark-lattice-grid: unknown option \`${unknown}\`, expected maxDepth or log`
    )
  }
  const maxDepth = options?.maxDepth ?? 128
  if (!Number.isInteger(maxDepth) || maxDepth < 1) {
    throw new TypeError('remark-lattice-grid: option `maxDepth` must be a positive integer')
  }
  if (typeof (options?.log ?? false) !== 'boolean') {
    throw new TypeError('remark-lattice-grid: option `log` must be true or false')
  }
  return {maxDepth}
}
