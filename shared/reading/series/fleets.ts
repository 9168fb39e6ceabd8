// Several fleets on one stock. Each period keeps its totals, and gains each fleet's own catch and effort.
import { sumOf } from '../../maths/summaries'
import { Refusal } from '../../words/message'
import { groupKey } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { holds } from '../recipe/roles'
import type { Fishing, Period, Series } from './series'

export const UNNAMED = '—'

/** A fleet with no mean weight of its own in a period takes that of all fleets. */
function fishingOf(own: Period | undefined, { meanWeight }: Period): Fishing | null {
  if (!own?.effort || own.catch === null || own.cpue === null) return null
  const scale = own.meanWeightBorrowed && meanWeight ? (own.meanWeight ?? meanWeight) / meanWeight : 1
  return { catch: own.catch * scale, effort: own.effort }
}

/** Adds each fleet's fishing to the groups. `build` makes the series under another recipe. Fleets that are vessels get numbers for names. */
export function withFleets(groups: Series[], recipe: Recipe, build: (recipe: Recipe) => Series[]): Series[] {
  const { fleet, by } = recipe
  if (fleet === null || by.includes(fleet)) return groups
  if (recipe.period === null || recipe.effort === null) throw new Refusal('input.fleetsNeed')
  const parts = build({ ...recipe, by: [...by, fleet], removals: null })
  const nameOf = ({ group }: Series): string => group[fleet] ?? ''
  const names = [...new Set(parts.map(nameOf))]
  if (names.length < 2) return groups
  if (names.length > MOST_FLEETS) throw new Refusal('input.manyFleets', { column: fleet, count: names.length })
  const byKey = new Map(parts.map(({ key, periods }) => [key, new Map(periods.map((one) => [one.label, one]))]))
  const anonymous = fleet === recipe.vessel || holds(recipe, fleet, 'vessel')
  return groups.map((series) => {
    const own = names.map((name) => byKey.get(by.length > 0 ? groupKey([series.key, name]) : groupKey([name])))
    return {
      ...series,
      fleets: names.map((name, at) => (anonymous ? String(at + 1) : name || UNNAMED)),
      periods: series.periods.map((period) => ({
        ...period,
        byFleet: own.map((periods) => fishingOf(periods?.get(period.label), period)),
      })),
    }
  })
}

/** A column with more values than this holds something else, such as trips. */
export const MOST_FLEETS = 50

/** A period with its effort in one fleet's unit, given what a unit of each fleet's effort is worth in it. */
export function inStandardEffort<Own extends Period>(period: Own, powers: readonly number[]): Own {
  const fished = (period.byFleet ?? []).flatMap((one, at) =>
    one && powers[at] > 0 ? [{ ...one, power: powers[at] }] : [],
  )
  if (fished.length === 0 || period.catch === null) return period
  const sampled = sumOf(fished, ({ effort, power }) => effort * power)
  const cpue = sumOf(fished, (one) => one.catch) / sampled
  return { ...period, cpue, effort: cpue > 0 && period.catch > 0 ? period.catch / cpue : sampled }
}
