import type { Figures, Labels } from './columns'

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

/** Above this many rows, fewer columns and keys are tried. */
const LARGE = 20_000

/** How far rounding can move a sum of some figures. Counts under a hundred must add up exactly. */
const slack = ({ step }: Figures, total: number, count: number): number =>
  Math.max(
    Math.min((Math.min(step, 1) * (count + 1)) / 2, total / 100),
    step < 1 && total > 50 && total % 1 === 0 ? 0.5 : 0,
  ) +
  total * 1e-9

/** The evidence that a row sums others, or null if a column that should add up does not. */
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
  const many = columns > 1 || (columns === 1 && row > parts[0]) ? Math.min(6, 2 * (parts.length - 2)) : 0
  return { row, parts, bits: Math.max(0, bits + many - 4 * against), columns, whole }
}

/** Whether a block that starts beside `rows[own]` can end at `rows[end]`, going in the given direction. */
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
function neighbourSums(
  figures: Figures[],
  labels: Labels[],
  rows: Uint32Array,
  lead: Figures,
  amounts: Float64Array,
  found: (sum: Sum) => void,
): void {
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
        const weighed = weigh(
          figures,
          rows[own],
          way < 0 ? rows.subarray(end, own) : rows.subarray(own + 1, end + 1),
          whole,
        )
        if (weighed) found(weighed)
      }
    }
  }
}

/** Rows that sum all the others with the same key, wherever those stand. */
function keyedSums(
  figures: Figures[],
  key: Labels[],
  rows: Uint32Array,
  lead: Figures,
  inTurn: Float64Array,
  found: (sum: Sum) => void,
): void {
  const size = key.reduce((product, { values }) => product * values.length, 1)
  if (size > 2e6) return
  function groupOf(row: number): number {
    let group = 0
    for (let at = 0; at < key.length; at++) group = group * key[at].values.length + key[at].codes[row]
    return group
  }
  const { amounts, codes } = lead
  const only = key.length === 1 ? key[0].codes : null
  const [sums, highs, counts] = [new Float64Array(size), new Float64Array(size), new Uint32Array(size)]
  for (let at = 0; at < rows.length; at++) {
    const group = only ? only[rows[at]] : groupOf(rows[at])
    const amount = inTurn[at]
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
    for (const row of all.filter((one) => amounts[codes[one]] === highs[group])) {
      const weighed = weigh(
        figures,
        row,
        all.filter((one) => one !== row),
        true,
      )
      if (weighed) found(weighed)
    }
}

/** Every way in which a row is the sum of others. Whether that makes it a total is decided from its label. */
export function findSums(figures: Figures[], labels: Labels[], rows: Uint32Array, found: (sum: Sum) => void): void {
  const large = rows.length > LARGE
  const single = labels.filter(({ values }) => values.length < rows.length + 2).slice(0, large ? 3 : 6)
  const pairs = single.flatMap((one, at) => single.slice(at + 1).map((other) => [one, other]))
  const allButOne = single.length > 3 ? single.map((one) => single.filter((other) => other !== one)) : []
  const keys = [[], ...single.map((one) => [one]), ...(rows.length > 25 * LARGE ? [] : pairs), ...allButOne]
  for (const lead of figures.filter(({ adds }) => adds !== false).slice(0, large ? 1 : 3)) {
    const inTurn = new Float64Array(rows.length)
    for (let at = 0; at < rows.length; at++) inTurn[at] = lead.amounts[lead.codes[rows[at]]] || 0
    neighbourSums(figures, labels, rows, lead, inTurn, found)
    for (const key of keys) keyedSums(figures, key, rows, lead, inTurn, found)
  }
}
