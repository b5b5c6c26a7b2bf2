import {nonNegative, numberList} from './numbers.js'

export interface ArcOptions {
  /** The vertical radius, if it differs from the horizontal one. */
  readonly radiusY?: number | undefined
  /** Degrees by which the ellipse is turned. */
  readonly rotation?: number | undefined
  /** Whether to take the longer way round. Default: `false`. */
  readonly large?: boolean | undefined
  /** Default: `true`. */
  readonly clockwise?: boolean | undefined
}

/** Builds path data, which is its string. */
export class PathBuilder {
  #data = ''

  moveTo(x: number, y: number): this {
    this.#data += `M${numberList([x, y])}`
    return this
  }

  lineTo(x: number, y: number): this {
    return this.#draw('L', [x, y])
  }

  /** A cubic Bézier curve, by its two control points and its end. */
  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    return this.#draw('C', [x1, y1, x2, y2, x, y])
  }

  quadraticTo(x1: number, y1: number, x: number, y: number): this {
    return this.#draw('Q', [x1, y1, x, y])
  }

  /** An arc from the current point to the given one. */
  arcTo(x: number, y: number, radius: number, options: ArcOptions = {}): this {
    const {radiusY = radius, rotation = 0, large = false, clockwise = true} = options
    const radii = [nonNegative(radius, 'A radius'), nonNegative(radiusY, 'A radius')]
    return this.#draw('A', [...radii, rotation, Number(large), Number(clockwise), x, y])
  }

  /** An arc about a centre, joined to the path so far. Degrees run clockwise from the x axis. */
  arc(cx: number, cy: number, radius: number, from: number, to: number): this {
    const at = (degrees: number): [number, number] => {
      const radians = (degrees * Math.PI) / 180
      return [cx + radius * Math.cos(radians), cy + radius * Math.sin(radians)]
    }
    if (this.#data === '') this.moveTo(...at(from))
    else this.lineTo(...at(from))

    const sweep = Math.max(-360, Math.min(360, to - from))
    // An arc whose ends meet draws nothing, so a long one is drawn in halves.
    const shares = Math.abs(sweep) > 180 ? [0.5, 1] : [1]
    for (const share of shares) {
      this.arcTo(...at(from + sweep * share), radius, {clockwise: sweep > 0})
    }
    return this
  }

  close(): this {
    return this.#draw('Z', [])
  }

  toString(): string {
    return this.#data
  }

  #draw(command: string, values: readonly number[]): this {
    if (this.#data === '') throw new TypeError('A path must start with `moveTo` or `arc`')
    this.#data += command + numberList(values)
    return this
  }
}
