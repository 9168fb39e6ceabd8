import { groupBy } from '../numerics/group-by'
import { indices, sumOf } from '../numerics/summaries'
import { ROWS } from '../recipe/recipe'
import { amountColumns } from '../recipe/recipe-columns'
import { holds } from '../recipe/roles'
import { placeOf } from '../table/cells'
import { duplicateTest } from '../table/duplicate-rows'
import { confirmation, type Doubt, type Examined } from './doubt'

/** Smaller catches are often alike by chance. */
const LEAST_CATCH = 5
/** So many repeated rows in a run were pasted twice, however often other rows are alike. */
const PASTED = 3

/** Rows that repeat an earlier one in every column, in a table whose labels otherwise tell its rows apart. */
export function repeatedRows({ table, recipe, rows, groupOf, readers, keyOf, whole }: Examined): Doubt[] {
  if (!whole || readers.periods === null || recipe.catch.includes(ROWS) || recipe.confirmed.includes('duplicates'))
    return []
  const amounts = amountColumns(recipe)
  const [sameLabels, sameRow] = [
    duplicateTest({
      ...table,
      columns: table.columns.filter(
        ({ name, type }) =>
          !amounts.includes(name) &&
          (type !== 'number' ||
            name === recipe.period ||
            holds(recipe, name, 'place', 'season', 'visit', 'vessel', 'trip', 'class', 'length', 'species')),
      ),
    }),
    duplicateTest(table),
  ]
  const caught = rows.map((row) => Math.ceil(sumOf(readers.catches, (read) => read(row) || 0)))
  const fellows = rows.filter(sameLabels).length
  const repeats = indices(rows.length).filter((at) => sameRow(rows[at]) && caught[at] >= LEAST_CATCH)
  const pasted =
    repeats.some((at, place) => repeats[place + PASTED - 1] === at + PASTED - 1) && repeats.length <= rows.length / 2
  // Where most rows have twins, equal hauls are how the table is kept.
  if (!pasted && (repeats.length < 0.8 * fellows || repeats.length > rows.length / 4)) return []
  const totals = groupBy(indices(rows.length), (at) => groupOf[at])
  return [...groupBy(repeats, (at) => groupOf[at])].map(([group, own]) => ({
    groups: new Set([keyOf(group)]),
    finding: {
      code: 'suspect-value',
      wording: 'repeated-rows',
      grade:
        sumOf(own, (at) => caught[at]) > 0.01 * sumOf(totals.get(group) ?? [], (at) => caught[at])
          ? 'marginal'
          : 'acceptable',
      params: { count: own.length, place: placeOf(table, rows[own[0]]) },
      remedies: [{ kind: 'row', row: rows[own[0]] }, confirmation(recipe, 'duplicates', 'remedy.rowsRight')],
    },
  }))
}
