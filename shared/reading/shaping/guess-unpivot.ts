import { CATCH_ROW } from '../../table/lexicon'
import type { StepOf } from '../../table/steps'
import { namesOf, wordsOf } from '../../table/table'
import { hasRole, isPassHeader, passNumber, roleScore } from '../guessing/header-roles'
import { isDate, isValue, totalWord } from './cell-kinds'
import { namesAmount, namesMeasurement, periodOfHeader, periodRun, periodWord } from './header-hints'
import type { RawColumn, RawTable } from './raw-table'
import { cornerPeriod, holdsFigures, isLeftOver, sourcesOf } from './unpivot'

/** Whether a column's cells say what each row holds, as "Catch" and "Effort" do. */
function namesMeasures({ values }: RawColumn): boolean {
  if (values.length > 12) return false
  const words = values.map(String)
  // Vessels or species called "Net 1" or "Cat fish" are not measures, so one word must be the catch itself.
  return (
    words.every((word) => !isValue(word) && passNumber(word) === null) &&
    words.some((word) => namesAmount(word) && (roleScore(word, 'catch') > 1 || CATCH_ROW.test(wordsOf(word))))
  )
}

/** The step for three or more periods across the columns. Passes across columns are left as they are. */
export function guessPeriodsAcross({ columns }: RawTable, title: string): StepOf<'unpivot'> | null {
  const places = periodRun(namesOf(columns))
  const run = places.map((index) => columns[index])
  if (run.length === 0 || !run.every(holdsFigures)) return null
  const across = periodOfHeader(run[0].name)?.kind ?? 'number'
  const others = columns.filter(
    (column) => periodOfHeader(column.name)?.kind !== across && !(totalWord(column.name) && holdsFigures(column)),
  )
  const measures = others.find(namesMeasures)?.name
  // A catch in a column of its own shows that the dated columns hold something else.
  if (!measures && others.some((column) => roleScore(column.name, 'catch') > 2 && holdsFigures(column))) return null
  const step = { kind: 'unpivot', across, ...(measures && { measures }) } as const
  if (across !== 'number') return { ...step, into: across }
  // Numbers that do not start at 1 are no passes, and a title such as "Catch by week" may say what they are.
  const titleWords = Number(run[0].name) > 1 ? wordsOf(title).split(' ') : []
  const before = columns[places[0] - 1] as RawColumn | undefined
  const named = cornerPeriod(before) ?? titleWords.map((word) => word.length > 2 && periodWord(word)).find(Boolean)
  if (named) return { ...step, into: named }
  return measures ? { ...step, into: before && isPassHeader(before.name) ? 'Pass' : 'Period' } : null
}

/** The step for years that each have their own columns, unless the rows have a year, a date or a catch of their own. */
export function guessYearsAcross(table: RawTable): StepOf<'unpivot'> | null {
  const step = { kind: 'unpivot', across: 'Year', into: 'Year' } as const
  const sources = sourcesOf(table, 'Year')
  if (sources.every(({ measure }) => namesMeasurement(measure))) return null
  const keys = table.columns.filter((one) => !sources.some(({ column }) => column === one) && !isLeftOver(one, step))
  const isOwn = ({ name, values }: RawColumn): boolean =>
    hasRole(name, 'year') || roleScore(name, 'catch') > 1 || values.slice(0, 20).some(isDate)
  return keys.some(isOwn) ? null : step
}
