// Turns columns into rows, whether their headers are periods, years with a measure such as "2021 Catch", or any names.
import { groupBy } from '../../maths/group-by'
import { indices } from '../../maths/summaries'
import { isNil } from '../../table/parse-quantity'
import { describeStep, type StepOf } from '../../table/steps'
import { freeName, namesOf, wordsOf } from '../../table/table'
import { message, type Message } from '../../words/message'
import { hasRole } from '../guessing/header-roles'
import { isBlank, isValue, totalWord } from './cell-kinds'
import { rawCell, type RawCell } from './grid'
import { namesAmount, namesMeasurement, periodOfHeader, periodWord, splitSeason, type PeriodKind } from './header-hints'
import { missingColumn, type Plan } from './plan'
import { aboutColumns, isListed, rawColumn, sameName, type RawColumn, type RawTable } from './raw-table'
import { anyWeight, inUnitOf } from './weights'

type Unpivot = StepOf<'unpivot'>

/** A column to be turned into rows. Its header gives those rows their `label`, and may name the `measure` that it holds. */
interface Source {
  column: RawColumn
  label: string
  measure: string
  /** The column in the measure's unit of weight. */
  cells: RawColumn
}

const MOST_ROWS = 2e7

export const holdsFigures = ({ values }: RawColumn): boolean =>
  values.filter((cell) => isBlank(cell) || isValue(cell) || isNil(String(cell))).length >= values.length / 2

/** The period that a corner cell names, as "Week" does when it stands beside 1, 2, 3 and over labels. */
export const cornerPeriod = (column?: RawColumn): PeriodKind | undefined =>
  column && !column.values.some(isValue) ? wordsOf(column.name).split(' ').map(periodWord).find(Boolean) : undefined

/** The columns that a step's `across` selects. Of years, only measures that come again under another year count. */
export function sourcesOf({ columns }: RawTable, across: Unpivot['across']): Source[] {
  if (across !== 'Year')
    return columns.flatMap((column) => {
      const period = periodOfHeader(column.name)
      const chosen = Array.isArray(across) ? isListed(column.name, across) : period?.kind === across
      return chosen ? { column, label: period?.label ?? column.name, measure: '', cells: column } : []
    })
  const dated = columns
    .map((column) => ({ column, ...splitSeason(column.name) }))
    .filter(({ column, season, rest }) => season !== '' && (rest === '' || periodOfHeader(column.name) === null))
  return [...groupBy(dated, ({ rest }) => anyWeight(rest)).values()]
    .filter((own) => own.some(({ season }) => season !== own[0].season))
    .flatMap((own) => {
      const measure = own[0].rest
      return own.map(({ column, season }) => ({ column, label: season, measure, cells: inUnitOf(measure, column) }))
    })
}

export const yearsOf = (table: RawTable): string[] => [...new Set(sourcesOf(table, 'Year').map(({ label }) => label))]

/** Whether a column belongs to no single new row: it sums them, or it is an amount for the old row or for one year alone. */
export function isLeftOver(column: RawColumn, { across, measures }: Pick<Unpivot, 'across' | 'measures'>): boolean {
  const { name } = column
  if (across === 'Year') return totalWord(name) !== null || (namesAmount(name) && splitSeason(name).season !== '')
  const figures = totalWord(name) !== null || namesAmount(name) || (measures !== undefined && namesMeasurement(name))
  return figures && holdsFigures(column)
}

/** A row of the new table. It takes its cells from some old rows, which are one `record`, and from a `set` of columns. */
interface NewRow {
  record: number[]
  set: Source[]
}

/** The new rows: year by year if each set is a year's columns, and otherwise record by record, without the blanks. */
function newRows(records: number[][], sets: Source[][], byYear: boolean): NewRow[] {
  const isFilled = ({ record, set }: NewRow): boolean =>
    set.some(({ column }) => record.some((row) => !isBlank(rawCell(column, row))))
  if (!byYear) return records.flatMap((record) => sets.map((set) => ({ record, set })).filter(isFilled))
  // A season may be shorter than the table. A blank inside it stays, to be asked about.
  return sets
    .map((set) => records.map((record) => ({ record, set })))
    .flatMap((rows) => rows.slice(rows.findIndex(isFilled), rows.findLastIndex(isFilled) + 1))
}

/** The table with the step's columns turned into rows, or why that cannot be done. */
function turned(table: RawTable, step: Unpivot): RawTable | Message {
  const { across, into, measures } = step
  const byYear = across === 'Year'
  const named = [...(Array.isArray(across) ? across : []), ...(measures ? [measures] : [])]
  const missing = missingColumn(named, namesOf(table.columns))
  if (missing) return missing
  const sources = sourcesOf(table, across)
  // A label may come twice, as a week does in a season of over a year, and is then two rows.
  const sets = byYear ? [...groupBy(sources, ({ label }) => label).values()] : sources.map((source) => [source])
  if (table.lines.length * sets.length > MOST_ROWS) return message('step.why.tooLarge')
  const measureColumn = table.columns.find(({ name }) => measures !== undefined && sameName(name, measures))
  const others = table.columns.filter((one) => one !== measureColumn && !sources.some(({ column }) => column === one))
  const leftOver = others.filter((column) => isLeftOver(column, step))
  const units = measureColumn ? others.filter(({ name }) => hasRole(name, 'unit')) : []
  const keys = others.filter((column) => !leftOver.includes(column) && !units.includes(column))

  // Rows that differ only in their measure, as a site's catch and its effort do, are one record.
  const rows = indices(table.lines.length)
  const rowMeasures = rows.map((row) => {
    const unit = units.length > 0 ? rawCell(units[0], row) : ''
    return measureColumn ? `${rawCell(measureColumn, row)}${unit === '' ? '' : ` (${unit})`}` : ''
  })
  const records = [
    ...groupBy(rows, (row) => (measureColumn ? keys.map((key) => rawCell(key, row)).join('\u001f') : row)).values(),
  ]
  if (records.some((record) => new Set(record.map((row) => rowMeasures[row])).size < record.length))
    return message('step.why.twice', { column: measures ?? '' })

  const made = newRows(records, sets, byYear)
  if (made.length === 0) return message('step.why.noneAcross')

  const lines = Uint32Array.from(made, ({ record }) => table.lines[record[0]])
  const columns: RawColumn[] = []
  function add(name: string, cellOf: (row: NewRow) => RawCell): RawColumn {
    columns.push(rawColumn(freeName(name, namesOf(columns)), made.length, (at) => cellOf(made[at])))
    return columns[columns.length - 1]
  }
  const corner = byYear ? undefined : table.columns[table.columns.indexOf(sources[0].column) - 1]
  for (const key of keys) {
    const cornerName = wordsOf(key.name).includes(' ') ? key.name.split(/\s*[\\/]\s*/)[0] : 'Group'
    add(key === corner && cornerPeriod(key) ? cornerName : key.name, ({ record }) => rawCell(key, record[0]))
  }
  const labels = add(into, ({ set }) => set[0].label)
  if (byYear) columns.unshift(...columns.splice(-1))
  const measureNames = new Set(measureColumn ? rowMeasures : sources.map(({ measure }) => measure))
  for (const name of measureNames)
    add(name || 'Catch', ({ record, set }) => {
      const row = measureColumn ? record.find((one) => rowMeasures[one] === name) : record[0]
      const source = measureColumn ? set[0] : set.find(({ measure }) => measure === name)
      return source && row !== undefined ? rawCell(source.cells, row) : ''
    })

  const reweighed = new Set(sources.filter(({ column, cells }) => cells !== column).map(({ measure }) => measure))
  const [first, last] = [sources[0], sources[sources.length - 1]].map(({ column }) => column.name)
  const warnings = [
    ...table.warnings,
    byYear
      ? message('import.yearsStacked', { years: yearsOf(table) })
      : message('import.periodsAcross', { first, last, column: labels.name }),
    ...aboutColumns('import.otherWeights', [...reweighed]),
    ...(measureNames.has('') ? [message('import.acrossAsCatch')] : []),
    ...aboutColumns('import.acrossLeft', namesOf(leftOver)),
  ]
  return { ...table, columns, lines, warnings, yearsAcross: table.yearsAcross || byYear }
}

export function unpivot(table: RawTable, step: Unpivot, plan: Plan): RawTable {
  const result = turned(table, step)
  if ('columns' in result) {
    plan.did(step)
    return result
  }
  plan.failed(step, result)
  const skipped = plan.guessing ? [] : [message('step.skipped', { step: describeStep(step), why: result })]
  return { ...table, warnings: [...table.warnings, ...skipped] }
}
