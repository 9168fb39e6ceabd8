import { isNumber } from './cells'

export type PositionFormat = 'degrees' | 'ddmm.mm' | 'ddmmmm'

const SPELLED =
  /^([NSEWO])?\s*(-?)(\d+(?:[.,]\d+)?)\s*(?:[°º: ]\s*(?:(\d+(?:[.,]\d+)?)\s*(?:['′’: ]\s*(?:(\d+(?:[.,]\d+)?)\s*["″]?)?)?)?)?\s*([NSEWO])?$/i

/** The packed format that a typical latitude or longitude of this size must be in. */
export const formatBySize = (size: number, limit: number): PositionFormat =>
  size <= 2 * limit ? 'degrees' : size <= limit * 100 ? 'ddmm.mm' : 'ddmmmm'

/** Whether a cell states its hemisphere, by a sign or a letter. */
export const isSigned = (cell: string): boolean => /^-|^[NSEWO]|[NSEWO]$/i.test(cell)

function unpack(value: number, format: PositionFormat): number {
  if (format === 'degrees') return value
  const packed = format === 'ddmmmm' ? value / 100 : value
  const minutes = packed % 100
  return minutes < 60 ? Math.floor(packed / 100) + minutes / 60 : NaN
}

/**
 * Decimal degrees, north and east positive, or NaN. `limit` is 90 for a latitude and 180 for a longitude, and
 * `unsignedSign` is the hemisphere of a cell that names none.
 */
export function parsePosition(cell: string, format: PositionFormat, limit: number, unsignedSign: 1 | -1): number {
  let size: number
  let negative = cell.startsWith('-')
  if (isNumber(cell)) size = unpack(Math.abs(Number(cell)), format)
  else {
    const match = SPELLED.exec(cell)
    if (!match) return NaN
    const [degrees, minutes, seconds] = match.slice(3, 6).map((part) => Number(part?.replace(',', '.') ?? 0))
    if (minutes >= 60 || seconds >= 60) return NaN
    size = match[4] === undefined ? unpack(degrees, format) : degrees + minutes / 60 + seconds / 3600
    negative ||= /[SWO]/i.test(match[1] ?? match[6] ?? '')
  }
  // Longitudes are also counted eastwards to 360.
  if (limit === 180 && size > 180 && size <= 360 && !isSigned(cell)) return size - 360
  if (!(size <= limit)) return NaN
  return size * (negative ? -1 : isSigned(cell) ? 1 : unsignedSign)
}
