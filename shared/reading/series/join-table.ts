import { indices, sumOf } from '../../maths/summaries'
import { calendarPeriod, newYearsDay, yearOf, type PeriodUnit } from '../../table/calendar'
import { columnNamed, findColumn, fold, type Table } from '../../table/table'
import { message, Refusal, type Message } from '../../words/message'
import { groupKey } from '../recipe/group-rows'
import { recipeSchema, ROWS, YEAR, type Recipe, type SecondTable } from '../recipe/recipe'
import { isSeasonColumn } from '../recipe/recipe-columns'
import { holding } from '../recipe/roles'
import { selectRows } from './select-rows'
import type { PeriodName, Scale } from './series'
import { tallyOf, type GroupTallies, type Tally } from './tally'
import { tallyRows } from './tally-rows'

const isCalendar = (scale: Scale): scale is PeriodUnit => scale !== 'number' && scale !== 'file'

/** The group's own period that a period of the second table means. A week's number is read in the group's year. */
function matchingPeriod(group: GroupTallies, name: PeriodName, scale: Scale): PeriodName | undefined {
  const own = [...group.periods.keys()]
  if (isCalendar(scale) && name.day === null) {
    const start = newYearsDay(yearOf((own[0].day ?? 0) + 3))
    const inYear = indices(366).map((offset) => calendarPeriod(start + offset, scale))
    return name.number === null
      ? undefined
      : (own.find(({ number }) => number === name.number) ?? inYear.findLast(({ number }) => number === name.number))
  }
  const same = own.find((period) =>
    name.step === null ? fold(period.label) === fold(name.label) : period.step === name.step,
  )
  return same ?? (scale === 'file' || name.step === null ? undefined : name)
}

export interface Join {
  table: Table
  link: SecondTable
  kind: 'removals' | 'meanWeight'
}

/** Adds landings or mean weights from a second table, matched by period and by the grouping columns that it shares. */
export function joinTable(
  { table, link, kind }: Join,
  recipe: Recipe,
  groups: GroupTallies[],
  scale: Scale,
  unit: string,
): Message[] {
  const dated = columnNamed(table, link.period).type === 'date'
  if (dated && !isCalendar(scale)) throw new Refusal('input.joinNeedsDates', { column: link.period })
  /** The second table's name for a column of the first. */
  function counterpart(name: string): string | undefined {
    const same = findColumn(table.columns, name === YEAR ? 'year' : name)?.name
    if (!isSeasonColumn(recipe, name)) return same
    return same ?? holding(recipe, table.columns, 'season').at(0)?.name ?? (dated ? YEAR : undefined)
  }
  const by = recipe.by.map(counterpart)
  const lacking = by.indexOf(undefined)
  // One table of mean weights may serve every group, but the same landings must not be removed from each.
  if (kind === 'removals' && lacking >= 0) throw new Refusal('input.joinNeedsGroup', { column: recipe.by[lacking] })
  const bySeason = recipe.seasonStart !== null && by.some((name) => name && isSeasonColumn(recipe, name))
  const second = recipeSchema.parse({
    catch: [ROWS],
    roles: recipe.roles,
    [kind]: link.value,
    period: link.period,
    per: dated || (bySeason && scale === 'standard-week') ? scale : null,
    seasonStart: recipe.seasonStart,
    by: by.filter((name) => name !== undefined),
    filters: recipe.filters
      .map((filter) => ({ ...filter, column: counterpart(filter.column) }))
      // A limit on each trip's amount says nothing of a total under the same name.
      .filter(({ column, compare }) => column && !(compare && column === link.value)),
  })
  const tallied = tallyRows(table, second, selectRows(table, second).rows, unit).groups
  const sources = new Map(tallied.map((group) => [groupKey(group.labels), group]))
  const matched = new Set<Tally>()
  for (const group of groups) {
    const source = sources.get(groupKey(group.labels.filter((_, index) => by[index] !== undefined)))
    for (const from of source?.periods.values() ?? []) {
      const name = matchingPeriod(group, from.name, scale)
      if (!name) continue
      matched.add(from)
      if (kind === 'removals') tallyOf(group, name).landings = from.landings
      else if (group.periods.has(name))
        Object.assign(tallyOf(group, name), { weighed: from.weighed, counted: from.counted })
    }
  }
  const count = sumOf(tallied, ({ periods }) => periods.size) - matched.size
  if (matched.size === 0) throw new Refusal('input.joinNoMatch', { column: link.period })
  return count > 0 ? [message('series.joinUnmatched', { count, column: link.value })] : []
}
