import { groupBy } from '../../maths/group-by'
import { indices, sumOf } from '../../maths/summaries'
import { placeOf } from '../../table/cells'
import { duplicateRows } from '../../table/duplicate-rows'
import type { Column } from '../../table/table'
import type { Remedy } from '../finding'
import { ROWS } from '../recipe/recipe'
import { amountColumns } from '../recipe/recipe-columns'
import { holds, type Role } from '../recipe/roles'
import { confirmation } from '../series/row-findings'
import type { Doubt } from './doubt'
import type { Examined } from './examine'
import { observe, type Observation } from './observations'

/** Smaller catches are often alike by chance. */
const LEAST_CATCH = 5
/** So many repeated rows in a run were pasted twice, however often other rows are alike. */
const PASTED = 3

/** The removal lists every repeated row of the table, so only the first groups of many offer it. */
const MOST_OFFERS = 50

/** Those of some rows, in order, that stand in a run long enough to have been pasted. */
const inRuns = (rows: number[]): number[] =>
  rows.filter((_, at) => indices(PASTED).some((back) => rows[at - back + PASTED - 1] === rows[at - back] + PASTED - 1))

const LABELS: Role[] = ['place', 'season', 'visit', 'vessel', 'trip', 'class', 'length', 'species']

/** Rows that repeat an earlier one in every column, in a table whose labels otherwise tell its rows apart. */
export function repeatedRows({ table, recipe, byGroup, readers, keyOf }: Examined, rows: Uint32Array): Doubt[] {
  if (!readers.periods || recipe.catch.includes(ROWS) || recipe.confirmed.includes('duplicates')) return []
  const amounts = amountColumns(recipe)
  const isLabel = ({ name, type }: Column): boolean =>
    !amounts.includes(name) && (type !== 'number' || name === recipe.period || holds(recipe, name, ...LABELS))
  const caught = ({ knownCatch, weight }: Observation): number => weight * Math.ceil(knownCatch)
  const alike = duplicateRows(table.columns, rows)
  const repeats = observe(readers, alike).filter((one) => caught(one) >= LEAST_CATCH)
  if (repeats.length === 0) return []
  const pasted =
    repeats.some(({ row }, nth) => repeats[nth + PASTED - 1]?.row === row + PASTED - 1) &&
    repeats.length <= rows.length / 2
  // Where many rows share their labels or are alike, the table has a row for each haul, and equal hauls are no mistake.
  if (!pasted && repeats.length > rows.length / 4) return []
  const ofHauls = repeats.length < 0.8 * duplicateRows(table.columns.filter(isLabel), rows).length
  if (!pasted && ofHauls) return []
  const removal: Remedy = { kind: 'dropRows', rows: ofHauls ? inRuns([...alike]) : [...alike] }
  const groups = [...groupBy(repeats, ({ group }) => group)]
  return groups.map(([group, own], at) => ({
    groups: new Set([keyOf(group)]),
    finding: {
      code: 'suspect-value',
      wording: 'repeated-rows',
      grade: sumOf(own, caught) > 0.01 * sumOf(byGroup[group] ?? [], caught) ? 'marginal' : 'acceptable',
      params: { count: own.length, place: placeOf(table, own[0].row) },
      remedies: [
        { kind: 'row', row: own[0].row },
        confirmation(recipe, 'duplicates', 'remedy.rowsRight'),
        ...(at < MOST_OFFERS ? [removal] : []),
      ],
    },
  }))
}
