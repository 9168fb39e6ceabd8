import { message, Refusal, type Message, type MessageKey } from '../messages/message'
import { ROWS, type Recipe } from '../recipe/recipe'
import { placeOf } from '../table/cells'
import type { Table } from '../table/table'
import {
  lengthReader,
  newEffortTest,
  placeReader,
  readerOf,
  rowReaders,
  vesselsOf,
  type Reader,
  type Vessels,
} from './row-readers'
import type { PeriodName, Scale } from './series'
import { tallyOf, type GroupTallies, type Tally } from './tally'

/** Above this share of undated rows the dates were probably written once for each block, and guessing would mislead. */
const MOST_UNDATED = 0.05

/** Counts the rows that have one kind of gap, and remembers the first. */
class Gap {
  count = 0
  first = 0
  constructor(private readonly key: MessageKey) {}

  note(row: number): void {
    if (this.count++ === 0) this.first = row
  }

  warnings(table: Table): Message[] {
    return this.count > 0 ? [message(this.key, { count: this.count, place: placeOf(table, this.first) })] : []
  }
}

/** Makes the function that adds a row's optional columns to its period. */
function extrasAdder(table: Table, recipe: Recipe, unit: string): (tally: Tally, row: number, caught: number) => void {
  const optional = (name: string | null, as?: string): Reader | null =>
    name === null ? null : readerOf(table, name, as)
  const landings = optional(recipe.removals, unit)
  const meanWeight = optional(recipe.meanWeight, unit)
  const dominant = optional(recipe.dominant, unit)
  const recaptures = optional(recipe.recaptures)
  const length = recipe.length === null ? null : lengthReader(table, recipe.length)
  const add = (total: number | null, amount: number): number | null => (amount >= 0 ? (total ?? 0) + amount : total)
  return (tally, row, caught) => {
    if (landings) tally.landings = add(tally.landings, landings(row))
    if (dominant) tally.dominantCatch = add(tally.dominantCatch, dominant(row))
    if (recaptures) tally.recaptures = add(tally.recaptures, recaptures(row))
    if (meanWeight && meanWeight(row) > 0) {
      // A weight sample beside no catch still counts if it is the period's only one.
      const weight = caught > 0 ? caught : 1e-30
      tally.weighed += weight
      tally.counted += weight / meanWeight(row)
    }
    if (length && length(row) > 0) {
      tally.lengthSum += length(row)
      tally.lengthCount++
    }
  }
}

const nthPeriod = (number: number): PeriodName => ({ label: String(number), number, step: number, day: null })

/** Sums rows into groups and periods. The catch rate comes from the rows that have both catch and effort. */
export function tallyRows(
  table: Table,
  recipe: Recipe,
  rows: Uint32Array,
  unit: string,
): { groups: GroupTallies[]; scale: Scale; vessels: Vessels | null; warnings: Message[] } {
  const { grouping, periods, fishings } = rowReaders(table, recipe, rows, unit)
  const isNewEffort = newEffortTest(table, recipe)
  const placeOfRow = placeReader(table, recipe)
  const vessels = vesselsOf(table, recipe)
  const addExtras = extrasAdder(table, recipe, unit)
  const hasEffort = recipe.effort !== null && recipe.effort !== ROWS
  const blankIsZero = recipe.blankCatch === 'zero'
  const passCountOf = recipe.passCountFrom === null ? null : readerOf(table, recipe.passCountFrom)
  const undated = new Gap('series.noPeriod')
  const noCatch = new Gap('series.noCatch')
  const noEffort = new Gap('series.noEffort')
  const repeated = new Gap('series.effortOnce')
  const groups: GroupTallies[] = []

  for (let at = 0; at < rows.length; at++) {
    const row = rows[at]
    const named = periods?.of(row)
    if (periods && !named) {
      undated.note(row)
      continue
    }
    const id = grouping.of(row)
    const group = (groups[id] ??= { labels: grouping.labels[id], periods: new Map() })
    const tally = tallyOf(group, named ?? nthPeriod(group.periods.size + 1))
    const counts = !isNewEffort || isNewEffort(row, id)
    if (!counts) repeated.note(row)
    let rowCatch = 0
    for (let fishing = 0; fishing < fishings.length; fishing++) {
      const { catches, effortOf, saysIdle } = fishings[fishing]
      const written = effortOf(row)
      let caught = 0
      let given = 0
      let idle = 0
      for (let part = 0; part < catches.length; part++) {
        const amount = catches[part](row)
        if (amount >= 0) caught += amount
        else if (written === 0 || (!(hasEffort && written > 0) && saysIdle[part](row))) idle++
        else if (!blankIsZero) continue
        given++
      }
      const effort = idle === catches.length ? 0 : written
      rowCatch += caught
      tally.known ||= given > 0
      tally.zeroEffort ||= effort === 0
      if (given < catches.length) {
        if (effort > 0) noCatch.note(row)
        if (effort > 0 && counts) tally.otherEffort += effort
      } else if (effort > 0) {
        tally.sampledCatch += caught
        if (counts) tally.sampledEffort += effort
        if (vessels) tally.addVessel(vessels.of(row), caught, counts ? effort : 0)
      } else if (caught > 0) noEffort.note(row)
      const place = placeOfRow && effort > 0 && counts ? placeOfRow(row) : null
      if (place !== null) tally.addPlace(place, effort)
    }
    tally.removals += rowCatch
    if (passCountOf && passCountOf(row) > 0) group.passCount = Math.max(group.passCount ?? 0, passCountOf(row))
    addExtras(tally, row, rowCatch)
  }

  if (undated.count > MOST_UNDATED * rows.length) {
    throw new Refusal('input.noPeriods', {
      count: undated.count,
      place: placeOf(table, undated.first),
      column: recipe.period ?? '',
    })
  }
  return {
    groups,
    vessels,
    scale: periods?.scale ?? 'number',
    warnings: [undated, ...(recipe.blankCatch === 'usual' ? [] : [noCatch]), noEffort, repeated].flatMap((gap) =>
      gap.warnings(table),
    ),
  }
}
