// Cells that look mistyped: 800 for 80, 9999, a date out of step, a longitude with the wrong sign.
import { message } from '../messages/message'
import { groupBy } from '../numerics/group-by'
import { indices, median, smallest, sumOf } from '../numerics/summaries'
import { groupKey } from '../recipe/group-rows'
import { ROWS } from '../recipe/recipe'
import { isSeasonColumn, periodsArePasses } from '../recipe/recipe-columns'
import { lengthColumn } from '../samples/bodies'
import { partsOf } from '../series/build-stocks'
import { rowReaders } from '../series/row-readers'
import { isMissing, numberOf, placeOf } from '../table/cells'
import { parsePosition } from '../table/parse-position'
import { cellAt, columnNamed, findColumn } from '../table/table'
import { confirmation, type Doubt, type Examined, type Suspect } from './doubt'
import { periodsOutOfStep, strayDates } from './stray-periods'
import { swappedDigits, type Rated } from './swapped-digits'

/** A slipped digit is a factor of ten. A value must be this far from its neighbours' median, and from the nearest of them. */
const FROM_MEDIAN = 6
const FROM_NEAREST = 4
/** It must also be this many robust deviations out, so that a fishery with wild catches raises nothing. */
const DEVIATIONS = 5
/** Under this many animals, chance alone can make a tenfold difference. */
const SMALL_COUNT = 30
/** A row must change its group's total by this share to matter, unless it is a period of its own. */
const MATERIAL = 0.02
const MOST_NAMED = 3

const isPlaceholder = (cell: string): boolean => /^9{3,}(\.9+)?$/.test(cell)

/** One group's rows that have a catch rate, in the order of their periods. */
function ratedRows({ rows, readers, periodOf }: Examined, members: number[]): Rated[] {
  return members
    .map((at) => ({ at, catch: sumOf(readers.catches, (read) => read(rows[at])), effort: readers.effortOf(rows[at]) }))
    .filter((point) => point.catch > 0 && point.effort > 0)
    .sort((a, b) => (periodOf[a.at]?.step ?? 0) - (periodOf[b.at]?.step ?? 0))
}

/** Looks for a catch or effort far from those around it. */
function farValues(
  { table, recipe, rows, periodOf }: Examined,
  points: Rated[],
  hasPlaceholder: (at: number) => boolean,
): Suspect[] {
  if (points.length < 3) return []
  const logRates = points.map((point) => Math.log(point.catch / point.effort))
  const steps = logRates.slice(1).map((rate, index) => rate - logRates[index])
  // Most groups have no step large enough, and are passed over at once.
  if (
    steps.every((step) => Math.abs(step) < Math.log(FROM_NEAREST) / 2) &&
    !points.some(({ at }) => hasPlaceholder(at))
  )
    return []
  const drift = median(steps)
  const noise = points.length < 6 ? 0 : (1.4826 * median(steps.map((step) => Math.abs(step - drift)))) / Math.SQRT2
  const totals = { catch: sumOf(points, (point) => point.catch), effort: sumOf(points, (point) => point.effort) }
  const lengths = periodsArePasses(recipe) ? findColumn(table.columns, lengthColumn(recipe) ?? '') : undefined
  const ownPeriods = new Set(points.map(({ at }) => periodOf[at] ?? at)).size === points.length
  return points.flatMap((point, index) => {
    const around = [-3, -2, -1, 1, 2, 3].filter((offset) => points[index + offset])
    // The catch rate is expected to drift, which is taken out of the comparison.
    const misses = around.map(
      (offset) => logRates[index] - logRates[index + offset] + offset * Math.min(0, points.length < 5 ? 0 : drift),
    )
    const miss = median(misses)
    const far =
      Math.abs(miss) > Math.max(Math.log(FROM_MEDIAN), DEVIATIONS * noise) &&
      misses.every((one) => one * Math.sign(miss) > Math.log(FROM_NEAREST))
    return (['catch', 'effort'] as const).flatMap((amount): Suspect[] => {
      const name = amount === 'catch' ? recipe.catch[0] : recipe.effort
      if (name === null || name === ROWS || (amount === 'catch' && recipe.catch.length > 1)) return []
      const column = columnNamed(table, name)
      const cell = cellAt(column, rows[point.at])
      if (!far && !isPlaceholder(cell)) return []
      const usual = median(around.map((offset) => points[index + offset][amount]))
      const ratio = point[amount] / usual
      const suspect = { at: point.at, column, excludable: amount === 'effort' || ratio < 1 }
      if (isPlaceholder(cell) && ratio > FROM_NEAREST) return [{ ...suspect, why: message('suspect.placeholder') }]
      // Among measured fish, a row with no length is a bulk count.
      if (amount === 'catch' && lengths && isMissing(cellAt(lengths, rows[point.at]))) return []
      // A first pass is often far above the rest, and a last one far below.
      const steep =
        amount === 'catch' &&
        (ratio > 1 ? index === 0 : index === points.length - 1) &&
        (points.length < 6 || periodsArePasses(recipe))
      const small = amount === 'catch' && Number.isInteger(point.catch) && Math.max(point.catch, usual) < SMALL_COUNT
      const matters = ownPeriods || point[amount] - usual > MATERIAL * totals[amount]
      const explains =
        Math.abs(Math.log(ratio)) > Math.log(FROM_NEAREST) && ratio > 1 === (amount === 'catch' ? miss > 0 : miss < 0)
      return far && explains && matters && !steep && !small && (points.length > 3 || ratio > 1)
        ? [{ ...suspect, why: message('suspect.far', { usual: (usual * numberOf(cell)) / point[amount] }) }]
        : []
    })
  })
}

/** A catch of zero is rare enough to ask about if no more than this share of the periods have one. */
const RARE = 0.2

/** Periods that were fished for nothing amid good catches. The zero may stand for a day off, or for a catch not yet known. */
function loneZeros(
  { table, recipe, rows, readers, periodOf }: Examined,
  members: number[],
  points: Rated[],
): Suspect[] {
  if (points.length === members.length || points.length < 4 || recipe.catch.length > 1 || periodsArePasses(recipe))
    return []
  const zeros = members.filter((at) => readers.catches[0](rows[at]) === 0 && readers.effortOf(rows[at]) > 0)
  const ownPeriods = new Set(members.map((at) => periodOf[at] ?? at)).size === members.length
  if (!ownPeriods || zeros.length > RARE * (zeros.length + points.length)) return []
  const counted = points.every((point) => Number.isInteger(point.catch))
  const column = columnNamed(table, recipe.catch[0])
  return zeros.flatMap((at): Suspect[] => {
    const around = points.toSorted((a, b) => Math.abs(a.at - at) - Math.abs(b.at - at)).slice(0, 4)
    const expected = smallest(around.map((point) => point.catch / point.effort)) * readers.effortOf(rows[at])
    const usual = median(around.map((point) => numberOf(cellAt(column, rows[point.at]))))
    return counted && expected < SMALL_COUNT
      ? []
      : [{ at, column, excludable: true, why: message('suspect.far', { usual }) }]
  })
}

/** Positions that would lie among the rest if their sign were turned. They move the estimate only where squares are chosen. */
function wrongSigns({ table, recipe: { position }, rows }: Examined): Suspect[] {
  if (!position) return []
  return (
    [
      [position.latitude, 90, 1],
      [position.longitude, 180, position.unsignedWest ? -1 : 1],
    ] as const
  ).flatMap(([name, most, sign]) => {
    const column = columnNamed(table, name)
    const known = new Map<number, number>()
    const degrees = Array.from(rows.subarray(0, 20_000), (row) => {
      const code = column.codes[row]
      return (
        known.get(code) ??
        (known.set(code, parsePosition(column.values[code], position.format, most, sign)), known.get(code) ?? NaN)
      )
    })
    const centre = median(degrees.filter((value) => Math.abs(value) > 0))
    const turned = indices(degrees.length).filter(
      (at) => Math.abs(centre) > 5 && Math.abs(centre) < most - 5 && Math.abs(degrees[at] + centre) < 4,
    )
    return turned.map((at) => ({ at, column, why: message('suspect.sign'), harmless: position.squares.length === 0 }))
  })
}

/** Points at the rows of the first few suspect cells in each group. */
export function suspectValues(examined: Examined): Doubt[] {
  const { table, recipe, rows, groupOf, periodOf, keyOf } = examined
  // The rows of different species or classes are not alike, so none is a neighbour to judge another by.
  const alike =
    !recipe.catch.includes(ROWS) &&
    recipe.splitBy.length === 0 &&
    (recipe.species === null ||
      recipe.by.includes(recipe.species) ||
      recipe.filters.some(({ column }) => column === recipe.species))
  const groups = alike
    ? [...groupBy(indices(rows.length), (at) => groupOf[at]).values()].filter(({ length }) => length <= 20_000)
    : []
  const nines = [recipe.catch[0], recipe.effort]
    .flatMap((name) => findColumn(table.columns, name ?? '') ?? [])
    .map(({ values, codes }) => ({ codes, marks: values.map(isPlaceholder) }))
  const hasPlaceholder = (at: number): boolean => nines.some(({ codes, marks }) => marks[codes[rows[at]]])
  const found = [
    ...strayDates(examined),
    ...groups.flatMap((members) => {
      const points = ratedRows(examined, members)
      const clear = [
        ...periodsOutOfStep(examined, members),
        ...farValues(examined, points, hasPlaceholder),
        ...loneZeros(examined, members, points),
      ]
      return clear.length > 0 ? clear : swappedDigits(examined, points)
    }),
    ...wrongSigns(examined),
  ]
  // A row with the wrong date looks odd in other ways too.
  const suspects = [...groupBy(found, ({ at }) => at).values()]
    .map(([first]) => first)
    .map((suspect) => ({ ...suspect, value: cellAt(suspect.column, rows[suspect.at]) }))
    .map((suspect) => ({ ...suspect, id: `${suspect.column.name}=${suspect.value}` }))
    .filter(({ id }) => !recipe.confirmed.includes(id) && !recipe.confirmed.includes('values'))
  return [...groupBy(suspects, ({ at }) => groupOf[at]).values()].flatMap((own) =>
    own.slice(0, MOST_NAMED).map(({ at, column, why, value, id, excludable, harmless }): Doubt => ({
      // A mistyped year makes a group of its own, and leaves another without the row.
      groups:
        why.key === 'suspect.date' && recipe.by.some((name) => isSeasonColumn(recipe, name))
          ? null
          : new Set([keyOf(groupOf[at])]),
      finding: {
        code: 'suspect-value',
        grade: harmless ? 'acceptable' : 'marginal',
        params: { place: placeOf(table, rows[at]), column: column.name, value, why },
        period: excludable ? periodOf[at]?.label : undefined,
        remedies: [{ kind: 'row', row: rows[at], column: column.name }, confirmation(recipe, id, 'remedy.valueRight')],
      },
    })),
  )
}

/** The same where each catch column has a result of its own, and is judged against its own effort. */
export function suspectsOfEach(examined: Examined, unit: string): Doubt[] {
  const { table, rows, readers } = examined
  const doubts = partsOf(examined.recipe).flatMap(({ name, own }) => {
    const recipe = { ...examined.recipe, ...own }
    const keyOf = (group: number): string => groupKey([...readers.grouping.labels[group], name])
    return suspectValues({ ...examined, recipe, keyOf, readers: rowReaders(table, recipe, rows, unit) })
  })
  // A doubt that bears on every group is found once for each column.
  const alike = groupBy(doubts, (doubt) => (doubt.groups ? doubt : JSON.stringify(doubt.finding.params)))
  return [...alike.values()].map(([first]) => first)
}
