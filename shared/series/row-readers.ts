import { combinations, foldedCodes, type Combinations } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { effortsInUse, periodsArePasses } from '../recipe/recipe-columns'
import { amountReader, cellRefusal, isMissing, numberOf } from '../table/cells'
import { NO_FISH, NO_SPECIES } from '../table/lexicon'
import { unitOfCell } from '../table/parse-quantity'
import { columnNamed, fold, wordsOf, type Table } from '../table/table'
import { conversion, isWeight } from '../table/units'
import { idleTest } from './idle-rows'
import { namePeriods, type PeriodNames } from './name-periods'
import { groupColumns, periodColumn } from './season-columns'
import { squareReader } from './squares'

/** A row's amount; NaN where it is missing. */
export type Reader = (row: number) => number

/** Reads a column in the given unit, or counts rows. */
export function readerOf(table: Table, name: string, unit = ''): Reader {
  if (name === ROWS) return () => 1
  const column = columnNamed(table, name)
  return amountReader(table, column, conversion(column.unit, unit))
}

/** Counts rows, but for those that say that nothing was caught. */
function fishCounter({ columns }: Table, { species }: Recipe): Reader {
  const marks = columns
    .filter(({ type }) => type === 'text')
    .map(({ name, values, codes }) => ({
      codes,
      empty: values.map(
        (cell) => /^[nask]/i.test(cell) && (name === species ? NO_SPECIES : NO_FISH).test(wordsOf(cell)),
      ),
    }))
    .filter(({ empty }) => empty.includes(true))
  return marks.length === 0 ? () => 1 : (row) => (marks.some(({ codes, empty }) => empty[codes[row]]) ? 0 : 1)
}

/** Reads each catch column in the given unit, row by row where a column gives the rows' own units. */
function catchReaders(table: Table, recipe: Recipe, unit: string): Reader[] {
  if (recipe.blankCatch === 'one') {
    const one = fishCounter(table, recipe)
    return recipe.catch
      .map((name) => readerOf(table, name))
      .map((read) => (row) => (read(row) >= 0 ? read(row) : one(row)))
  }
  if (recipe.catchUnits === null)
    return recipe.catch.map((name) => (name === ROWS ? fishCounter(table, recipe) : readerOf(table, name, unit)))
  const units = columnNamed(table, recipe.catchUnits)
  const factors = units.values.map((cell) =>
    isWeight(unitOfCell(cell) ?? '') ? conversion(unitOfCell(cell) ?? '', unit) : NaN,
  )
  return recipe.catch
    .map((name) => readerOf(table, name))
    .map((read) => (row) => {
      const [amount, factor] = [read(row), factors[units.codes[row]]]
      if (amount > 0 && Number.isNaN(factor)) throw cellRefusal(table, units, row, 'cell.notUnit')
      return amount > 0 ? amount * factor : amount
    })
}

/** Reads one or more effort columns as their sum, corrected for soak time if the recipe asks. A trap fills as 1 − 2^(−soak/half). */
function effortReader(table: Table, recipe: Recipe, names: readonly string[]): Reader {
  const readers = names.map((name) => readerOf(table, name))
  const effort: Reader =
    readers.length === 1
      ? readers[0]
      : (row) => readers.reduce((total, read) => (read(row) >= 0 ? (total || 0) + read(row) : total), NaN)
  if (!recipe.soak) return effort
  const { column, half, standard } = recipe.soak
  const soak = readerOf(table, column)
  return (row) => (effort(row) * (1 - 2 ** (-soak(row) / half))) / (1 - 2 ** (-standard / half))
}

export interface RowReaders {
  grouping: Combinations
  periods: PeriodNames | null
  catches: Reader[]
  effortOf: Reader
  /** The catches and effort of each fishing on a row. There are several where catch and effort columns come in pairs. */
  fishings: { catches: Reader[]; effortOf: Reader; saysIdle: ((row: number) => boolean)[] }[]
}

/** Reads the four things that every row has: its group, its period, its catches and its effort. */
export function rowReaders(table: Table, recipe: Recipe, rows: Uint32Array, unit: string): RowReaders {
  const { column, per, cyclic } = periodColumn(table, recipe)
  const efforts = recipe.effort === null ? [ROWS] : effortsInUse(recipe)
  const catches = catchReaders(table, recipe, unit)
  const effortOf = effortReader(table, recipe, efforts)
  const saysIdle = recipe.catch.map((name) => idleTest(table, recipe, name))
  const paired = efforts.length > 1 && efforts.length === catches.length
  return {
    grouping: combinations(groupColumns(table, recipe)),
    periods: namePeriods(table, column, per, rows, cyclic),
    catches,
    effortOf,
    fishings: paired
      ? catches.map((read, at) => ({
          catches: [read],
          effortOf: effortReader(table, recipe, [efforts[at]]),
          saysIdle: [saysIdle[at]],
        }))
      : [{ catches, effortOf, saysIdle }],
  }
}

/**
 * Makes a test of whether a row brings new effort, or repeats the effort of a row of its trip that it has already seen.
 * A species and class met twice with the same effort in one trip marks a second haul. Null where effort is never repeated.
 */
export function newEffortTest(table: Table, recipe: Recipe): ((row: number, group: number) => boolean) | null {
  const rowPerFish = recipe.catch.includes(ROWS)
  if (recipe.effort === null || (recipe.trip.length === 0 && !rowPerFish)) return null
  const names = [...recipe.trip, recipe.period, recipe.effort].filter(
    (name) => name !== null && name !== ROWS,
  ) as string[]
  const trips = combinations(names.map((name) => columnNamed(table, name)))
  // A pass is fished once, however many rows it has.
  const splitters =
    rowPerFish || periodsArePasses(recipe)
      ? []
      : [...(recipe.species === null ? [] : [recipe.species]), ...recipe.splitBy]
  const species = splitters.length === 0 ? null : combinations(splitters.map((name) => columnNamed(table, name)))
  const counts = new Map<number, Map<number, number>>()
  const HAULS = -1
  return (row, group) => {
    const key = group * table.lines.length + trips.of(row)
    const seen = counts.get(key) ?? new Map<number, number>()
    counts.set(key, seen)
    const kind = species?.of(row) ?? 0
    const haul = species ? (seen.get(kind) ?? 0) + 1 : 1
    seen.set(kind, haul)
    if (haul <= (seen.get(HAULS) ?? 0)) return false
    seen.set(HAULS, haul)
    return true
  }
}

/** Each row's segment or map square, where the recipe has either. */
export function placeReader(table: Table, recipe: Recipe): ((row: number) => string | null) | null {
  if (recipe.position) return squareReader(table, recipe.position)
  if (recipe.segment === null) return null
  const column = columnNamed(table, recipe.segment)
  const names = column.values.map((value) => (isMissing(value) ? null : fold(value)))
  return (row) => names[column.codes[row]]
}

/** Lengths only feed a finding, so a cell that is no length is passed over rather than refused. */
export function lengthReader(table: Table, name: string): Reader {
  const column = columnNamed(table, name)
  const lengths = Float64Array.from(column.values, numberOf)
  return (row) => lengths[column.codes[row]]
}

export interface Vessels {
  of: (row: number) => number
  /** Null for a blank. */
  nameOf: (vessel: number) => string | null
}

/** Each row's vessel, where their powers can be compared. */
export function vesselsOf(table: Table, recipe: Recipe): Vessels | null {
  const { vessel, effort, by } = recipe
  if (vessel === null || effort === null || by.includes(vessel) || periodsArePasses(recipe)) return null
  const column = columnNamed(table, vessel)
  const { ids, spellings } = foldedCodes(column)
  return { of: (row) => ids[column.codes[row]], nameOf: (id) => (isMissing(spellings[id]) ? null : spellings[id]) }
}
