export interface Options {
  /** How many grids and cells may be open at once. Default: `128`. */
  maxDepth?: number | null | undefined
}

export interface Settings {
  maxDepth: number
}

export function resolveOptions(options: Options | null | undefined): Settings {
  const unknown = Object.keys(options ?? {}).find((name) => name !== 'maxDepth')
  if (unknown !== undefined) {
    throw new TypeError(`remark-lattice-grid: unknown option \`${unknown}\`, expected maxDepth`)
  }
  const maxDepth = options?.maxDepth ?? 128
  if (!Number.isInteger(maxDepth) || maxDepth < 1) {
    throw new TypeError('remark-lattice-grid: option `maxDepth` must be a positive integer')
  }
  return {maxDepth}
}
