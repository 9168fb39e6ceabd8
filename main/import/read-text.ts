import { indices } from '#shared/maths/summaries'
import { findHeader } from '#shared/reading/shaping/find-header'
import { gridRow, type Grid } from '#shared/reading/shaping/grid'
import { Refusal } from '#shared/words/message'
import { QUOTE } from './column-builder'
import { scanDelimited } from './scan-delimited'

/** Among equals the earlier wins: a comma may be a decimal mark, and a space part of a name. */
const SEPARATORS = ['\t', ';', '|', ',', ':', ' ']
const SAMPLE_BYTES = 32_768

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

/** The start of a file, in whole lines and without the opening lines of comment, which say nothing of the separator. */
function sampleOf(bytes: Buffer): Buffer {
  const comments = /^(#[# ][^\r\n]*[\r\n]+)*/.exec(bytes.toString('latin1', 0, SAMPLE_BYTES))?.[0].length ?? 0
  const head = bytes.subarray(comments, comments + SAMPLE_BYTES)
  if (comments + head.length === bytes.length) return head
  const lines = head.subarray(0, Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1)
  // A cut inside a quoted cell must not count against the true separator.
  return lines.filter((byte) => byte === QUOTE).length % 2 === 1 ? lines.subarray(0, lines.lastIndexOf(QUOTE)) : lines
}

function likelySeparator(sample: Buffer): string {
  const present = SEPARATORS.filter((separator) => sample.includes(separator))
  const scores = present.map((separator) => fitness(sample, separator))
  const top = Math.max(...scores)
  return top > 0 ? present[scores.indexOf(top)] : (present.find((separator) => !': '.includes(separator)) ?? '\t')
}

/** Reads delimited text, finding its separator unless it is given or declared in Excel's way, as "sep=;". */
export function readText(bytes: Buffer, chosen?: string): { grid: Grid; separator: string } {
  const declared = /^"?sep=(.)"?[^\r\n]*(\r\n|\r|\n)/i.exec(bytes.subarray(0, 200).toString('latin1'))
  const body = bytes.subarray(declared?.[0].length ?? 0)
  const separator = chosen ?? declared?.[1] ?? likelySeparator(sampleOf(body))
  return { grid: scanDelimited(body, separator, declared ? 2 : 1), separator }
}
