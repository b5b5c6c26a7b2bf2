import {readTag} from '../fonts/sfnt.js'

/** Reads the data types of WOFF2 one after another, and throws at the end of the bytes. */
export class Reader {
  #offset = 0

  constructor(private readonly source: Uint8Array) {}

  bytes(length: number): Uint8Array {
    const bytes = this.source.subarray(this.#offset, this.#offset + length)
    if (bytes.length < length) throw new RangeError('The data ends early')
    this.#offset += length
    return bytes
  }

  tag(): string {
    return readTag(this.bytes(4), 0)
  }

  uint8(): number {
    const byte = this.source[this.#offset++]
    if (byte === undefined) throw new RangeError('The data ends early')
    return byte
  }

  uint16(): number {
    return this.uint8() * 0x100 + this.uint8()
  }

  uint32(): number {
    return this.uint16() * 0x10000 + this.uint16()
  }

  /** https://www.w3.org/TR/WOFF2/#255UInt16 */
  packedUint16(): number {
    const code = this.uint8()
    if (code === 253) return this.uint16()
    return code < 253 ? code : this.uint8() + (code === 255 ? 253 : 506)
  }

  /** https://www.w3.org/TR/WOFF2/#UIntBase128 */
  base128(): number {
    for (let value = 0, count = 0; count < 5; count++) {
      const byte = this.uint8()
      value = value * 0x80 + (byte & 0x7f)
      if (byte < 0x80) return value
    }
    throw new RangeError('A number has over five bytes')
  }
}

/** Throws rather than write beyond its size. */
export class Writer {
  length = 0
  readonly #view: DataView

  constructor(size: number) {
    this.#view = new DataView(new ArrayBuffer(size))
  }

  get written(): Uint8Array {
    return new Uint8Array(this.#view.buffer, 0, this.length)
  }

  uint8(value: number): void {
    this.#view.setUint8(this.length++, value)
  }

  uint16(value: number): void {
    this.uint8(value >> 8)
    this.uint8(value)
  }

  bytes(bytes: Iterable<number>): void {
    for (const byte of bytes) this.uint8(byte)
  }
}
