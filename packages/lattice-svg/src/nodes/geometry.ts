/** A rectangle in pixels. */
export class Rect {
  x: number
  y: number
  width: number
  height: number

  constructor({
    x = 0,
    y = 0,
    width = 0,
    height = 0
  }: Partial<Record<'x' | 'y' | 'width' | 'height', number>> = {}) {
    this.x = x
    this.y = y
    this.width = width
    this.height = height
  }

  get right(): number {
    return this.x + this.width
  }

  get bottom(): number {
    return this.y + this.height
  }

  copy(): Rect {
    return new Rect(this)
  }
}

/** The room that a node is given, in pixels. A plain object with these fields serves as well. */
export class LayoutConstraints {
  readonly availableWidth?: number | undefined
  readonly availableHeight?: number | undefined

  constructor({availableWidth, availableHeight}: LayoutConstraints = {}) {
    this.availableWidth = checkedSize('availableWidth', availableWidth)
    this.availableHeight = checkedSize('availableHeight', availableHeight)
  }
}

function checkedSize(name: string, size: number | undefined): number | undefined {
  if (size === undefined || (Number.isFinite(size) && size >= 0)) return size
  throw new RangeError(`\`${name}\` must be a number of pixels, 0 or more, not \`${size}\``)
}
