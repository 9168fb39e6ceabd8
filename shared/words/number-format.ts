import type { Language } from './message'

/** `short` has three significant digits; `measured` is the same but keeps whole numbers whole; `exact` shows data as given; `plain` has no thousands marks. */
export type NumberFormat = 'short' | 'measured' | 'exact' | 'plain' | 'percent' | 'change' | 'fixed'

const OPTIONS: Record<NumberFormat | 'tiny' | 'smallPercent', Intl.NumberFormatOptions> = {
  short: { maximumSignificantDigits: 3 },
  tiny: { maximumSignificantDigits: 3, notation: 'scientific' },
  measured: { maximumSignificantDigits: 3, maximumFractionDigits: 0, roundingPriority: 'morePrecision' },
  exact: { maximumSignificantDigits: 6, maximumFractionDigits: 0, roundingPriority: 'morePrecision' },
  plain: { maximumSignificantDigits: 15, useGrouping: false },
  percent: { style: 'percent', maximumFractionDigits: 0 },
  change: { style: 'percent', maximumFractionDigits: 0, signDisplay: 'exceptZero' },
  smallPercent: { style: 'percent', maximumFractionDigits: 1 },
  fixed: { minimumFractionDigits: 2, maximumFractionDigits: 2 },
}

const formatters = new Map<string, Intl.NumberFormat>()

function styleOf(value: number, format: NumberFormat): keyof typeof OPTIONS {
  const size = Math.abs(value)
  if (format === 'short' && size > 0 && (size < 1e-7 || size >= 1e15)) return 'tiny'
  // A level of 97.5% or a share of 0.4% would be misstated as a whole number.
  if (format === 'percent' && (size < 0.01 || (size > 0.97 && size < 1))) return 'smallPercent'
  return format
}

export function formatNumber(value: number, format: NumberFormat, language: Language): string {
  const style = styleOf(value, format)
  let formatter = formatters.get(language + style)
  if (!formatter) {
    formatter = new Intl.NumberFormat(`${language}-CA`, { signDisplay: 'negative', ...OPTIONS[style] })
    formatters.set(language + style, formatter)
  }
  return formatter.format(value)
}
