export function sum(values: readonly number[]): number {
  let total = 0
  for (const value of values) total += value
  return total
}

export function sumOf<Item>(items: readonly Item[], value: (item: Item, index: number) => number): number {
  let total = 0
  for (let index = 0; index < items.length; index++) total += value(items[index], index)
  return total
}

export const mean = (values: readonly number[]): number => sum(values) / values.length
export const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity)
export const smallest = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity)
export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value))
export const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value : null)

export function indices(count: number): number[] {
  const all: number[] = []
  for (let index = 0; index + 1 <= count; index++) all.push(index)
  return all
}

/** The change from each value to the next. */
export const differences = (values: readonly number[]): number[] =>
  values.slice(1).map((value, at) => value - values[at])

/** Evenly spaced values that include both ends. */
export const spaced = (from: number, to: number, count: number): number[] =>
  indices(count).map((index) => from + ((to - from) * index) / (count - 1))

/** Quantiles without interpolation: each is a member of the sample, so infinite members need no special care. */
export function quantiles(values: ArrayLike<number>, probabilities: readonly number[]): number[] {
  const sorted = new Float64Array(values).sort()
  return probabilities.map((p) => sorted[clamp(Math.ceil(p * sorted.length - 1e-9) - 1, 0, sorted.length - 1)])
}

export const median = (values: ArrayLike<number>): number => quantiles(values, [0.5])[0]

/** The median absolute deviation, scaled to estimate a normal standard deviation. */
export function robustDeviation(values: readonly number[]): number {
  const centre = median(values)
  return 1.4826 * median(values.map((value) => Math.abs(value - centre)))
}

export function standardDeviation(values: readonly number[]): number {
  const centre = mean(values)
  return Math.sqrt(sumOf(values, (value) => (value - centre) ** 2) / (values.length - 1))
}

/** The share of the variation about the mean that the fitted values explain; 0 if they do worse than the mean. */
export function explainedShare(observed: readonly number[], fitted: readonly number[]): number {
  const centre = mean(observed)
  const total = sumOf(observed, (value) => (value - centre) ** 2)
  return total > 0 ? Math.max(0, 1 - sumOf(observed, (value, index) => (value - fitted[index]) ** 2) / total) : 0
}

/** Cuts a number to three significant digits, so that an advised catch is never shown as more than it is. */
export function roundDown(value: number): number {
  if (!(value > 0)) return 0
  const step = 10 ** (Math.floor(Math.log10(value)) - 2)
  return Number((Math.floor(value / step + 1e-9) * step).toPrecision(3))
}

/** A result of decimal arithmetic without the error that binary fractions leave in it: 0.3 for 0.1 + 0.2. */
export const toTwelveDigits = (value: number): number => Number(value.toPrecision(12))
