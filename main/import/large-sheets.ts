// The workbook library builds an object for every cell, which is most of the time and memory of a large sheet. So the
// cells of a large, plain sheet are read here, and the library is given the workbook with one cell for each style in their place.
import { inflateRawSync } from 'node:zlib'
import { unzipSync, zipSync, type UnzipFileInfo } from 'fflate'
import type * as xlsx from 'xlsx'
import type { Progress } from '#shared/maths/progress'

/** A sheet of fewer bytes is left to the library. */
const LARGE = 1e6
/** Strings this short are freed at once, where long ones wait for a full collection. */
const PIECE = 30_000
const MARK = 'fishdown:large-sheet:'
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
const CELL =
  /<c r="([A-Z]+)(\d+)"(?: s="(\d+)")?(?: t="(\w+)")?(?: s="(\d+)")?(?:\/>|>(?:(?:<f\b[^>]*\/>|<f\b[^>]*>[^<]*<\/f>)?<v(?: xml:space="preserve")?>([^<]+)<\/v>|<is><t(?: xml:space="preserve")?>([^<]*)<\/t><\/is>)?<\/c>)|<c[\s>/]/g

export type CellVisitor = (row: number, column: number, cell: xlsx.CellObject) => void

export interface LargeSheet {
  hiddenRows: number[]
  /** `model` is the sheet as the library read it, and `strings` the workbook's shared strings. */
  visit: (model: xlsx.WorkSheet, strings: readonly { t: string }[], visitor: CellVisitor, progress?: Progress) => void
}

type Part = Pick<UnzipFileInfo, 'name' | 'originalSize'>

/** Thrown on a cell that only the library knows, such as a formula with no value. */
class NotPlain extends Error {}

const unescaped = (text: string): string =>
  text.replace(/&(?:#x([\da-f]+)|#(\d+)|(\w+));|_x([\da-f]{4})_/gi, (whole, hex, decimal, name, control) =>
    name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(decimal ? Number(decimal) : parseInt(hex ?? control, 16)),
  )

function columnOf(letters: string): number {
  let column = 0
  for (let at = 0; at < letters.length; at++) column = 26 * column + letters.charCodeAt(at) - 64
  return column - 1
}

/** The text in pieces that end with a row, so that it is never held whole as a string. */
function* pieces(data: Buffer, progress?: Progress): Generator<string> {
  for (let from = 0; from < data.length;) {
    const end = data.indexOf('</row>', from + PIECE)
    progress?.(from / data.length)
    yield data.toString('utf8', from, (from = end < 0 ? data.length : end))
  }
}

function largeSheet(data: Buffer): LargeSheet {
  const hiddenRows: number[] = []
  for (const text of data.includes(' hidden=') ? pieces(data) : [])
    for (const [tag] of text.matchAll(/<row [^>]*hidden="(?:1|true)"[^>]*>/g))
      hiddenRows.push(Number(/ r="(\d+)"/.exec(tag)?.[1]) - 1)
  return {
    hiddenRows,
    visit(model, strings, visitor, progress) {
      const formats = (model['!data'] ?? []).slice(1).map(([cell]) => cell.z)
      // A reading that was abandoned leaves the pattern part of the way through its text.
      CELL.lastIndex = 0
      for (const text of pieces(data, progress)) {
        for (let match = CELL.exec(text); match; match = CELL.exec(text)) {
          const value = match[6] ?? match[7]
          const type = match[4] ?? 'n'
          if (match[1] === undefined || type === 'd') throw new NotPlain()
          if (!value) continue
          const cell: xlsx.CellObject =
            type === 'n'
              ? { t: 'n', v: Number(value), z: formats[Number(match[3] ?? match[5] ?? 0)] }
              : type === 's'
                ? { t: 's', v: strings[Number(value)]?.t }
                : { t: type === 'e' ? 'e' : 's', v: type === 'b' ? value === '1' : unescaped(value) }
          visitor(Number(match[2]) - 1, columnOf(match[1]), cell)
        }
      }
    },
  }
}

/** A part of a zip file. Node's own inflation is several times as fast as the library's. */
function unzipped(bytes: Buffer, { name, originalSize }: Part): Buffer {
  const header = Buffer.from(name)
  for (let at = bytes.indexOf(header); at >= 30; at = bytes.indexOf(header, at + 1)) {
    const isEntry = bytes.readUInt32LE(at - 30) === 0x04034b50 && bytes.readUInt16LE(at - 4) === header.length
    if (isEntry && bytes.readUInt16LE(at - 22) === 8)
      return inflateRawSync(bytes.subarray(at + header.length + bytes.readUInt16LE(at - 2)), {
        maxOutputLength: 5e8,
        chunkSize: Math.min(5e8, originalSize) + 1,
      })
  }
  throw new NotPlain()
}

/**
 * The workbook without the cells of its large sheets, and a way to find each of those from the sheet that is left. Null
 * if it has none.
 */
export function withoutLargeSheets(
  bytes: Buffer,
): { bytes: Buffer; of: (sheet: xlsx.WorkSheet) => LargeSheet | undefined } | null {
  const isLarge = ({ name, originalSize }: Part): boolean =>
    /^xl\/worksheets\/[^/]+\.xml$/.test(name) && originalSize > LARGE
  const large: Part[] = []
  unzipSync(bytes, { filter: (part) => (isLarge(part) && large.push(part), false) })
  if (large.length === 0) return null
  const parts: Record<string, Uint8Array> = unzipSync(bytes, { filter: (part) => !isLarge(part) })
  const styles =
    /<cellXfs[^]*?<\/cellXfs>/.exec(Buffer.from(parts['xl/styles.xml'] ?? []).toString())?.[0].match(/<xf[\s/>]/g)
      ?.length ?? 1
  const sheets = large.map((part, at) => {
    const xml = unzipped(bytes, part)
    const [from, to] = [xml.indexOf('<sheetData>'), xml.lastIndexOf('</sheetData>')]
    if (from < 0 || to < 0) throw new NotPlain()
    const rows = Array.from(
      { length: styles },
      (_, style) => `<row r="${style + 2}"><c r="A${style + 2}" s="${style}"><v>1</v></c></row>`,
    )
    const mark = `<sheetData><row r="1"><c r="A1" t="inlineStr"><is><t>${MARK}${at}</t></is></c></row>`
    parts[part.name] = Buffer.concat([xml.subarray(0, from), Buffer.from(mark + rows.join('')), xml.subarray(to)])
    return largeSheet(xml.subarray(from, to))
  })
  return {
    bytes: Buffer.from(zipSync(parts, { level: 0 })),
    of: (sheet) => sheets.find((_, at) => sheet['!data']?.[0]?.[0]?.v === MARK + at),
  }
}
