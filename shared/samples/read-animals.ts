// The animals on each row of a sample: how many, how long and how heavy.
import { inGrams, isBatchHeader, isMeanHeader, weightsByPass } from '../guessing/guess-measures'
import { hasRole } from '../guessing/header-roles'
import { message, Refusal, type Message } from '../messages/message'
import { sumOf } from '../numerics/summaries'
import type { Built } from '../series/build-stocks'
import { rowReaders, type Reader } from '../series/row-readers'
import { isMissing, numberOf, placeOf } from '../table/cells'
import { columnNamed, type Column, type Table } from '../table/table'
import { lengthColumn, shareOfBatch, type Animals } from './bodies'
import type { Draft } from './visits'

/** Reads a measurement by row. Zero, a code such as −99 and any text are missing. */
function measureReader(table: Table, name: string | null, factor = 1, least = Number.MIN_VALUE): Reader {
  if (name === null) return () => NaN
  const { values, codes } = columnNamed(table, name)
  const numbers = values.map(numberOf).map((value) => (value >= least && value < 1e9 ? value * factor : NaN))
  return (row) => numbers[codes[row]]
}

/** Cells of a measurement that hold something other than one. */
function unreadCells(table: Table, name: string | null, rows: Uint32Array): Message[] {
  if (name === null) return []
  const column = columnNamed(table, name)
  const odd = column.values.map((cell) => !isMissing(cell) && !(numberOf(cell) >= 0))
  const found = rows.filter((row) => odd[column.codes[row]])
  return found.length > 0
    ? [message('survey.unreadCells', { column: column.name, count: found.length, place: placeOf(table, found[0]) })]
    : []
}

/** The column of weights or, with passes across columns, one for each pass that has its own. */
function weightColumns({ table, recipe: { fishWeight, passes } }: Built): Column[] {
  if (fishWeight === null) return []
  const column = columnNamed(table, fishWeight)
  return passes.length > 0 ? weightsByPass(table.columns, column) : [column]
}

function animalsReader({ table, recipe, rows, unit }: Built, weights: readonly Column[]): (draft: Draft) => Animals[] {
  const { classes } = recipe
  const across = recipe.passes.length > 0
  if (classes && (across || recipe.each)) throw new Refusal('input.classesNeedRows')
  const [lengthOf, sizeOf] = [
    measureReader(table, lengthColumn(recipe)),
    measureReader(table, classes?.column ?? null, 1, classes && hasRole(classes.column, 'length') ? undefined : 0),
  ]
  const weighers = weights.map((column) => measureReader(table, column.name, inGrams(column)))
  const readers = across || recipe.each ? null : rowReaders(table, recipe, rows, unit)
  return ({ rows: own, series }) =>
    own.flatMap((row) => {
      const animals = (pass: string, count: number, at = 0): Animals => ({
        row,
        pass,
        count,
        length: lengthOf(row),
        size: sizeOf(row),
        weight: weighers[at]?.(row) ?? NaN,
      })
      if (weighers.length > 1) return series.periods.map((period, at) => animals(period.label, period.catch ?? 0, at))
      if (!readers) return animals('', sumOf(series.periods, (period) => period.catch ?? 0) / own.length)
      const pass = readers.periods?.of(row)?.label
      return pass === undefined
        ? []
        : animals(
            pass,
            sumOf(readers.catches, (read) => read(row) || 0),
          )
    })
}

/** Each sample's animals. `singly` says that most rows are one animal. Elsewhere a total weight is already divided among its animals. */
export function readAnimals(
  built: Built,
  drafts: readonly Draft[],
): { animals: Animals[][]; singly: boolean; warnings: Message[] } {
  const { table, recipe, rows } = built
  const weights = weightColumns(built)
  const written = drafts.map(animalsReader(built, weights))
  const all = written.flat()
  const singly = weights.length < 2 && all.filter(({ count }) => count === 1).length > all.length / 2
  const batched = weights.length > 1 ? !weights.some(isMeanHeader) : !singly && weights.some(isBatchHeader)
  const names = weights.map(({ name }) => name)
  return {
    animals: batched ? written.map((own) => own.map(shareOfBatch)) : written,
    singly,
    warnings: [
      ...[lengthColumn(recipe), ...names].flatMap((name) => unreadCells(table, name, rows)),
      ...(singly && all.some(({ count, weight }) => count > 1 && weight > 0) ? [message('survey.batchWeights')] : []),
      ...(batched
        ? [
            names.length > 1
              ? message('survey.passWeights', { columns: names })
              : message('survey.totalWeights', { column: names[0] }),
          ]
        : []),
    ],
  }
}
