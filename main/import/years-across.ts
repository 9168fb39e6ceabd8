import { hasRole, roleScore } from '#shared/guessing/header-roles'
import { message } from '#shared/messages/message'
import { groupBy } from '#shared/numerics/group-by'
import { indices } from '#shared/numerics/summaries'
import { isMissing } from '#shared/table/cells'
import { parseDate } from '#shared/table/parse-date'
import { freeName } from '#shared/table/table'
import { namesAmount, namesMeasurement } from './header-hints'
import { periodOfHeader, splitSeason } from './period-headers'
import { rawCell, rawColumn } from './raw-column'
import type { RawTable } from './raw-table'
import { reweigher } from './reweigh'
import { totalWord } from './totals/total-words'
import type { RawColumn } from './type-columns'
import { anyWeight, weightIn } from './weight-headers'

/** One measure, such as the catch, with its column in each year. */
interface Measure {
  name: string
  columns: Map<string, RawColumn>
}

const MOST_ROWS = 2e6

/** The names that come round again under different years. A bare year has the name ''. */
function measuresOf(columns: readonly RawColumn[]): Measure[] {
  const dated = columns
    .map((column) => ({ column, ...splitSeason(column.name) }))
    .filter(({ column, season, rest }) => season !== '' && (rest === '' || periodOfHeader(column.name) === null))
  return [...groupBy(dated, ({ rest }) => anyWeight(rest)).values()]
    .map((own) => ({ name: own[0].rest, columns: new Map(own.map(({ season, column }) => [season, column])) }))
    .filter((measure) => measure.columns.size > 1)
}

const holdsDates = ({ values }: RawColumn): boolean =>
  values.slice(0, 20).some((cell) => parseDate(String(cell), 'dmy') ?? parseDate(String(cell), 'mdy'))

/** Where each year has its own columns of catch, gives it its own rows if `stack`, and otherwise says that it can. */
export function yearsDown(table: RawTable, stack: boolean): RawTable {
  const measures = measuresOf(table.columns)
  if (measures.every(({ name }) => namesMeasurement(name))) return table
  const yearly = measures.flatMap(({ columns }) => [...columns.values()])
  const others = table.columns.filter((column) => !yearly.includes(column))
  // What sums the years, or belongs to one of them alone, cannot be given to each.
  const dropped = others.filter(({ name }) => totalWord(name) || (namesAmount(name) && splitSeason(name).season !== ''))
  const keys = others.filter((column) => !dropped.includes(column))
  const years = [...new Set(measures.flatMap(({ columns }) => [...columns.keys()]))]
  const isOwn = (column: RawColumn): boolean =>
    hasRole(column.name, 'year') || roleScore(column.name, 'catch') > 1 || holdsDates(column)
  if (keys.some(isOwn) || table.lines.length * years.length > MOST_ROWS) return table
  if (!stack)
    return { ...table, yearsAcross: true, warnings: [...table.warnings, message('import.yearsAcross', { years })] }

  // A season may be shorter than the table. A blank inside it stays, to be asked about.
  const cells = years.flatMap((year) => {
    const own = measures.flatMap(({ columns }) => columns.get(year) ?? [])
    const filled = indices(table.lines.length).map((row) =>
      own.some((column) => !isMissing(String(rawCell(column, row)))),
    )
    const [first, last] = [filled.indexOf(true), filled.lastIndexOf(true)]
    return first < 0 ? [] : indices(last - first + 1).map((at) => ({ year, row: first + at }))
  })
  if (cells.length === 0) return table
  const lines = Uint32Array.from(cells, ({ row }) => table.lines[row])
  const columns = [
    rawColumn('Year', lines, (at) => cells[at].year),
    ...keys.map((column) => rawColumn(column.name, lines, (at) => rawCell(column, cells[at].row))),
  ]
  for (const measure of measures) {
    const name = freeName(
      measure.name || 'Catch',
      columns.map((column) => column.name),
    )
    const ofYear = new Map(
      [...measure.columns].map(([year, column]) => [year, { column, reweigh: reweigher(column.name, measure.name) }]),
    )
    columns.push(
      rawColumn(name, lines, (at) => {
        const own = ofYear.get(cells[at].year)
        return own ? own.reweigh(rawCell(own.column, cells[at].row)) : ''
      }),
    )
  }
  const reweighed = measures.filter(({ name, columns: own }) =>
    [...own.values()].some((one) => weightIn(one.name) !== weightIn(name)),
  )
  const warnings = [
    message('import.yearsStacked', { years }),
    ...(reweighed.length > 0 ? [message('import.otherWeights', { columns: reweighed.map(({ name }) => name) })] : []),
    ...(measures.some(({ name }) => name === '') ? [message('import.acrossAsCatch')] : []),
    ...(dropped.length > 0 ? [message('import.acrossLeft', { columns: dropped.map(({ name }) => name) })] : []),
  ]
  return { ...table, columns, lines, yearsAcross: true, warnings: [...table.warnings, ...warnings] }
}
