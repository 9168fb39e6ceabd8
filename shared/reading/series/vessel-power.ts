// Each vessel's fishing power, from the periods in which it fished beside others.
//
//     expected catch = effort · power(vessel) · index(period)
import { groupBy } from '../../maths/group-by'
import { largest, sumOf } from '../../maths/summaries'
import { isMissing } from '../../table/cells'
import { columnNamed, type Table } from '../../table/table'
import { foldedCodes } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import type { Fleet, Period, VesselSums } from './series'
import type { Tally } from './tally'

/** A vessel with fewer rows than this is pooled with its like. */
const FEWEST_ROWS = 3

export interface Vessels {
  of: (row: number) => number
  /** Null for a blank. */
  nameOf: (vessel: number) => string | null
}

/** Each row's vessel, where their powers can be compared. */
export function vesselsOf(table: Table, recipe: Recipe): Vessels | null {
  const { vessel, effort, by } = recipe
  if (vessel === null || effort === null || by.includes(vessel) || periodsArePasses(recipe)) return null
  const column = columnNamed(table, vessel)
  const { ids, spellings } = foldedCodes(column)
  return { of: (row) => ids[column.codes[row]], nameOf: (id) => (isMissing(spellings[id]) ? null : spellings[id]) }
}

/** One vessel's sums in one period. Vessels and periods are numbered from 0. */
interface Cell {
  period: number
  vessel: number
  caught: number
  effort: number
}

function totalsBy(cells: readonly Cell[], side: 'period' | 'vessel', value: (cell: Cell) => number): number[] {
  const totals: number[] = []
  for (const cell of cells) {
    const at = side === 'period' ? cell.period : cell.vessel
    while (totals.length <= at) totals.push(0)
    totals[at] += value(cell)
  }
  return totals
}

/** Makes a function that numbers the set of a period or a vessel. Vessels link the periods in which they caught anything into sets. */
function linkedSets(cells: readonly Cell[], periods: number): (side: 'period' | 'vessel', at: number) => number {
  const parents: number[] = []
  function setOf(side: 'period' | 'vessel', at: number): number {
    let node = side === 'period' ? at : periods + at
    while ((parents[node] ??= node) !== node) node = parents[node] = parents[parents[node]]
    return node
  }
  for (const { period, vessel, caught } of cells)
    if (caught > 0) parents[setOf('vessel', vessel)] = setOf('period', period)
  return setOf
}

/** The Poisson estimates, by fitting indices and powers in turn. In each linked set the effort-weighted mean power is 1. */
function powersOf(cells: readonly Cell[], periods: number): number[] {
  const ofPeriods = totalsBy(cells, 'period', ({ caught }) => caught)
  const ofVessels = totalsBy(cells, 'vessel', ({ caught }) => caught)
  let powers = ofVessels.map(() => 1)
  for (let round = 0, moved = Infinity; round < 2000 && moved > 1e-9; round++) {
    const before = powers
    const [standard, due] = [new Float64Array(ofPeriods.length), new Float64Array(ofVessels.length)]
    for (const { period, vessel, effort } of cells) standard[period] += before[vessel] * effort
    for (const { period, vessel, effort } of cells) due[vessel] += (ofPeriods[period] / standard[period] || 0) * effort
    powers = ofVessels.map((caught, vessel) => (caught > 0 ? caught / due[vessel] : 0))
    moved = largest(powers.map((power, vessel) => Math.abs(power / before[vessel] - 1) || 0))
  }
  const efforts = totalsBy(cells, 'vessel', ({ effort }) => effort)
  const setOf = linkedSets(cells, periods)
  for (const members of groupBy(powers.keys(), (vessel) => setOf('vessel', vessel)).values()) {
    const scale = sumOf(members, (at) => powers[at] * efforts[at]) / sumOf(members, (at) => efforts[at])
    for (const at of members) powers[at] /= scale || 1
  }
  return powers
}

/**
 * Finds the first period that no vessel links to the first one fished, or gives −1. Unless effort is `standardised`, such a
 * period matters only if it starts a clean break, after which nothing is linked to any earlier period.
 */
function firstUnlinked(cells: readonly Cell[], periods: number, standardised: boolean): number {
  const setOf = linkedSets(cells, periods)
  const fished = [...new Set(cells.filter(({ caught }) => caught > 0).map(({ period }) => period))]
  const lastOf = new Map(fished.map((period) => [setOf('period', period), period]))
  let reach = fished[0]
  for (const period of fished) {
    if (standardised ? setOf('period', period) !== setOf('period', fished[0]) : reach < period) return period
    reach = Math.max(reach, lastOf.get(setOf('period', period)) ?? period)
  }
  return -1
}

const added = (total: VesselSums | undefined, { caught, effort, rows }: VesselSums): VesselSums => ({
  caught: (total?.caught ?? 0) + caught,
  effort: (total?.effort ?? 0) + effort,
  rows: (total?.rows ?? 0) + rows,
})

/**
 * Gives each period the mean power of the vessels that fished it and, if asked, turns its effort into standard effort.
 * Null where fewer than two vessels can be measured.
 */
export function withVesselPower(
  periods: Period[],
  tallies: readonly Tally[],
  { nameOf }: Vessels,
  standardised: boolean,
): { periods: Period[]; fleet: Fleet } | null {
  const totals = new Map<number, VesselSums>()
  for (const { vessels } of tallies) vessels?.forEach((sums, id) => totals.set(id, added(totals.get(id), sums)))
  const measured = [...totals].filter(([id, { rows }]) => rows >= FEWEST_ROWS && nameOf(id) !== null)
  if (measured.length < 2) return null
  // The vessels that cannot be measured count as one more, after the others.
  const places = new Map(measured.map(([id], at) => [id, at]))
  const cells: Cell[] = []
  for (const [period, { vessels }] of tallies.entries())
    vessels?.forEach(({ caught, effort }, id) =>
      cells.push({ period, vessel: places.get(id) ?? places.size, caught, effort }),
    )
  const powers = powersOf(cells, periods.length)
  const vessels = measured.map(([id, sums], at) => ({ ...sums, name: nameOf(id), power: powers[at] }))
  const rest = [...totals].filter(([id]) => !places.has(id)).map(([, sums]) => sums)
  if (rest.length > 0) vessels.push({ name: null, ...rest.reduce(added), power: powers[places.size] })
  const linking = cells.filter(({ vessel }) => vessel < places.size)
  const unlinkedAt = periods[firstUnlinked(linking, periods.length, standardised)]?.label ?? null
  const raw = totalsBy(cells, 'period', ({ effort }) => effort)
  const standard = totalsBy(cells, 'period', ({ vessel, effort }) => powers[vessel] * effort)
  const powered = periods.map((period, at): Period => {
    const { effort, cpue } = period
    if (!(raw[at] > 0) || effort === null || cpue === null) return period
    const power = standard[at] / raw[at]
    // Vessels that never caught anything have no power, so a period that only they fished says nothing of the stock.
    return { ...period, power, ...(standardised && { effort: effort * power, cpue: power > 0 ? cpue / power : null }) }
  })
  return { periods: powered, fleet: { vessels, standardised, unlinkedAt } }
}
