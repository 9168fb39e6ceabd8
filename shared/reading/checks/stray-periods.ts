// Dates and period numbers that look mistyped: the year 2204, the wrong month, yesterday's date written again.
import { groupBy } from '../../maths/group-by'
import { differences, indices, largest, median, smallest } from '../../maths/summaries'
import { dayOf } from '../../table/calendar'
import { cellAt, cellReader, findColumns } from '../../table/table'
import { message } from '../../words/message'
import { periodsArePasses } from '../recipe/recipe-columns'
import { holds } from '../recipe/roles'
import type { Suspect } from './doubt'
import type { Examined } from './examine'
import type { Observation } from './observations'

/** Dates, or years, that lie over half a year from all the rest and are too few to be a season. */
export function strayDates({ table, recipe, observations }: Examined): Suspect[] {
  return table.columns.flatMap((column) => {
    const dated = column.type === 'date' && column.name === recipe.period
    if (!dated && !(column.type === 'number' && holds(recipe, column.name, 'season'))) return []
    const dayAt = cellReader(column, dated ? dayOf : (cell) => (/^\d{3,5}$/.test(cell) ? Number(cell) * 365 : null))
    const byDay = groupBy(observations, ({ row }) => dayAt(row))
    const days = [...byDay.keys()].filter((day) => day !== null).sort((a, b) => a - b)
    if (days.length < (dated ? 3 : 2)) return []
    const reach = dated ? Math.max(150, 2.5 * median(differences(days))) : 40 * 365
    return days
      .filter((day, at) => !(day - days[at - 1] <= reach) && !(days[at + 1] - day <= reach))
      .map((day) => byDay.get(day) ?? [])
      .filter(({ length }) => length <= 2 && length < observations.length / 3)
      .map(([of]) => ({ of, column, why: message('suspect.date') }))
  })
}

/** The fewest rows that show an order, and the most that may break it. */
const FEWEST_ROWS = 6
const MOST_BREAKS = 2
/** A first or last row is far from the rest at this many usual steps, and at three times any other pause. */
const FAR = 20

/** Why the time at a place is a slip, given that the others rise by about `step`. Null if it can be explained. */
function slipAt(times: readonly number[], at: number, step: number): 'order' | 'twice' | 'date' | null {
  const others = times.toSpliced(at, 1)
  const [own, before, after] = [times[at], times[at - 1] ?? -Infinity, times[at + 1] ?? Infinity]
  const nearest = smallest(others.map((time) => Math.abs(time - own)))
  // A repeated period is a slip only if a period beside it has no row. Otherwise it is a second trip.
  if (own === before) return after - own > step || own - (times[at - 2] ?? -Infinity) > step ? 'twice' : null
  const far = nearest >= FAR * step && nearest > 3 * largest(differences(others))
  if (own > before && own < after) return far && (at === 0 || at === others.length) ? 'date' : null
  // A row that was forgotten, and added at the end, fills a gap.
  const late = at === others.length && own > others[0] && nearest >= step
  return late || after - before <= step ? null : 'order'
}

/** Looks through a group that has one row for each period, in order, for the few rows that are out of step. */
export function periodsOutOfStep({ table, recipe, whole }: Examined, group: Observation[]): Suspect[] {
  if (!whole || group.length < FEWEST_ROWS || periodsArePasses(recipe)) return []
  const [column] = findColumns(table, [recipe.period])
  if (!column) return []
  const dated = group.filter(({ period }) => typeof period?.step === 'number')
  const written = dated.map(
    ({ row, period }) => (column.type === 'date' ? dayOf(cellAt(column, row)) : period?.step) ?? 0,
  )
  if (written.every((time, at) => at === 0 || time === written[at - 1] + 1)) return []
  // Some logs are kept with the latest row on top.
  const [inTurn, times] =
    median(differences(written)) < 0 ? [dated.toReversed(), written.toReversed()] : [dated, written]
  const gaps = differences(times)
  const breaks = indices(gaps.length).filter((at) => gaps[at] <= 0)
  if (gaps.length < FEWEST_ROWS - 1 || breaks.length > Math.min(MOST_BREAKS, gaps.length / 5)) return []
  const step = median(gaps.filter((gap) => gap > 0))
  // Trips at irregular intervals have no usual step, so none can be out of step.
  if (gaps.filter((gap) => gap === step).length < gaps.length / 2) return []
  // Of the two rows at a break, the stray one is that without which the rest are in order.
  const strays = breaks.flatMap((at) => [at + 1, at].filter((one) => !(times[one + 1] <= times[one - 1])).slice(0, 1))
  const ends = [0, gaps.length].filter(
    (at) => gaps[Math.max(0, at - 1)] >= FAR * step && !strays.includes(at === 0 ? 1 : at - 1),
  )
  return [...new Set([...strays, ...ends])].flatMap((at) => {
    const slip = slipAt(times, at, step)
    return slip ? [{ of: inTurn[at], column, why: message(`suspect.${slip}`) }] : []
  })
}
