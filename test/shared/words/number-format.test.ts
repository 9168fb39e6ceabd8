import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatNumber } from '#shared/words/number-format'

const AS_INTL = {
  short: (size) => ({
    maximumSignificantDigits: 3,
    ...(size > 0 && (size < 1e-7 || size >= 1e15) && { notation: 'scientific' }),
  }),
  measured: () => ({ maximumSignificantDigits: 3, maximumFractionDigits: 0, roundingPriority: 'morePrecision' }),
  exact: () => ({ maximumSignificantDigits: 6, maximumFractionDigits: 0, roundingPriority: 'morePrecision' }),
  plain: () => ({ maximumSignificantDigits: 15, useGrouping: false }),
  percent: (size) => ({ style: 'percent', maximumFractionDigits: Number(size < 0.01 || (size > 0.97 && size < 1)) }),
  change: () => ({ style: 'percent', maximumFractionDigits: 0, signDisplay: 'exceptZero' }),
  fixed: () => ({ minimumFractionDigits: 2, maximumFractionDigits: 2 }),
}

const halves = fc
  .tuple(fc.integer({ min: -20_000, max: 20_000 }), fc.integer({ min: -12, max: 16 }))
  .map(([digits, power]) => Number(`${digits}5e${power}`))
const edges = fc.constantFrom(0, -0, 999.5, 0.9995, 9.996e15, -0.004, 1.005, Infinity, -Infinity, NaN)

test.each(Object.keys(AS_INTL))('the format %s writes what Intl does, in both languages', (format) => {
  const sameAsIntl = fc.property(
    fc.oneof(fc.double(), halves, edges),
    fc.constantFrom('en', 'fr'),
    (value, language) => {
      const options = { signDisplay: 'negative', ...AS_INTL[format](Math.abs(value)) }
      expect(formatNumber(value, format, language)).toBe(new Intl.NumberFormat(`${language}-CA`, options).format(value))
    },
  )
  fc.assert(sameAsIntl, { numRuns: 3000 })
})
