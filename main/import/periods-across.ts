import { isPassHeader, passNumber, roleScore } from '#shared/guessing/header-roles'
import { message } from '#shared/messages/message'
import { groupBy } from '#shared/numerics/group-by'
import { indices } from '#shared/numerics/summaries'
import { isMissing } from '#shared/table/cells'
import { isNil } from '#shared/table/parse-quantity'
import { freeName, wordsOf } from '#shared/table/table'
import type { RawCell } from './grid'
import { namesAmount, namesMeasurement } from './header-hints'
import { isValue } from './layout'
import { periodOfHeader, periodRun, periodWord } from './period-headers'
import { rawCell, rawColumn } from './raw-column'
import type { RawTable } from './raw-table'
import { totalWord } from './totals/total-words'
import type { RawColumn } from './type-columns'

const isBlank = (cell: RawCell): boolean => isMissing(String(cell))
const holdsFigures = ({ values }: RawColumn): boolean =>
  values.filter((cell) => isBlank(cell) || isValue(cell) || isNil(String(cell))).length >= values.length / 2

/** The column whose cells say what each row holds, as "Catch" and "Effort" do. */
function measureColumn(others: RawColumn[]): RawColumn | undefined {
  return others.find(({ values }) => {
    const words = values.map(String).filter((word) => !isValue(word) && passNumber(word) === null)
    const amounts = words.filter(namesAmount)
    // Vessels or species called "Net 1" or "Cat fish" are not measures, so one word must be the catch itself.
    const hasCatch = amounts.some((word) => roleScore(word, 'catch') > 1 || /^(capturas?|fang)\b/.test(wordsOf(word)))
    return hasCatch && values.length <= 12 && words.length === values.length
  })
}

/** Turns periods across the columns into a row for each. Passes across columns are left as they are. */
export function periodsDown(table: RawTable): RawTable {
  const { columns } = table
  const run = periodRun(columns.map(({ name }) => name)).map((index) => columns[index])
  if (run.length === 0 || !run.every(holdsFigures) || table.lines.length * run.length > 2e7) return table
  const kind = periodOfHeader(run[0].name)?.kind ?? 'number'
  // A weekly or monthly total may stand between the periods.
  const across = columns.filter(
    (column) => run.includes(column) || (kind !== 'number' && periodOfHeader(column.name)?.kind === kind),
  )
  const totals = columns.filter((column) => !across.includes(column) && totalWord(column.name) && holdsFigures(column))
  const others = columns.filter((column) => !across.includes(column) && !totals.includes(column))
  const measure = measureColumn(others)
  // The corner cell may name the periods beside it, and not the labels under it.
  const before = columns[columns.indexOf(across[0]) - 1] as RawColumn | undefined
  const cornerWords = wordsOf(before?.name ?? '').split(' ')
  const corner = before && !before.values.some(isValue) ? cornerWords.map(periodWord).find(Boolean) : undefined
  // Numbers that do not start at 1 are no passes, and a title such as "Catch by week" may say what they are.
  const titled =
    Number(run[0].name) > 1
      ? wordsOf(table.title)
          .split(' ')
          .filter((word) => word.length > 2)
          .map(periodWord)
          .find(Boolean)
      : undefined
  if (kind === 'number' && !measure && !corner && !titled) return table
  // A catch in a column of its own shows that the dated columns hold something else.
  if (!measure && others.some((column) => roleScore(column.name, 'catch') > 2 && holdsFigures(column))) return table
  const periodName =
    kind !== 'number' ? kind : (corner ?? titled ?? (before && isPassHeader(before.name) ? 'Pass' : 'Period'))
  // A figure for the whole row, such as its effort, cannot be given to each period.
  const dropped = others.filter(
    (column) =>
      column !== measure &&
      holdsFigures(column) &&
      (namesAmount(column.name) || (measure && namesMeasurement(column.name))),
  )
  const keys = others.filter((column) => column !== measure && !dropped.includes(column))
  const rows = indices(table.lines.length)
  const isUnits = ({ name }: RawColumn): boolean => roleScore(name, 'unit') > 0
  const named = measure ? keys.filter((column) => !isUnits(column)) : keys
  const measureOf = (row: number): string => {
    const unit = measure && keys.find(isUnits)
    const word = measure ? String(rawCell(measure, row)) : 'Catch'
    return unit && rawCell(unit, row) !== '' ? `${word} (${rawCell(unit, row)})` : word
  }
  const groups = measure
    ? [...groupBy(rows, (row) => named.map((column) => rawCell(column, row)).join('\u001f')).values()]
    : rows.map((row) => [row])
  if (groups.some((group) => new Set(group.map(measureOf)).size < group.length)) return table
  const cells = groups.flatMap((group) =>
    across.filter((period) => group.some((row) => !isBlank(rawCell(period, row)))).map((period) => ({ group, period })),
  )
  if (cells.length === 0) return table
  const lines = Uint32Array.from(cells, ({ group }) => table.lines[group[0]])
  const made: RawColumn[] = []
  const add = (name: string, cellOf: (cell: (typeof cells)[number]) => RawCell): string => {
    const taken = made.map((column) => column.name)
    made.push(rawColumn(freeName(name, taken), lines, (at) => cellOf(cells[at])))
    return made[made.length - 1].name
  }
  for (const column of named)
    add(
      column === before && corner && cornerWords.length === 1
        ? 'Group'
        : column === before && corner
          ? column.name.split(/\s*[\\/]\s*/)[0]
          : column.name,
      ({ group }) => rawCell(column, group[0]),
    )
  const labels = new Map(across.map((column) => [column, periodOfHeader(column.name)?.label ?? column.name]))
  const column = add(periodName, ({ period }) => labels.get(period) ?? '')
  for (const name of new Set(rows.map(measureOf)))
    add(name, ({ group, period }) => {
      const row = group.find((one) => measureOf(one) === name)
      return row === undefined ? '' : rawCell(period, row)
    })
  const unused = [...totals, ...dropped].map(({ name }) => name)
  const warnings = [
    message('import.periodsAcross', { first: across[0].name, last: across[across.length - 1].name, column }),
    ...(measure ? [] : [message('import.acrossAsCatch')]),
    ...(unused.length > 0 ? [message('import.acrossLeft', { columns: unused })] : []),
  ]
  return { ...table, columns: made, lines, warnings: [...table.warnings, ...warnings] }
}
