export type DecimalMark = '.' | ','

// Thousands marks stand every three digits, or every two above a thousand as in India.
const grouped = (mark: string): string =>
  `[1-9]\\d{0,2}(?:[${mark}]\\d{3})+|[1-9]\\d?(?:[${mark}]\\d\\d)+[${mark}]\\d{3}`
const SPACES = " \u00a0\u202f\u2009'’"
const pattern = (decimal: string, thousands: string): RegExp =>
  new RegExp(
    `^([-+−]?)(\\d*|${grouped(thousands)}|${grouped(SPACES)})(?:[${decimal}](\\d*))?(?:e([-+]?\\d{1,3}))?$`,
    'i',
  )
/** Numbers that are already spelled as they are stored. */
const PLAIN: Record<DecimalMark, RegExp> = { '.': /^-?\d+(\.\d+)?$/, ',': /^-?\d+$/ }
const PATTERNS: Record<DecimalMark, RegExp> = { '.': pattern('.', ','), ',': pattern(',', '.') }

/** Full-width digits, letters and signs, as East Asian keyboards type them, in their usual forms. */
export const halfWidth = (text: string): string =>
  text.replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))

/** Respells a number as it is stored ("1 234,50" as "1234.50"), or gives null if it is no number with this decimal mark. */
export function parseNumber(text: string, decimal: DecimalMark): string | null {
  if (PLAIN[decimal].test(text)) return text
  const match = PATTERNS[decimal].exec(halfWidth(text))
  if (!match) return null
  const [, sign, whole, fraction, exponent] = match
  if (!whole && !fraction) return null
  const digits = (whole.replace(/\D/g, '') || '0') + (fraction ? `.${fraction}` : '') + (exponent ? `e${exponent}` : '')
  return sign && sign !== '+' ? `-${digits}` : digits
}

/** The decimal mark that a cell proves; `either` for such as "1,234"; null if it has no mark or is no number. */
export function decimalEvidence(text: string): DecimalMark | 'either' | null {
  if (/^-?\d+\.(\d\d?|\d{4,})$/.test(text)) return '.'
  if (!/[.,．，]/.test(text)) return null
  const point = parseNumber(text, '.') !== null
  const comma = parseNumber(text, ',') !== null
  if (point && comma) return 'either'
  return point ? '.' : comma ? ',' : null
}

/** The decimal mark that more of some cells prove, if either. */
export function provenMark(cells: string[]): DecimalMark | null {
  let lead = 0
  for (const cell of cells) {
    const evidence = decimalEvidence(cell)
    lead += evidence === '.' ? 1 : evidence === ',' ? -1 : 0
  }
  return lead > 0 ? '.' : lead < 0 ? ',' : null
}
