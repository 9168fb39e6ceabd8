// A total is a row that sums others and is set apart from them by its label. Small counts add up by chance, as removals
// of 10, 6 and 4 do, so the less a label stands out, the more the figures must prove.
import { indices } from '../../../maths/summaries'
import { totalWord } from '../cell-kinds'
import { rawCell, type Grid } from '../grid'
import { sortColumns, type Labels, type SortedColumns } from './columns'
import { findSums, type Sum } from './find-sums'
import { namedTotals } from './named-totals'

/** Subtotals, their totals and a grand total are found a level at a time. */
const LEVELS = 4

/**
 * How a row's label stands to those of the rows that it sums. `odd` is a word of total, a blank among labels, or a word
 * among dates or numbered labels. `sibling` is one of their series, as "Pass 1" is to "Pass 2". `name` is any other.
 */
type Standing = 'odd' | 'name' | 'sibling'

function standing({ values, codes, shape, leading }: Labels, { row, parts }: Sum): Standing | null {
  const own = codes[row]
  const first = shape(codes[parts[0]])
  let [alike, filled] = [true, true]
  for (let at = 0; at < parts.length; at++) {
    const code = codes[parts[at]]
    if (values[code] === values[own]) return null
    if (at > 200) continue
    alike &&= shape(code) === first
    filled &&= shape(code) !== ''
  }
  if (shape(own) === '') return filled && leading ? 'odd' : null
  if (totalWord(values[own])) return 'odd'
  if (!alike || !first.includes('#')) return 'name'
  return shape(own) === first ? 'sibling' : leading ? 'odd' : 'name'
}

/** The rows of one label that are sums, with the best evidence for each. */
interface Claim {
  standing: Standing
  sums: Map<number, Sum>
}

/** Whether the sums under one label are beyond chance. `labelled` rows have that label, out of `rows` in all. */
function isProven({ standing, sums }: Claim, { holds }: Labels, labelled: number, rows: number): boolean {
  const all = [...sums.values()]
  const bits = all.reduce((total, sum) => total + sum.bits, 0)
  const share = sums.size / labelled
  if (standing === 'odd') return share >= 0.5 ? bits >= 3 : bits / sums.size >= 10 + Math.log2(labelled)
  if (standing === 'sibling') return share >= 0.8 && sums.size > 2 && bits >= 40 && all.some((sum) => sum.columns > 1)
  const varied = sums.size > 1 || all[0].columns > 1 || all[0].parts.length > 2
  // The evidence is in bits. A name that stands only on sums is likely to mean "total", so each of them adds 3, except in
  // a column of periods, where a first pass often equals the rest. Each row of that name that is no sum takes away 3.
  const consistency =
    share === 1 && labelled > 2 && holds !== 'periods' ? 3 * all.filter((sum) => sum.columns > 0).length : 0
  return share >= 0.5 && varied && bits + consistency - 3 * (labelled - sums.size) >= 12 + Math.log2(rows)
}

/** Whether a code is one of a numbered series in which few are sums, so that its own sum is likely to be chance. */
function isOneOfMany({ values, shape }: Labels, claims: Map<number, Claim>, code: number): boolean {
  if (!shape(code).includes('#') || totalWord(values[code])) return false
  const fellows = indices(values.length).filter((other) => shape(other) === shape(code))
  return (
    claims.get(code)?.standing === 'odd' && fellows.filter((other) => claims.has(other)).length < 0.3 * fellows.length
  )
}

/** Sums that no label sets apart. They are totals if most of the table is summed in this way, or if chance is out of the question. */
function provenUnmarked(sums: Sum[], rows: number): Sum[] {
  const covered = sums.reduce((count, { parts }) => count + parts.length + 1, 0)
  const bits = sums.reduce((total, sum) => total + sum.bits, 0)
  if (sums.length > 1 && covered >= 0.8 * rows && bits >= Math.max(24, 6 * sums.length)) return sums
  return sums.filter((sum) => sum.columns > 1 && sum.bits >= 16 + 2 * Math.log2(rows))
}

/** The rows that one column of labels marks as totals, given the claims of its codes. */
function markedBy(label: Labels, claims: Map<number, Claim>, labels: Labels[], rows: Uint32Array): number[] {
  const { values, codes, shape, usual } = label
  const counts = new Uint32Array(values.length)
  for (let at = 0; at < rows.length; at++) counts[codes[rows[at]]]++
  const proven = [...claims].filter(
    ([code, claim]) => isProven(claim, label, counts[code], rows.length) && !isOneOfMany(label, claims, code),
  )
  const sums = proven.flatMap(([, claim]) => [...claim.sums.keys()])
  // A label that marks totals also marks the one that was not kept up to date, or that sums a single row.
  const always = new Set<number>()
  for (const [code, { sums: own }] of proven) {
    const outsider = usual.includes('#') && shape(code) !== usual
    if (shape(code) !== '' && (outsider || own.size > 1) && own.size >= counts[code] / 2) always.add(code)
  }
  if (always.size === 0) return sums
  // But a row is data if its other names stand on no row of data, as with a species that is counted only under "all" ages.
  const data = rows.filter((row) => !always.has(codes[row]))
  let rest = rows.filter((row) => always.has(codes[row]))
  for (const other of labels.filter((one) => one !== label && one.holds === 'names')) {
    const used = new Set(data.map((row) => other.codes[row])).add(0)
    rest = rest.filter((row) => used.has(other.codes[row]) || totalWord(rawCell(other, row)) !== null)
  }
  return [...sums, ...rest]
}

/** The totals of the lowest level that is still among the rows. */
function summingRows(columns: SortedColumns, rows: Uint32Array): Set<number> {
  const { labels } = columns
  const unmarked = new Map<number, Sum>()
  const claims = labels.map(() => new Map<number, Claim>())
  findSums(columns, rows, (sum) => {
    const standings = labels.map((label) => standing(label, sum))
    if (sum.whole && sum.bits > (unmarked.get(sum.row)?.bits ?? 0) && standings.every((stands) => stands === null))
      unmarked.set(sum.row, sum)
    // A row with a day or a pass of its own is data, though its site be blank or called Somme.
    const ownPlace = standings.includes('sibling')
    standings.forEach((stands, at) => {
      if (stands === null || (!sum.whole && (stands !== 'odd' || ownPlace))) return
      const code = labels[at].codes[sum.row]
      const weaker = ownPlace ? (stands === 'odd' && code !== 0 ? 'name' : 'sibling') : stands
      const claim = claims[at].get(code) ?? { standing: weaker, sums: new Map<number, Sum>() }
      if (sum.bits > (claim.sums.get(sum.row)?.bits ?? -1)) claim.sums.set(sum.row, sum)
      if (weaker === 'odd' && sum.bits > 0) claim.standing = weaker
      claims[at].set(code, claim)
    })
  })
  const marked = labels.flatMap((label, at) => (claims[at].size > 0 ? markedBy(label, claims[at], labels, rows) : []))
  return new Set([...provenUnmarked([...unmarked.values()], rows.length).map(({ row }) => row), ...marked])
}

/** Divides the rows into those that hold data and those that total or average others. */
export function totalRows(grid: Grid, names: string[], rows: Uint32Array): { kept: Uint32Array; totals: number[] } {
  if (rows.length === 0) return { kept: rows, totals: [] }
  const columns = sortColumns(grid, names, rows)
  const levels: Set<number>[] = []
  let kept = rows
  function leaveOut(found: Set<number>): boolean {
    if (found.size === 0 || found.size === kept.length) return false
    levels.push(found)
    kept = kept.filter((row) => !found.has(row))
    return true
  }
  leaveOut(namedTotals(columns, rows))
  for (let level = 0; level < LEVELS && leaveOut(summingRows(columns, kept));) level++
  return { kept, totals: levels.flatMap((found) => [...found]).sort((a, b) => a - b) }
}
