import { amountIn, type Figures, type Labels, type SortedColumns } from './columns'

/** A row whose figures are the sums of some other rows. */
export interface Sum {
  row: number
  /** The rows that it sums. */
  parts: ArrayLike<number>
  /** How unlikely the match is by chance, as a number of coin tosses. */
  bits: number
  /** How many columns are sums of two figures or more. */
  columns: number
  /** Its parts are a whole block, or all the rows of a key, and not some stretch that happens to fit. */
  whole: boolean
}

/** The rows to be searched, and the column of figures whose sums are looked for. */
interface Search {
  rows: Uint32Array
  lead: Figures
  /** The lead's amount in each of the rows, or 0. */
  amounts: Float64Array
  /** Takes a row whose amount is the sum of some others. */
  found: (row: number, parts: ArrayLike<number>, whole: boolean) => void
}

/** Above this many rows, fewer columns and keys are tried. */
const LARGE = 20_000

/** How far rounding can move a sum of some figures. Counts under a hundred must add up exactly. */
const slack = ({ step }: Figures, total: number, count: number): number =>
  Math.max(
    Math.min((Math.min(step, 1) * (count + 1)) / 2, total / 100),
    step < 1 && total > 50 && total % 1 === 0 ? 0.5 : 0,
  ) +
  total * 1e-9

/**
 * The evidence that a row sums others, or null if too many columns that should add up do not. Each column that adds up
 * gives the bits of its figure, since a large figure seldom matches by chance. A mean or a rate takes a little away.
 */
function weigh(figures: Figures[], row: number, parts: ArrayLike<number>, whole: boolean): Sum | null {
  let [bits, columns, against] = [0, 0, 0]
  for (const column of figures) {
    const { amounts, codes, step, adds } = column
    const own = amounts[codes[row]]
    if (Number.isNaN(own)) continue
    let [sum, low, high, count] = [0, Infinity, -Infinity, 0]
    for (let at = 0; at < parts.length; at++) {
      const amount = amounts[codes[parts[at]]]
      if (Number.isNaN(amount)) continue
      sum += amount
      low = Math.min(low, amount)
      high = Math.max(high, amount)
      if (amount !== 0) count++
    }
    const miss = Math.abs(sum - own)
    if (miss <= slack(column, Math.abs(own), count)) {
      if (count < 2 || adds === false) continue
      columns++
      bits += Math.min(12, Math.log2(Math.max(1, Math.abs(own) / (step + 4 * miss))))
    } else if (low > high || (own === low && own === high)) continue
    else if (parts.length > 2 && Math.abs(own - sum / parts.length) <= Math.min(step, 1) / 2) bits -= 1
    else if (own < low - step || own > high + step || adds) against += adds ? 2 : 1
    // A figure among its parts may be their rate.
    else if (adds === null) bits -= 2
  }
  if (against > 0 && against >= columns) return null
  // The first of a falling series is often near the sum of the rest, but a later row is not.
  const forManyParts = columns > 1 || (columns === 1 && row > parts[0]) ? Math.min(6, 2 * (parts.length - 2)) : 0
  return { row, parts, bits: Math.max(0, bits + forManyParts - 4 * against), columns, whole }
}

/** Whether a block that starts beside `rows[own]` can end at `rows[end]`, where a label changes. `way` is -1 for up and 1 for down. */
function endsBlock(labels: Labels[], rows: Uint32Array, own: number, end: number, way: number): boolean {
  const [near, last, beyond] = [rows[own + way], rows[end], rows[end + way]]
  if (beyond === undefined || Math.abs(beyond - last) > 1) return true
  return labels.some(
    ({ codes, shape }) =>
      (codes[beyond] !== codes[last] &&
        (codes[near] === codes[last] ||
          codes[beyond] === codes[rows[own]] ||
          shape(codes[beyond]) !== shape(codes[last]))) ||
      (way < 0 && codes[near] === 0 && codes[last] !== 0),
  )
}

/** Rows that sum the rows just above them, or just below. */
function neighbourSums({ rows, lead, amounts, found }: Search, labels: Labels[]): void {
  // A running total would make every walk a long one, so the steps are rationed.
  let ration = 20 * rows.length + 1e6
  for (let own = 0; own < rows.length; own++) {
    const total = amounts[own]
    if (!(total > 0)) continue
    const least = total * 0.99 - 0.5
    const most = total * 1.01 + 0.5
    for (let way = -1; way <= 1; way += 2) {
      let sum = 0
      let tries = 0
      for (let end = own + way, count = 1; end >= 0 && end < rows.length; end += way, count++) {
        sum += amounts[end]
        if (sum > most || (--ration < 0 && count > 30)) break
        if (sum < least || count < 2 || Math.abs(sum - total) > slack(lead, total, count)) continue
        const whole = endsBlock(labels, rows, own, end, way)
        if (++tries > 30) break
        if (!whole && (tries > 3 || rows.length > LARGE)) continue
        found(rows[own], way < 0 ? rows.subarray(end, own) : rows.subarray(own + 1, end + 1), whole)
      }
    }
  }
}

/** Rows that sum all the others with the same key, wherever those stand. Such a row holds half of its group's amount. */
function keyedSums({ rows, lead, amounts, found }: Search, key: Labels[]): void {
  const size = key.reduce((product, { values }) => product * values.length, 1)
  if (size > 2e6) return
  function groupOf(row: number): number {
    let group = 0
    for (let at = 0; at < key.length; at++) group = group * key[at].values.length + key[at].codes[row]
    return group
  }
  const only = key.length === 1 ? key[0].codes : null
  const [sums, highs, counts] = [new Float64Array(size), new Float64Array(size), new Uint32Array(size)]
  for (let at = 0; at < rows.length; at++) {
    const group = only ? only[rows[at]] : groupOf(rows[at])
    const amount = amounts[at]
    sums[group] += amount
    counts[group]++
    if (amount > highs[group]) highs[group] = amount
  }
  const members = new Map<number, number[]>()
  highs.forEach((high, group) => {
    if (high > 0 && Math.abs(sums[group] - 2 * high) <= slack(lead, high, counts[group] - 1)) members.set(group, [])
  })
  if (members.size === 0) return
  for (const row of rows) members.get(groupOf(row))?.push(row)
  for (const [group, all] of members)
    for (const row of all) {
      const isOther = (other: number): boolean => other !== row
      if (amountIn(lead, row) === highs[group]) found(row, all.filter(isOther), true)
    }
}

/** Every way in which a row is the sum of others. Whether that makes it a total is decided from its label. */
export function findSums({ figures, labels }: SortedColumns, rows: Uint32Array, take: (sum: Sum) => void): void {
  const large = rows.length > LARGE
  const single = labels.filter(({ values }) => values.length < rows.length + 2).slice(0, large ? 3 : 6)
  const pairs = single.flatMap((one, at) => single.slice(at + 1).map((other) => [one, other]))
  const allButOne = single.length > 3 ? single.map((one) => single.filter((other) => other !== one)) : []
  const keys = [[], ...single.map((one) => [one]), ...(rows.length > 25 * LARGE ? [] : pairs), ...allButOne]
  function found(row: number, parts: ArrayLike<number>, whole: boolean): void {
    const sum = weigh(figures, row, parts, whole)
    if (sum) take(sum)
  }
  for (const lead of figures.filter(({ adds }) => adds !== false).slice(0, large ? 1 : 3)) {
    const search = { rows, lead, amounts: new Float64Array(rows.length), found }
    for (let at = 0; at < rows.length; at++) search.amounts[at] = amountIn(lead, rows[at]) || 0
    neighbourSums(search, labels)
    for (const key of keys) keyedSums(search, key)
  }
}
