// Parts of one stock's grounds lose their animals together. Parts whose catch rates fall at different paces are stocks of their own.
import { groupBy } from '../../maths/group-by'
import { indices, median, sumOf } from '../../maths/summaries'
import { cellReader, columnNamed, fold } from '../../table/table'
import { message } from '../../words/message'
import type { Finding } from '../finding'
import { isSeasonColumn } from '../recipe/recipe-columns'
import { changeOf } from '../series/row-findings'
import type { Doubt } from './doubt'
import type { Examined } from './examine'
import { totalCatch, type Observation } from './observations'

/** Two falls differ if they lie this many standard errors apart, and by this factor. */
const [LEAST_SCORE, LEAST_FACTOR] = [3.5, 1.15]
const FEWEST_ROWS = 4
/** More parts than this are squares of a map, and are not grouped unasked. */
const MOST_GROUPED = 12
/** With fewer periods than this share of the rows, the grounds are fished at the same time. */
const SIDE_BY_SIDE = 0.7

const stepOf = ({ period }: Observation): number => period?.step ?? NaN

/** The logarithm of some hauls' joint catch rate, and its variance. */
function jointRate(hauls: readonly Observation[]): { value: number; variance: number } {
  const caught = totalCatch(hauls)
  const rate = caught / sumOf(hauls, (haul) => haul.effort)
  const scatter = sumOf(hauls, (haul) => (haul.catch - rate * haul.effort) ** 2)
  return { value: Math.log(rate), variance: ((scatter / caught ** 2) * hauls.length) / (hauls.length - 1) }
}

/** Whether the catch rate falls further in one segment than in another, from the first half of a season to the second. */
function fallUnevenly(hauls: readonly Observation[], segmentOf: (haul: Observation) => string): boolean {
  const middle = median(hauls.map(stepOf))
  const falls = [...groupBy(hauls, segmentOf).values()].flatMap((own) => {
    const halves = [own.filter((haul) => stepOf(haul) < middle), own.filter((haul) => stepOf(haul) >= middle)]
    if (halves.some(({ length }) => length < Math.max(FEWEST_ROWS, hauls.length / 50))) return []
    const [early, late] = halves.map(jointRate)
    return [{ value: early.value - late.value, variance: early.variance + late.variance }]
  })
  const least = (variance: number): number => Math.max(Math.log(LEAST_FACTOR), LEAST_SCORE * Math.sqrt(variance))
  return falls.some((a) => falls.some((b) => a.value - b.value > least(a.variance + b.variance)))
}

export function unevenSegments({ table, recipe, byGroup, keyOf }: Examined): Doubt[] {
  const { segment, by, pooled } = recipe
  if (segment === null || by.includes(segment) || pooled.includes(segment)) return []
  const column = columnNamed(table, segment)
  const nameAt = cellReader(column, fold)
  const segmentOf = ({ row }: Observation): string => nameAt(row)
  const groups = byGroup.map((own) =>
    own.filter((one) => one.catch >= 0 && one.effort > 0 && !Number.isNaN(stepOf(one))),
  )
  const uneven = groups.some((own) => fallUnevenly(own, segmentOf))
  const hauls = groups.flat()
  const count = new Set(hauls.map(segmentOf)).size
  // An office that totals each ground apart, season after season, manages them apart.
  const totalledApart =
    count > 1 &&
    count <= MOST_GROUPED &&
    by.some((other) => isSeasonColumn(recipe, other)) &&
    groups.every((own) => new Set(own.map((haul) => `${stepOf(haul)} ${segmentOf(haul)}`)).size === own.length) &&
    sumOf(groups, (own) => new Set(own.map(stepOf)).size) < hauls.length * SIDE_BY_SIDE
  if (!uneven && !totalledApart) return []
  const params = { column: column.name, count }
  const apart = { by: [column.name, ...by], ...(!uneven && { segment: null }) }
  const remedies = [
    changeOf(apart, message('remedy.groupBy', params), count <= MOST_GROUPED),
    changeOf({ pooled: [...pooled, column.name] }, message('remedy.pool')),
  ]
  const finding: Finding = { code: 'mixed-samples', grade: uneven ? 'marginal' : 'acceptable', params, remedies }
  // What is true of the grounds in one season is true in all.
  return [{ groups: new Set(indices(groups.length).map(keyOf)), finding }]
}
