import { Refusal } from '#shared/messages/message'
import { indices } from '#shared/numerics/summaries'
import { findHeader } from './find-header'
import { gridRow, type Grid } from './grid'
import { scanDelimited } from './scan-delimited'

/** Among equals the earlier wins: a comma may be a decimal mark, and a space part of a name. */
const SEPARATORS = ['\t', ';', '|', ',', ':', ' ']

/** How well a separator splits the start of a file: the rows that fit under a header of two or more cells. */
function fitness(sample: Buffer, separator: string): number {
  let grid: Grid
  try {
    grid = scanDelimited(sample, separator)
  } catch (error) {
    if (error instanceof Refusal) return 0
    throw error
  }
  const header = findHeader(grid)
  if (!header) return 0
  const widthOf = (row: number): number => gridRow(grid, row).findLastIndex((cell) => cell !== '') + 1
  const width = widthOf(header.last ?? header.data)
  const body = indices(grid.lines.length).slice(header.data)
  const fitting = body.filter((row) => widthOf(row) > 1 && widthOf(row) <= width + 1).length
  return width > 1 ? fitting * (separator === ' ' || separator === ':' ? 0.4 : separator === ',' ? 0.7 : 1) : 0
}

/** Reads delimited text, finding its separator unless it is given or declared in Excel's way, as "sep=;". */
export function readText(bytes: Buffer, chosen?: string): { grid: Grid; separator: string } {
  const declared = /^"?sep=(.)"?[^\r\n]*(\r\n|\r|\n)/i.exec(bytes.subarray(0, 200).toString('latin1'))
  const body = bytes.subarray(declared?.[0].length ?? 0)
  // Lines of comment are prose, and say nothing of the separator.
  const comments = /^(#[# ][^\r\n]*[\r\n]+)*/.exec(body.toString('latin1', 0, 32_768))?.[0].length ?? 0
  const head = body.subarray(comments, comments + 32_768)
  const cut =
    comments + head.length < body.length
      ? head.subarray(0, Math.max(head.lastIndexOf(10), head.lastIndexOf(13)) + 1)
      : head
  // A cut inside a quoted cell must not count against the true separator.
  const sample =
    cut.filter((byte) => byte === 34).length % 2 === 1 && comments + head.length < body.length
      ? cut.subarray(0, cut.lastIndexOf(34))
      : cut
  function best(): string {
    const scores = SEPARATORS.map((separator) => (sample.includes(separator) ? fitness(sample, separator) : 0))
    const top = Math.max(...scores)
    return top > 0
      ? SEPARATORS[scores.indexOf(top)]
      : (SEPARATORS.slice(0, 4).find((separator) => sample.includes(separator)) ?? '\t')
  }
  const separator = chosen ?? declared?.[1] ?? best()
  return { grid: scanDelimited(body, separator, declared ? 2 : 1), separator }
}
