// https://www.w3.org/Graphics/GIF/spec-gif89a.txt, appendix F

const WIDEST_CODE = 12

/**
 * Whether each LZW code of a frame is in the table when it is used, which takes only the table's
 * size to tell. `data` is the least code size, and then blocks that each start with their length.
 */
export function holdsValidCodes(data: Uint8Array): boolean {
  const leastWidth = data[0] ?? 0
  if (leastWidth >= WIDEST_CODE) return false
  const clear = 1 << leastWidth
  const end = clear + 1
  let highest = end
  let width = leastWidth + 1
  let bits = 0
  let bitCount = 0
  let nextBlock = 1
  for (let offset = 1; offset < data.length; offset++) {
    const byte = data[offset] ?? 0
    if (offset === nextBlock) {
      nextBlock += 1 + byte
      continue
    }
    bits |= byte << bitCount
    bitCount += 8
    while (bitCount >= width) {
      const code = bits & ((1 << width) - 1)
      bits >>= width
      bitCount -= width
      if (code === end) return true
      if (code > highest) return false
      highest = code === clear ? end : highest + 1
      if (code === clear) width = leastWidth + 1
      else if (highest >= 1 << width && width < WIDEST_CODE) width++
    }
  }
  return true
}
