// Dates and period numbers that look mistyped: the year 2204, the wrong month, yesterday's date written again.
import { message } from '../messages/message'
import { groupBy } from '../numerics/group-by'
import { indices, largest, median, smallest } from '../numerics/summaries'
import { periodsArePasses } from '../recipe/recipe-columns'
import { holds } from '../recipe/roles'
import { dayGaps } from '../series/series'
import { dayOf } from '../table/calendar'
import { cellAt, findColumn } from '../table/table'
import type { Examined, Suspect } from './doubt'

/** Dates, or years, that lie over half a year from all the rest and are too few to be a season. */
export function strayDates({ table, recipe, rows }: Examined): Suspect[] {
  return table.columns
    .filter(
      ({ name, type }) =>
        (type === 'date' && name === recipe.period) || (type === 'number' && holds(recipe, name, 'season')),
    )
    .flatMap((column) => {
      const dated = column.type === 'date'
      const days = column.values.map((cell) =>
        dated ? dayOf(cell) : /^\d{3,5}$/.test(cell) ? Number(cell) * 365 : null,
      )
      const counts = groupBy(
        indices(rows.length).filter((at) => days[column.codes[rows[at]]] !== null),
        (at) => days[column.codes[rows[at]]] ?? 0,
      )
      const sorted = [...counts.keys()].sort((a, b) => a - b)
      const reach = dated
        ? Math.max(150, 2.5 * (sorted.length > 2 ? median(dayGaps(sorted.map((day) => ({ day })))) : Infinity))
        : 40 * 365
      const alone = sorted.filter((day, at) => !(day - sorted[at - 1] <= reach) && !(sorted[at + 1] - day <= reach))
      return alone.flatMap((day) => {
        const own = counts.get(day) ?? []
        return sorted.length > 1 && own.length <= 2 && own.length < rows.length / 3
          ? [{ at: own[0], column, why: message('suspect.date') }]
          : []
      })
    })
}

/** The fewest rows that show an order, and the most that may break it. */
const FEWEST_ROWS = 6
const MOST_BREAKS = 2
/** A first or last row is far from the rest at this many usual steps, and at three times any other pause. */
const FAR = 20

const gapsOf = (times: readonly number[]): number[] => times.slice(1).map((time, at) => time - times[at])

/** Why the time at a place is a slip, given that the others rise by about `step`. Null if it can be explained. */
function slipAt(times: readonly number[], at: number, step: number): 'order' | 'twice' | 'date' | null {
  const others = times.toSpliced(at, 1)
  const [own, before, after] = [times[at], times[at - 1] ?? -Infinity, times[at + 1] ?? Infinity]
  const nearest = smallest(others.map((time) => Math.abs(time - own)))
  // With no period free for it, a second row is a second trip.
  if (own === before) return after - own > step || own - (times[at - 2] ?? -Infinity) > step ? 'twice' : null
  const far = nearest >= FAR * step && nearest > 3 * largest(gapsOf(others))
  if (own > before && own < after) return far && (at === 0 || at === others.length) ? 'date' : null
  // A row that was forgotten, and added at the end, fills a gap.
  const late = at === others.length && own > others[0] && nearest >= step
  return late || after - before <= step ? null : 'order'
}

/** Looks through a group that has one row for each period, in order, for the few rows that are out of step. */
export function periodsOutOfStep({ table, recipe, rows, periodOf, whole }: Examined, members: number[]): Suspect[] {
  const column = findColumn(table.columns, recipe.period ?? '')
  if (!column || !whole || members.length < FEWEST_ROWS || periodsArePasses(recipe)) return []
  const cellOf = (at: number): string => cellAt(column, rows[at])
  const dated = members.filter((at) => typeof periodOf[at]?.step === 'number')
  const written = dated.map((at) => (column.type === 'date' ? dayOf(cellOf(at)) : periodOf[at]?.step) ?? 0)
  // Some logs are kept with the latest row on top.
  const [inTurn, times] = median(gapsOf(written)) < 0 ? [dated.toReversed(), written.toReversed()] : [dated, written]
  const gaps = gapsOf(times)
  const breaks = indices(gaps.length).filter((at) => gaps[at] <= 0)
  if (gaps.length < FEWEST_ROWS - 1 || breaks.length > Math.min(MOST_BREAKS, gaps.length / 5)) return []
  const step = median(gaps.filter((gap) => gap > 0))
  // Trips that come when they will have no step to be out of.
  if (gaps.filter((gap) => gap === step).length < gaps.length / 2) return []
  // Of the two rows at a break, the stray one is that without which the rest are in order.
  const strays = breaks.flatMap((at) => [at + 1, at].filter((one) => !(times[one + 1] <= times[one - 1])).slice(0, 1))
  const ends = [0, gaps.length].filter(
    (at) => gaps[Math.max(0, at - 1)] >= FAR * step && !strays.includes(at === 0 ? 1 : at - 1),
  )
  return [...new Set([...strays, ...ends])].flatMap((at) => {
    const slip = slipAt(times, at, step)
    return slip ? [{ at: inTurn[at], column, why: message(`suspect.${slip}`) }] : []
  })
}
