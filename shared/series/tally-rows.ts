import { message, Refusal, type Message, type MessageKey, type Parameters } from '../messages/message'
import { ROWS, type Recipe } from '../recipe/recipe'
import { numberOf, placeOf } from '../table/cells'
import { cellReader, columnNamed, type Table } from '../table/table'
import { newEffortTest } from './haul-effort'
import { placeReader, readerOf, rowReaders, vesselsOf, type Reader, type Vessels } from './row-readers'
import { numberedPeriod, type Scale } from './series'
import { Tally, tallyOf, type GroupTallies } from './tally'

/** Above this share of undated rows the dates were probably written once for each block, and guessing would mislead. */
const MOST_UNDATED = 0.05

/** The rows that lack one thing: how many they are, and the first of them. */
class Gap {
  count = 0
  first = 0
  constructor(readonly key: MessageKey) {}

  note(row: number): void {
    if (this.count++ === 0) this.first = row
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
  // Lengths only feed a finding, so a cell that is no length is passed over rather than refused.
  const length = recipe.length === null ? null : cellReader(columnNamed(table, recipe.length), numberOf)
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

export interface Tallied {
  groups: GroupTallies[]
  scale: Scale
  vessels: Vessels | null
  warnings: Message[]
}

/** Sums rows into groups and periods. The catch rate comes from the rows that have both catch and effort. */
export function tallyRows(table: Table, recipe: Recipe, rows: Uint32Array, unit: string): Tallied {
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
    const tally = tallyOf(group, named ?? numberedPeriod(group.periods.size + 1))
    const isNew = !isNewEffort || isNewEffort(row, id)
    if (!isNew) repeated.note(row)
    let rowCatch = 0
    for (let fishing = 0; fishing < fishings.length; fishing++) {
      const { catches, effortOf, isIdle } = fishings[fishing]
      const written = effortOf(row)
      let caught = 0
      let given = 0
      let idle = 0
      for (let part = 0; part < catches.length; part++) {
        const amount = catches[part](row)
        if (amount >= 0) caught += amount
        else if (written === 0 || (!(hasEffort && written > 0) && isIdle[part](row))) idle++
        else if (!blankIsZero) continue
        given++
      }
      const effort = idle === catches.length ? 0 : written
      rowCatch += caught
      tally.known ||= given > 0
      tally.zeroEffort ||= effort === 0
      if (given < catches.length) {
        if (effort > 0) noCatch.note(row)
        if (effort > 0 && isNew) tally.otherEffort += effort
      } else if (effort > 0) {
        tally.sampledCatch += caught
        if (isNew) tally.sampledEffort += effort
        if (vessels) tally.addVessel(vessels.of(row), caught, isNew ? effort : 0)
      } else if (caught > 0) noEffort.note(row)
      const place = placeOfRow && effort > 0 && isNew ? placeOfRow(row) : null
      if (place !== null) tally.addPlace(place, effort)
    }
    tally.removals += rowCatch
    if (passCountOf && passCountOf(row) > 0) group.passCount = Math.max(group.passCount ?? 0, passCountOf(row))
    addExtras(tally, row, rowCatch)
  }

  const paramsOf = ({ count, first }: Gap): Parameters => ({ count, place: placeOf(table, first) })
  if (undated.count > MOST_UNDATED * rows.length)
    throw new Refusal('input.noPeriods', { ...paramsOf(undated), column: recipe.period ?? '' })
  const gaps = [undated, ...(recipe.blankCatch === 'usual' ? [] : [noCatch]), noEffort, repeated]
  const warnings = gaps.filter(({ count }) => count > 0).map((gap) => message(gap.key, paramsOf(gap)))
  return { groups, vessels, scale: periods?.scale ?? 'number', warnings }
}
