// The animals on each row of a sample: how many, how long and how heavy.
import { indices, mean, sumOf } from '../../maths/summaries'
import { isMissing, numberOf, placeOf } from '../../table/cells'
import { cellReader, columnNamed, type Column, type Table } from '../../table/table'
import { factorTo } from '../../table/units'
import { message, Refusal, type Message, type MessageKey } from '../../words/message'
import { combinations } from '../recipe/group-rows'
import { amountColumns } from '../recipe/recipe-columns'
import { hasMark, meaningOf, type Mark } from '../recipe/roles'
import type { Built } from '../series/build-stocks'
import { rowReaders, type Reader } from '../series/row-readers'
import type { Series } from '../series/series'
import { lengthColumn, shareOfBatch, type Animals } from './bodies'
import type { Draft } from './visits'

/** Reads a measurement by row. Zero, a code such as −99 and any text are missing. */
function measureReader(table: Table, name: string | null, factor = 1, least = Number.MIN_VALUE): Reader {
  if (name === null) return () => NaN
  return cellReader(columnNamed(table, name), (cell) => {
    const value = numberOf(cell)
    return value >= least && value < 1e9 ? value * factor : NaN
  })
}

/** Cells of a measurement that hold something other than one. */
function unreadCells(table: Table, name: string | null, rows: Uint32Array): Message[] {
  if (name === null) return []
  const column = columnNamed(table, name)
  const found = rows.filter(cellReader(column, (cell) => !isMissing(cell) && !(numberOf(cell) >= 0)))
  if (found.length === 0) return []
  return [message('survey.unreadCells', { column: column.name, count: found.length, place: placeOf(table, found[0]) })]
}

/** The label that `each` gave a series, which comes last. */
const partOf = ({ group }: Series): string => Object.values(group).at(-1) ?? ''

/** The catch's columns or, with passes across, the species that each have a set of them. */
export const catchParts = ({ recipe, stocks }: Built): string[] =>
  recipe.passes.length === 0 ? recipe.catch : recipe.each ? [...new Set(stocks.groups.map(partOf))] : []

/**
 * Whose weights the columns hold: the whole row's, each pass's in turn, or each part's. It is `nobody` where each part has a
 * result of its own and the column does not say which part it weighs.
 */
interface Weights {
  of: 'row' | 'pass' | 'part' | 'nobody'
  columns: (Column | undefined)[]
}

function weightsIn(built: Built, parts: readonly string[]): Weights {
  const { table, recipe } = built
  if (recipe.fishWeight === null) return { of: 'row', columns: [] }
  const column = columnNamed(table, recipe.fishWeight)
  const weights = table.columns.filter(({ name }) => !amountColumns(recipe).includes(name))
  if (parts.length > 1) {
    const columns = parts.map((part) => weights.find(({ name }) => meaningOf(recipe, name).part === part))
    if (columns.includes(column)) return { of: 'part', columns }
    if (recipe.each && !hasMark(recipe, column.name, 'mean')) return { of: 'nobody', columns: [] }
  }
  const ofPasses = weights.filter(({ name }) => meaningOf(recipe, name).pass)
  const columns = ofPasses.includes(column) ? ofPasses : [column]
  return { of: columns.length > 1 ? 'pass' : 'row', columns }
}

function animalsReader(built: Built, parts: readonly string[], weights: Weights): (draft: Draft) => Animals[] {
  const { table, recipe, rows, unit } = built
  const { classes } = recipe
  const across = recipe.passes.length > 0
  if (classes && (across || recipe.each)) throw new Refusal('input.classesNeedRows')
  const lengthOf = measureReader(table, lengthColumn(recipe))
  // A size that is not a length, such as an age, may be zero.
  const sizeOf =
    classes?.column === lengthColumn(recipe) ? lengthOf : measureReader(table, classes?.column ?? null, 1, 0)
  const weighers = weights.columns.map((column) =>
    measureReader(table, column?.name ?? null, factorTo('grams', meaningOf(recipe, column?.name ?? null).unit)),
  )
  const species = recipe.species === null ? null : combinations([columnNamed(table, recipe.species)])
  const readers = across ? null : rowReaders(table, recipe, rows, unit)
  return ({ rows: own, series }) => {
    const counted = recipe.each && parts.length > 1 ? [parts.indexOf(partOf(series))] : indices(parts.length)
    const total = sumOf(series.periods, (period) => period.catch ?? 0)
    return own.flatMap((row) => {
      const animals = (pass: string, count: number, at = 0): Animals => ({
        row,
        pass,
        count,
        length: lengthOf(row),
        size: sizeOf(row),
        kind: weights.of === 'part' ? at : (species?.of(row) ?? 0),
        weight: weighers[weights.of === 'row' ? 0 : at]?.(row) ?? NaN,
      })
      if (weights.of === 'pass') return series.periods.map((period, at) => animals(period.label, period.catch ?? 0, at))
      if (!readers) return animals('', total, counted[0])
      const pass = readers.periods?.of(row)?.label ?? (recipe.each ? '' : undefined)
      if (pass === undefined) return []
      const countOf = (at: number): number => readers.catches[at](row) || 0
      return weights.of === 'part'
        ? counted.map((at) => animals(pass, countOf(at), at))
        : animals(pass, sumOf(counted, countOf))
    })
  }
}

/**
 * Whether weights look like totals. Against the logarithm of the count, that of a total has a slope of 1 and that of a mean
 * a slope of 0. The slope is taken within samples or, if each has a single row, among them.
 */
function riseWithCount(samples: readonly (readonly Animals[])[]): boolean {
  const logs = samples.map((own) =>
    own
      .filter(({ count, weight }) => count > 0 && weight > 0)
      .map(({ count, weight }) => [Math.log(count), Math.log(weight)]),
  )
  const centred = (logs.some(({ length }) => length > 1) ? logs : [logs.flat()]).flatMap((own) => {
    const [x, y] = [0, 1].map((side) => mean(own.map((pair) => pair[side])))
    return own.map(([count, weight]) => [count - x, weight - y])
  })
  const slope = sumOf(centred, ([count, weight]) => count * weight) / sumOf(centred, ([count]) => count ** 2)
  return slope > 0.5
}

/** Each sample's animals. `singly` says that most rows are one animal. Elsewhere a total weight is already divided among its animals. */
export function readAnimals(
  built: Built,
  drafts: readonly Draft[],
): { animals: Animals[][]; singly: boolean; warnings: Message[] } {
  const { table, recipe, rows } = built
  const parts = catchParts(built)
  const weights = weightsIn(built, parts)
  const columns = weights.columns.filter((column) => column !== undefined)
  const written = drafts.map(animalsReader(built, parts, weights))
  const all = written.flat()
  const singly = weights.of === 'row' && all.filter(({ count }) => count === 1).length > all.length / 2
  const marked = (mark: Mark): boolean => columns.some(({ name }) => hasMark(recipe, name, mark))
  const mayBeTotals = !singly && columns.length > 0 && !marked('mean')
  const areTotals = mayBeTotals && (weights.of !== 'row' || marked('total') || riseWithCount(written))
  const names = columns.map(({ name }) => name)
  const told: (MessageKey | false)[] = [
    weights.of === 'nobody' && 'survey.whoseWeight',
    weights.of === 'part' && 'survey.partWeights',
    weights.of === 'pass' && areTotals && 'survey.passWeights',
    weights.of === 'row' && mayBeTotals && (areTotals ? 'survey.totalWeights' : 'survey.eachWeight'),
    singly && all.some(({ count, weight }) => count > 1 && weight > 0) && 'survey.batchWeights',
  ]
  return {
    animals: areTotals ? written.map((own) => own.map(shareOfBatch)) : written,
    singly,
    warnings: [
      ...[lengthColumn(recipe), ...names].flatMap((name) => unreadCells(table, name, rows)),
      ...told.flatMap((key) => (key ? message(key, { column: recipe.fishWeight ?? '', columns: names }) : [])),
    ],
  }
}
