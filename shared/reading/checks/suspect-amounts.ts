// Catches and efforts that look mistyped: 800 for 80, 9999, a lone zero, 3241 for 2341.
import { fitLine, lineAt, residualVariance } from '../../maths/fit-line'
import { differences, indices, largest, median, robustDeviation, smallest, sumOf } from '../../maths/summaries'
import { isMissing, numberOf } from '../../table/cells'
import { cellAt, cellReader, findColumns, type Column } from '../../table/table'
import { message } from '../../words/message'
import { ROWS } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { lengthColumn } from '../samples/bodies'
import { MATERIAL, type Suspect } from './doubt'
import type { Examined } from './examine'
import { hasRate, inOwnPeriods, isPlaceholder, logRate, totalCatch, type Observation } from './observations'

/** A slipped digit is a factor of ten. A value must be this far from its neighbours' median, and from the nearest of them. */
const FROM_MEDIAN = 6
const FROM_NEAREST = 4
/** It must also be this many robust deviations out, so that a fishery with wild catches raises nothing. */
const DEVIATIONS = 5
/** Under this many animals, chance alone can make a tenfold difference. */
const SMALL_COUNT = 30

/** A column that holds the whole of each row's catch or effort. */
interface Amount {
  of: 'catch' | 'effort'
  column: Column
  holdsPlaceholder: (row: number) => boolean
}

/** Looks for a catch or effort far from those around it. `rated` are one group's rows with a catch rate, in order of time. */
function farValues({ table, recipe }: Examined, rated: Observation[], amounts: Amount[]): Suspect[] {
  const rates = rated.map(logRate)
  const steps = differences(rates)
  // Most groups have no step large enough, and are passed over at once.
  const smooth = steps.every((step) => Math.abs(step) < Math.log(FROM_NEAREST) / 2)
  if (rated.length < 3 || (smooth && !amounts.some((amount) => rated.some(({ row }) => amount.holdsPlaceholder(row)))))
    return []
  // The catch rate is expected to fall, which is taken out of the comparison.
  const drift = rated.length < 5 ? 0 : Math.min(0, median(steps))
  const noise = rated.length < 6 ? 0 : robustDeviation(steps) / Math.SQRT2
  const totals = { catch: totalCatch(rated), effort: sumOf(rated, ({ effort, weight }) => effort * weight) }
  const [lengths] = periodsArePasses(recipe) ? findColumns(table, [lengthColumn(recipe)]) : []
  const ownPeriods = inOwnPeriods(rated)

  /** Whether a catch that is far from the usual one has an innocent cause. */
  function isNatural(index: number, usual: number): boolean {
    const { row, catch: caught } = rated[index]
    // Among measured fish, a row with no length is a bulk count.
    if (lengths && isMissing(cellAt(lengths, row))) return true
    if (Number.isInteger(caught) && Math.max(caught, usual) < SMALL_COUNT) return true
    // A first pass is often far above the rest, and a last one far below.
    return index === (caught > usual ? 0 : rated.length - 1) && (rated.length < 6 || periodsArePasses(recipe))
  }

  const mayMatter = (one: Observation): boolean =>
    ownPeriods ||
    amounts.some(({ of, holdsPlaceholder }) => one[of] > MATERIAL * totals[of] || holdsPlaceholder(one.row))
  return rated.flatMap((one, index) => {
    if (!mayMatter(one)) return []
    const around = [-3, -2, -1, 1, 2, 3].filter((offset) => rated[index + offset])
    const misses = around.map((offset) => rates[index] - rates[index + offset] + offset * drift)
    const miss = median(misses)
    const far =
      Math.abs(miss) > Math.max(Math.log(FROM_MEDIAN), DEVIATIONS * noise) &&
      misses.every((other) => other * Math.sign(miss) > Math.log(FROM_NEAREST))
    return amounts.flatMap(({ of: amount, column, holdsPlaceholder }): Suspect[] => {
      if (!far && !holdsPlaceholder(one.row)) return []
      const usual = median(around.map((offset) => rated[index + offset][amount]))
      const ratio = one[amount] / usual
      const suspect = { of: one, column, excludable: amount === 'effort' || ratio < 1 }
      if (holdsPlaceholder(one.row) && ratio > FROM_NEAREST)
        return [{ ...suspect, why: message('suspect.placeholder') }]
      const matters = ownPeriods || one[amount] - usual > MATERIAL * totals[amount]
      const explains =
        Math.abs(Math.log(ratio)) > Math.log(FROM_NEAREST) && ratio > 1 === (amount === 'catch' ? miss > 0 : miss < 0)
      if (!far || !explains || !matters || (rated.length === 3 && ratio < 1)) return []
      if (amount === 'catch' && isNatural(index, usual)) return []
      const asWritten = (usual * numberOf(cellAt(column, one.row))) / one[amount]
      return [{ ...suspect, why: message('suspect.far', { usual: asWritten }) }]
    })
  })
}

/** A catch of zero is rare enough to ask about if no more than this share of the periods have one. */
const RARE = 0.2

/** Periods that were fished for nothing amid good catches. The zero may stand for a day off, or for a catch not yet known. */
function loneZeros(group: Observation[], rated: Observation[], column: Column): Suspect[] {
  const zeros = group.filter((one) => one.catch === 0 && one.effort > 0)
  if (zeros.length === 0 || zeros.length > RARE * (zeros.length + rated.length) || !inOwnPeriods(group)) return []
  const counted = rated.every((one) => Number.isInteger(one.catch))
  return zeros.flatMap((zero) => {
    const around = rated.toSorted((a, b) => Math.abs(a.at - zero.at) - Math.abs(b.at - zero.at)).slice(0, 4)
    const expected = smallest(around.map((one) => one.catch / one.effort)) * zero.effort
    if (counted && expected < SMALL_COUNT) return []
    const usual = median(around.map(({ row }) => numberOf(cellAt(column, row))))
    return { of: zero, column, excludable: true, why: message('suspect.far', { usual }) }
  })
}

/** Swapped digits are looked for in series of these lengths. */
const TREND_ROWS = { fewest: 8, most: 200 }
/** In deviations from the trend of the other rows: how far out the catch must be, and how near the swap must bring it. */
const OUT = 4.5
const NEAR = 2
const LEAST_MISS = Math.log(1.25)

/** Looks for one catch that is far off a steady trend, and would lie on it with its first two digits swapped, as 3241 for 2341. */
function swappedDigits(rated: Observation[], column: Column): Suspect[] {
  if (rated.length < TREND_ROWS.fewest || rated.length > TREND_ROWS.most) return []
  const [turns, rates] = [indices(rated.length), rated.map(logRate)]
  const whole = fitLine(turns, rates)
  const misses = rates.map((rate, turn) => Math.abs(rate - lineAt(whole, turn)))
  const worst = misses.indexOf(largest(misses))
  if (misses[worst] < LEAST_MISS / 2) return []
  const rest = fitLine(turns.toSpliced(worst, 1), rates.toSpliced(worst, 1))
  const [miss, deviation] = [rates[worst] - lineAt(rest, worst), Math.sqrt(residualVariance(rest))]
  if (Math.abs(miss) < Math.max(LEAST_MISS, OUT * deviation)) return []
  const cell = cellAt(column, rated[worst].row)
  const meant = numberOf(cell.replace(/^(\d)([1-9])/, '$2$1'))
  const fits = Math.abs(miss + Math.log(meant / numberOf(cell))) < NEAR * deviation
  return fits ? [{ of: rated[worst], column, why: message('suspect.swapped', { meant }) }] : []
}

/** Makes a search of one group's rows. It adds to the suspects already `found`, and looks for swapped digits only if there are none. */
export function amountSearch(examined: Examined): (group: Observation[], found: Suspect[]) => Suspect[] {
  const { table, recipe } = examined
  const names = {
    catch: recipe.catch.length === 1 ? recipe.catch[0] : null,
    effort: recipe.effort === ROWS ? null : recipe.effort,
  }
  const amounts = (['catch', 'effort'] as const).flatMap((of) =>
    findColumns(table, [names[of]]).map((column) => ({
      of,
      column,
      holdsPlaceholder: cellReader(column, isPlaceholder),
    })),
  )
  // Passes are too few and too steep to show a lone zero or a trend.
  const [catches] = periodsArePasses(recipe) ? [] : findColumns(table, [names.catch])
  return (group, found) => {
    const rated = group.filter(hasRate).sort((a, b) => (a.period?.step ?? 0) - (b.period?.step ?? 0))
    const clear = [
      ...found,
      ...farValues(examined, rated, amounts),
      ...(catches ? loneZeros(group, rated, catches) : []),
    ]
    return clear.length > 0 || !catches ? clear : swappedDigits(rated, catches)
  }
}
