// Numbers as Intl writes them for Canada. Intl itself takes longer to start than a small fit does, so a test compares the two.
import type { Language } from './message'

/** `short` has three significant digits; `measured` is the same but keeps whole numbers whole; `exact` shows data as given; `plain` has no thousands marks. */
export type NumberFormat = 'short' | 'measured' | 'exact' | 'plain' | 'percent' | 'change' | 'fixed'

const MARKS = {
  en: { decimal: '.', thousands: ',', percent: '%' },
  fr: { decimal: ',', thousands: '\u00a0', percent: '\u00a0%' },
}

/** The decimal places to round to, for a number with so many digits before its point. Fewer than none rounds to tens and so on. */
function placesFor(format: NumberFormat, whole: number, size: number): number {
  switch (format) {
    case 'short':
      return 3 - whole
    case 'plain':
      return 15 - whole
    case 'measured':
    case 'exact':
      return Math.max(0, (format === 'exact' ? 6 : 3) - whole)
    case 'fixed':
      return 2
    default:
      // A level of 97.5% or a share of 0.4% would be misstated as a whole number.
      return Number(format === 'percent' && (size < 0.01 || (size > 0.97 && size < 1)))
  }
}

/** The figures before and after the point of 0.`digits` × 10^`whole`, with a half rounded up. */
function rounded(digits: string, whole: number, places: number): [string, string] {
  const kept = whole + places
  const units = BigInt(kept < 0 ? 0 : digits.slice(0, kept).padEnd(kept, '0')) + BigInt(digits[kept] >= '5')
  if (places <= 0) return [String(units * 10n ** BigInt(-places)), '']
  const text = String(units).padStart(places + 1, '0')
  return [text.slice(0, -places), text.slice(-places)]
}

export function formatNumber(value: number, format: NumberFormat, language: Language): string {
  const { decimal, thousands, percent } = MARKS[language]
  const size = Math.abs(value)
  const isShare = format === 'percent' || format === 'change'
  const sign = value < 0 ? '-' : format === 'change' && value > 0 ? '+' : ''
  const unit = isShare ? percent : ''
  if (!Number.isFinite(value)) return `${sign}${Number.isNaN(value) ? 'NaN' : '∞'}${unit}`
  const [mantissa, exponent] = size.toExponential().split('e')
  if (format === 'short' && size > 0 && (size < 1e-7 || size >= 1e15)) {
    const lead = formatNumber(Number(mantissa), format, language)
    return lead === '10' ? `${sign}1E${Number(exponent) + 1}` : `${sign}${lead}E${Number(exponent)}`
  }
  const whole = Number(exponent) + (isShare ? 3 : 1)
  const [before, after] = rounded(mantissa.replace('.', ''), whole, placesFor(format, whole, size))
  const fraction = format === 'fixed' ? after : after.replace(/0+$/, '')
  const text =
    (format === 'plain' ? before : before.replace(/\B(?=(\d{3})+$)/g, thousands)) + (fraction && decimal + fraction)
  return (/[1-9]/.test(text) ? sign : '') + text + unit
}
