// https://learn.microsoft.com/typography/opentype/spec/otff

export interface TableRecord {
  readonly offset: number
  readonly length: number
}

export interface FaceTables {
  readonly tables: ReadonlyMap<string, Uint8Array>
  readonly version?: number
}

/** Gives fewer bytes, or none, beyond the end of the file. */
export type ReadBytes = (offset: number, length: number) => Uint8Array

const COLLECTION = 'ttcf'
const SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true', COLLECTION]
const VERSION_1 = 0x10000
const HEADER_SIZE = 12
const RECORD_SIZE = 16
const MOST_FACES = 256

// These read 0 beyond the end of a table.
export function readUint8(table: Uint8Array | undefined, offset: number): number {
  return table?.[offset] ?? 0
}

export function readInt8(table: Uint8Array, offset: number): number {
  return (readUint8(table, offset) << 24) >> 24
}

export function readUint16(table: Uint8Array | undefined, offset: number): number {
  return (readUint8(table, offset) << 8) | readUint8(table, offset + 1)
}

export function readInt16(table: Uint8Array, offset: number): number {
  return (readUint16(table, offset) << 16) >> 16
}

export function readUint32(table: Uint8Array, offset: number): number {
  return readUint16(table, offset) * 0x10000 + readUint16(table, offset + 2)
}

export function readTag(table: Uint8Array, offset: number): string {
  return String.fromCharCode(...table.subarray(offset, offset + 4))
}

/** The tables of each face of a font or a collection; no face if it is neither. */
export function readDirectories(read: ReadBytes): Map<string, TableRecord>[] {
  const header = read(0, HEADER_SIZE)
  const signature = readTag(header, 0)
  if (!SIGNATURES.includes(signature)) return []
  if (signature !== COLLECTION) return [readDirectory(read, 0)]
  const count = Math.min(readUint32(header, 8), MOST_FACES)
  const offsets = read(HEADER_SIZE, 4 * count)
  return Array.from({length: count}, (_, face) =>
    readDirectory(read, readUint32(offsets, 4 * face))
  )
}

function readDirectory(read: ReadBytes, start: number): Map<string, TableRecord> {
  const count = readUint16(read(start, HEADER_SIZE), 4)
  const records = read(start + HEADER_SIZE, count * RECORD_SIZE)
  const tables = new Map<string, TableRecord>()
  for (let at = 0; at + RECORD_SIZE <= records.length; at += RECORD_SIZE) {
    const record = {offset: readUint32(records, at + 8), length: readUint32(records, at + 12)}
    tables.set(readTag(records, at), record)
  }
  return tables
}

/** A font of one face, or a collection. It has no checksums, which HarfBuzz does not read. */
export function joinFaces(faces: readonly FaceTables[]): Uint8Array {
  const isCollection = faces.length > 1
  const directorySize = ({tables}: FaceTables): number => HEADER_SIZE + tables.size * RECORD_SIZE
  let start = isCollection ? HEADER_SIZE + 4 * faces.length : 0
  let size = faces.reduce((sum, face) => sum + directorySize(face), start)
  const offsets = new Map<Uint8Array, number>()
  for (const table of new Set(faces.flatMap(({tables}) => [...tables.values()]))) {
    offsets.set(table, size)
    size += Math.ceil(table.length / 4) * 4
  }

  const font = new Uint8Array(size)
  const view = new DataView(font.buffer)
  const write = (offset: number, values: readonly number[]): void => {
    for (const [index, value] of values.entries()) view.setUint32(offset + 4 * index, value)
  }
  if (isCollection) write(0, [tagValue(COLLECTION), VERSION_1, faces.length])
  for (const [index, face] of faces.entries()) {
    if (isCollection) write(HEADER_SIZE + 4 * index, [start])
    const records = [...face.tables]
      .sort(([first], [second]) => (first < second ? -1 : 1))
      .flatMap(([tag, table]) => [tagValue(tag), 0, offsets.get(table) ?? 0, table.length])
    write(start, [face.version ?? VERSION_1, face.tables.size << 16, 0, ...records])
    start += directorySize(face)
  }
  for (const [table, offset] of offsets) font.set(table, offset)
  return font
}

export function tagValue(tag: string): number {
  return [...tag.padEnd(4)].reduce((value, letter) => value * 0x100 + letter.charCodeAt(0), 0)
}
