// Each vessel's fishing power, from the periods in which it fished beside others.
//
//     expected catch = effort · power(vessel) · index(period)
import { groupBy } from '../numerics/group-by'
import { indices, sumOf } from '../numerics/summaries'
import type { Fleet, Period, VesselSums } from './series'

/** A vessel with fewer rows than this is pooled with its like. */
const FEWEST_ROWS = 3

interface Cell {
  period: number
  vessel: number
  caught: number
  effort: number
}

function totalsBy(
  cells: readonly Cell[],
  side: 'period' | 'vessel',
  count: number,
  value: (cell: Cell) => number,
): Float64Array {
  const totals = new Float64Array(count)
  for (const cell of cells) totals[cell[side]] += value(cell)
  return totals
}

/** Numbers the sets of periods that vessels link together. A period with no catch links nothing. */
function linkedSets(
  cells: readonly Cell[],
  periods: number,
  vessels: number,
): { ofPeriod: number[]; ofVessel: number[] } {
  const parents = indices(periods + vessels)
  const rootOf = (node: number): number => {
    while (parents[node] !== node) node = parents[node] = parents[parents[node]]
    return node
  }
  for (const { period, vessel, caught } of cells) if (caught > 0) parents[rootOf(periods + vessel)] = rootOf(period)
  return {
    ofPeriod: indices(periods).map(rootOf),
    ofVessel: indices(vessels).map((vessel) => rootOf(periods + vessel)),
  }
}

/** The Poisson estimates, by fitting indices and powers in turn. In each linked set the effort-weighted mean power is 1. */
function powersOf(cells: readonly Cell[], periods: number, sets: readonly number[]): Float64Array {
  const vessels = sets.length
  const ofPeriods = totalsBy(cells, 'period', periods, ({ caught }) => caught)
  const ofVessels = totalsBy(cells, 'vessel', vessels, ({ caught }) => caught)
  let powers = new Float64Array(vessels).fill(1)
  for (let round = 0, moved = Infinity; round < 2000 && moved > 1e-9; round++) {
    const before = powers
    const standard = totalsBy(cells, 'period', periods, ({ vessel, effort }) => before[vessel] * effort)
    const due = totalsBy(
      cells,
      'vessel',
      vessels,
      ({ period, effort }) => (ofPeriods[period] / standard[period] || 0) * effort,
    )
    powers = ofVessels.map((caught, vessel) => (caught > 0 ? caught / due[vessel] : 0))
    moved = powers.reduce((most, power, vessel) => Math.max(most, Math.abs(power / before[vessel] - 1) || 0), 0)
  }
  const efforts = totalsBy(cells, 'vessel', vessels, ({ effort }) => effort)
  for (const members of groupBy(sets.keys(), (vessel) => sets[vessel]).values()) {
    const scale = sumOf(members, (at) => powers[at] * efforts[at]) / sumOf(members, (at) => efforts[at])
    for (const at of members) powers[at] /= scale || 1
  }
  return powers
}

/**
 * Gives each period the mean power of the vessels that fished it and, if asked, turns its effort into standard effort.
 * `sums` are by vessel, for each period. There is no fleet where fewer than two vessels can be measured.
 */
export function withVesselPower(
  periods: Period[],
  sums: readonly (ReadonlyMap<number, VesselSums> | null)[],
  nameOf: (vessel: number) => string | null,
  standardised: boolean,
): { periods: Period[]; fleet?: Fleet } {
  if (!sums.some(Boolean)) return { periods }
  const totals = new Map<number, VesselSums>()
  for (const [id, { caught, effort, rows }] of sums.flatMap((own) => [...(own ?? [])])) {
    const total = totals.get(id) ?? { caught: 0, effort: 0, rows: 0 }
    totals.set(id, { caught: total.caught + caught, effort: total.effort + effort, rows: total.rows + rows })
  }
  const measured = [...totals].filter(([id, { rows }]) => rows >= FEWEST_ROWS && nameOf(id) !== null)
  if (measured.length < 2) return { periods }
  const places = new Map(measured.map(([id], at) => [id, at]))
  const rest = [...totals].filter(([id]) => !places.has(id)).map(([, own]) => own)
  const count = measured.length + Math.min(1, rest.length)
  const cells = sums.flatMap((own, period) =>
    [...(own ?? [])].map(([id, { caught, effort }]): Cell => ({
      period,
      vessel: places.get(id) ?? measured.length,
      caught,
      effort,
    })),
  )
  const powers = powersOf(cells, periods.length, linkedSets(cells, periods.length, count).ofVessel)
  const raw = totalsBy(cells, 'period', periods.length, ({ effort }) => effort)
  const standard = totalsBy(cells, 'period', periods.length, ({ vessel, effort }) => powers[vessel] * effort)
  const pooled = (field: keyof VesselSums): number => sumOf(rest, (own) => own[field])
  return {
    periods: periods.map((period, at) => {
      const { effort, cpue } = period
      if (!(raw[at] > 0) || effort === null || cpue === null) return period
      const power = standard[at] / raw[at]
      // Vessels that never caught anything have no power, so a period that only they fished says nothing of the stock.
      return {
        ...period,
        power,
        ...(standardised && { effort: effort * power, cpue: power > 0 ? cpue / power : null }),
      }
    }),
    fleet: {
      vessels: [
        ...measured.map(([id, own], at) => ({ ...own, name: nameOf(id), power: powers[at] })),
        ...(rest.length > 0
          ? [
              {
                name: null,
                caught: pooled('caught'),
                effort: pooled('effort'),
                rows: pooled('rows'),
                power: powers[measured.length],
              },
            ]
          : []),
      ],
      standardised,
      unlinkedAt:
        periods[
          firstUnlinked(
            cells.filter(({ vessel }) => vessel < measured.length),
            periods.length,
            count,
            standardised,
          )
        ]?.label ?? null,
    },
  }
}

/** The place of the first period that no vessel links to the earlier ones, or −1. Unless `any`, only a clean break in time counts. */
function firstUnlinked(cells: readonly Cell[], periods: number, vessels: number, any: boolean): number {
  const { ofPeriod } = linkedSets(cells, periods, vessels)
  const fished = [...new Set(cells.filter(({ caught }) => caught > 0).map(({ period }) => period))]
  const lastOf = new Map(fished.map((period) => [ofPeriod[period], period]))
  let reach = -1
  for (const period of fished) {
    if (period > fished[0] && (any ? ofPeriod[period] !== ofPeriod[fished[0]] : reach < period)) return period
    reach = Math.max(reach, lastOf.get(ofPeriod[period]) ?? period)
  }
  return -1
}
