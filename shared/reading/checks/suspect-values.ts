// Gathers the cells that look mistyped, whether amounts, dates or positions, and makes a doubt of each.
import { distinctBy, groupBy } from '../../maths/group-by'
import { median } from '../../maths/summaries'
import { cellAt, columnNamed } from '../../table/table'
import { message } from '../../words/message'
import { groupKey } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { isSeasonColumn } from '../recipe/recipe-columns'
import { partsOf, type Built } from '../series/build-stocks'
import { isConfirmed, suspectCell } from '../series/row-findings'
import { degreesOf } from '../series/squares'
import type { Doubt, Suspect } from './doubt'
import { examine, type Examined } from './examine'
import { periodsOutOfStep, strayDates } from './stray-periods'
import { amountSearch } from './suspect-amounts'

const MOST_NAMED = 3
/** Positions that would lie among the rest if their sign were turned. They move the estimate only where squares are chosen. */
function wrongSigns({ table, recipe: { position }, observations }: Examined): Suspect[] {
  if (!position) return []
  return degreesOf(table, position).flatMap(({ name, degrees, codes }, axis) => {
    const degreesAt = (row: number): number => degrees[codes[row]]
    const most = axis === 0 ? 90 : 180
    const centre = median(observations.map(({ row }) => degreesAt(row)).filter((value) => Math.abs(value) > 0))
    if (!(Math.abs(centre) > 5 && Math.abs(centre) < most - 5)) return []
    const suspect = {
      column: columnNamed(table, name),
      why: message('suspect.sign'),
      harmless: position.squares.length === 0,
    }
    return observations.filter(({ row }) => Math.abs(degreesAt(row) + centre) < 4).map((of) => ({ ...suspect, of }))
  })
}

/** The rows of different species or classes are not alike, so none is a neighbour to judge another by. */
const rowsAreAlike = ({ catch: catches, splitBy, species, by, filters }: Recipe): boolean =>
  !catches.includes(ROWS) &&
  splitBy.length === 0 &&
  (species === null || by.includes(species) || filters.some(({ column }) => column === species))

function doubtOf({ table, recipe, keyOf }: Examined, { of, column, why, excludable, harmless }: Suspect): Doubt {
  // A mistyped year makes a group of its own, and leaves another without the row.
  const movesRow = why.key === 'suspect.date' && recipe.by.some((name) => isSeasonColumn(recipe, name))
  return {
    groups: movesRow ? null : new Set([keyOf(of.group)]),
    finding: {
      ...suspectCell(table, recipe, column, of.row, why),
      grade: harmless ? 'acceptable' : 'marginal',
      period: excludable ? of.period?.label : undefined,
    },
  }
}

/** Points at the rows of the first few suspect cells in each group. */
export function suspectValues(examined: Examined): Doubt[] {
  const { recipe, byGroup } = examined
  const groups = rowsAreAlike(recipe) ? byGroup : []
  const withAmounts = amountSearch(examined)
  const found = [
    ...strayDates(examined),
    ...groups.flatMap((group) => withAmounts(group, periodsOutOfStep(examined, group))),
    ...wrongSigns(examined),
  ]
  // A row with the wrong date looks odd in other ways too, so only its first fault is told.
  const faults = distinctBy(found, ({ of }) => of)
  const open = faults.filter(({ of, column }) => !isConfirmed(recipe, column, cellAt(column, of.row)))
  const named = [...groupBy(open, ({ of }) => of.group).values()].flatMap((own) => own.slice(0, MOST_NAMED))
  return named.map((suspect) => doubtOf(examined, suspect))
}

/** The same where each catch column has a result of its own, and is judged against its own effort. */
export function suspectsOfEach(built: Built): Doubt[] {
  const doubts = partsOf(built.recipe).flatMap(({ name, own }) => {
    const examined = examine({ ...built, recipe: { ...built.recipe, ...own } })
    const keyOf = (group: number): string => groupKey([...examined.readers.grouping.labels[group], name])
    return suspectValues({ ...examined, keyOf })
  })
  // A doubt that bears on every group is found once for each column.
  return distinctBy(doubts, (doubt) => (doubt.groups ? doubt : JSON.stringify(doubt.finding.params)))
}
