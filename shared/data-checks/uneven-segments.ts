// Parts of one stock's grounds lose their animals together. Parts whose catch rates fall at different paces are stocks of their own.
import { message } from '../messages/message'
import { groupBy } from '../numerics/group-by'
import { indices, median, sumOf } from '../numerics/summaries'
import { isSeasonColumn } from '../recipe/recipe-columns'
import { columnNamed, fold } from '../table/table'
import { changeOf, type Doubt, type Examined } from './doubt'

/** Two falls differ if they lie this many standard errors apart, and by this factor. */
const [LEAST_SCORE, LEAST_FACTOR] = [3.5, 1.15]
const FEWEST_ROWS = 4
/** More parts than this are squares of a map, and are not grouped unasked. */
const MOST_GROUPED = 12
/** With fewer periods than this share of the rows, the grounds are fished at the same time. */
const SIDE_BY_SIDE = 0.7

interface Haul {
  caught: number
  effort: number
  step: number
  segment: string
}

/** The logarithm of some hauls' catch rate, and its variance. */
function logRate(hauls: readonly Haul[]): { value: number; variance: number } {
  const caught = sumOf(hauls, (haul) => haul.caught)
  const rate = caught / sumOf(hauls, (haul) => haul.effort)
  const scatter = sumOf(hauls, (haul) => (haul.caught - rate * haul.effort) ** 2)
  return { value: Math.log(rate), variance: ((scatter / caught ** 2) * hauls.length) / (hauls.length - 1) }
}

function fallUnevenly(hauls: readonly Haul[]): boolean {
  const middle = median(hauls.map(({ step }) => step))
  const falls = [...groupBy(hauls, ({ segment }) => segment).values()].flatMap((own) => {
    const halves = [own.filter(({ step }) => step < middle), own.filter(({ step }) => step >= middle)]
    if (halves.some(({ length }) => length < Math.max(FEWEST_ROWS, hauls.length / 50))) return []
    const [early, late] = halves.map(logRate)
    return [{ value: early.value - late.value, variance: early.variance + late.variance }]
  })
  return falls.some((a) =>
    falls.some(
      (b) => a.value - b.value > Math.max(Math.log(LEAST_FACTOR), LEAST_SCORE * Math.sqrt(a.variance + b.variance)),
    ),
  )
}

export function unevenSegments({ table, recipe, rows, groupOf, periodOf, readers, keyOf }: Examined): Doubt[] {
  const { segment, by, pooled } = recipe
  if (segment === null || by.includes(segment) || pooled.includes(segment)) return []
  const { name, values, codes } = columnNamed(table, segment)
  const names = values.map(fold)
  const hauls = indices(rows.length).flatMap((at) => {
    const row = rows[at]
    const [caught, effort, step] = [
      sumOf(readers.catches, (read) => read(row)),
      readers.effortOf(row),
      periodOf[at]?.step ?? NaN,
    ]
    return caught >= 0 && effort > 0 && !Number.isNaN(step)
      ? [{ caught, effort, step, segment: names[codes[row]], group: groupOf[at] }]
      : []
  })
  const uneven = [...groupBy(hauls, ({ group }) => group)].filter(([, own]) => fallUnevenly(own))
  const count = new Set(hauls.map((haul) => haul.segment)).size
  // An office that totals each ground apart, season after season, manages them apart.
  const booked =
    count > 1 &&
    count <= MOST_GROUPED &&
    by.some((other) => isSeasonColumn(recipe, other)) &&
    new Set(hauls.map((haul) => `${haul.group} ${haul.step} ${haul.segment}`)).size === hauls.length &&
    new Set(hauls.map((haul) => `${haul.group} ${haul.step}`)).size < hauls.length * SIDE_BY_SIDE
  if (uneven.length === 0 && !booked) return []
  const params = { column: name, count }
  const remedies = [
    changeOf(
      { by: [name, ...by], ...(uneven.length === 0 && { segment: null }) },
      message('remedy.groupBy', params),
      params.count <= MOST_GROUPED,
    ),
    changeOf({ pooled: [...pooled, name] }, message('remedy.pool')),
  ]
  // What is true of the grounds in one season is true in all.
  return [
    {
      groups: new Set([...new Set(groupOf)].map(keyOf)),
      finding: { code: 'mixed-samples', grade: uneven.length > 0 ? 'marginal' : 'acceptable', params, remedies },
    },
  ]
}
