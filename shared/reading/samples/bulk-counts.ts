import { groupBy } from '../../maths/group-by'
import { sumOf } from '../../maths/summaries'
import { amountReader, cellRefusal } from '../../table/cells'
import { cellAt, columnNamed, encodeColumn, findColumn, type Column, type Table } from '../../table/table'
import { factorTo, isWeight } from '../../table/units'
import { message, Refusal, type Message } from '../../words/message'
import { ROWS, YEAR, type Recipe } from '../recipe/recipe'
import { acrossPasses, hasMark, holding, meaningOf } from '../recipe/roles'
import type { OtherTables } from '../series/build-stocks'
import type { Reader } from '../series/row-readers'

/** Each counted animal may become a row of its own. */
const MOST_ADDED = 2_000_000

/** The column of another table that answers to one of this table's, by its name or else by its role. */
function counterpart(other: Table, { name }: Column, recipe: Recipe): Column | undefined {
  const same = findColumn(other.columns, name)
  if (same) return same
  const role = name === recipe.period ? 'pass' : name === recipe.species ? 'species' : null
  return role ? holding(recipe, other.columns, role).at(0) : undefined
}

interface Batch {
  row: number
  count: number
  /** Where the passes lie across columns. */
  pass?: number
}

/** The counts of a table that has them in one column, or in one for each pass. */
function batchesIn(counts: Table, recipe: Recipe, hasPasses: boolean): Batch[] {
  const across = hasPasses ? [] : acrossPasses(recipe, counts.columns, 'passCatch')
  const counted = holding(recipe, counts.columns, 'catch').find(
    ({ name, unit }) => !hasMark(recipe, name, 'weight') && !isWeight(unit),
  )
  if (hasPasses ? !counted : across.length === 0)
    throw new Refusal(hasPasses ? 'input.countsNeedCount' : 'input.countsNeedPass')
  return (counted && hasPasses ? [counted] : across).flatMap((column, at) => {
    const read = amountReader(counts, column)
    return [...counts.lines.keys()].flatMap((row) => {
      if (read(row) % 1 > 0) throw cellRefusal(counts, column, row, 'cell.notWhole')
      return read(row) > 0 ? [{ row, count: read(row), ...(!hasPasses && { pass: at + 1 }) }] : []
    })
  })
}

/** Reads the weight of one animal of a row of counts, in the unit of the animals' own table. It is a total unless headed as a mean. */
function weightReader(counts: Table, recipe: Recipe, batches: readonly Batch[], own: Column): Reader {
  const column = counts.columns.find(({ name, type }) => type === 'number' && hasMark(recipe, name, 'weight'))
  if (!column) return () => NaN
  const [from, to] = [column, own].map(({ name }) => factorTo('grams', meaningOf(recipe, name).unit))
  const read = amountReader(counts, column, from / to)
  if (hasMark(recipe, column.name, 'mean')) return read
  const byRow = groupBy(batches, ({ row }) => row)
  return (row) => read(row) / sumOf(byRow.get(row) ?? [], ({ count }) => count)
}

/** A table of animals with those of its table of bulk counts added, as further rows. */
export function withBulkCounts(
  table: Table,
  recipe: Recipe,
  others: OtherTables,
): { table: Table; warnings: Message[] } {
  if (!recipe.countsTable) return { table, warnings: [] }
  if (recipe.period === null || recipe.catch.length !== 1) throw new Refusal('input.countsNeedRows')
  const counts = others(recipe.countsTable.dataset)
  const period = columnNamed(table, recipe.period)
  const sources = table.columns.map((column) =>
    column.name === recipe.fishWeight ? undefined : counterpart(counts, column, recipe),
  )
  const needed = [...recipe.by.filter((name) => name !== YEAR), recipe.species ?? []].flat()
  const lacking = needed.find((name) => !sources[table.columns.indexOf(columnNamed(table, name))])
  if (lacking !== undefined) throw new Refusal('input.countsNeedColumn', { column: lacking })
  const batches = batchesIn(counts, recipe, sources[table.columns.indexOf(period)] !== undefined)
  const added = sumOf(batches, ({ count }) => count)
  const counted = recipe.catch[0] === ROWS ? undefined : columnNamed(table, recipe.catch[0])
  if (!counted && added > MOST_ADDED) throw new Refusal('input.countsTooMany', { most: MOST_ADDED })
  const rows = counted ? batches : batches.flatMap((batch) => Array<Batch>(batch.count).fill(batch))
  const weightOf =
    recipe.fishWeight === null ? null : weightReader(counts, recipe, batches, columnNamed(table, recipe.fishWeight))
  const columns = table.columns.map((column, at): Column => {
    const source = sources[at]
    function cellOf({ row, count, pass }: Batch): string {
      if (column === counted) return String(count)
      if (weightOf && column.name === recipe.fishWeight) return String(weightOf(row) * (counted ? count : 1) || '')
      return column === period && pass ? String(pass) : source ? cellAt(source, row) : ''
    }
    return encodeColumn(column, [...Array.from(column.codes, (code) => column.values[code]), ...rows.map(cellOf)])
  })
  return {
    table: { columns, lines: Uint32Array.from([...table.lines, ...rows.map(({ row }) => counts.lines[row])]) },
    warnings: [message('survey.countsAdded', { count: added })],
  }
}
