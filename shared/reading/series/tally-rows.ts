import { isMissing, numberOf, placeOf } from '../../table/cells'
import { cellReader, columnNamed, fold, type Table } from '../../table/table'
import { message, Refusal, type Message, type MessageKey, type Parameters } from '../../words/message'
import { foldedCodes } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { effortsInUse } from '../recipe/recipe-columns'
import { newEffortTest } from './haul-effort'
import { PartSums } from './part-sums'
import { saysIdle } from './remarks'
import { effortReader, readerOf, rowReaders, type Reader, type RowReaders } from './row-readers'
import { numberedPeriod, type Scale } from './series'
import { squaresOf, type Places } from './squares'
import { tallyOf, type GroupTallies, type Tally } from './tally'
import { vesselsOf, type Vessels } from './vessel-power'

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

/** Each row's segment or map square, where the recipe has either. */
function placesOf(table: Table, { position, segment }: Recipe): Places | null {
  if (position) return squaresOf(table, position)
  if (segment === null) return null
  const column = columnNamed(table, segment)
  const { ids, spellings } = foldedCodes(column)
  const known = Int32Array.from(ids, (id, code) => (isMissing(column.values[code]) ? -1 : id))
  return { of: (row) => known[column.codes[row]], nameOf: (id) => fold(spellings[id]) }
}

/** The catch and effort of one fishing on a row. */
interface RowFishing {
  caught: number
  /** Zero where the row says that nobody fished, and NaN where it is missing. */
  effort: number
  /** How many of its catch columns are known. A blank is known if nobody fished, or if blanks stand for zeros. */
  known: 'all' | 'some' | 'none'
}

/** A reader for each fishing on a row. There is one, unless the columns of catch and effort come in pairs. */
function fishingReaders(table: Table, recipe: Recipe, readers: RowReaders): ((row: number) => RowFishing)[] {
  const efforts = effortsInUse(recipe)
  const hasEffort = recipe.effort !== null && recipe.effort !== ROWS
  const parts = recipe.catch.map((name, at) => ({ read: readers.catches[at], isIdle: saysIdle(table, recipe, name) }))
  const readerFor =
    (own: typeof parts, effortOf: Reader) =>
    (row: number): RowFishing => {
      const effort = effortOf(row)
      let caught = 0
      let idle = 0
      let unknown = 0
      for (let part = 0; part < own.length; part++) {
        const { read, isIdle } = own[part]
        const amount = read(row)
        if (amount >= 0) caught += amount
        else if (effort === 0 || (!(hasEffort && effort > 0) && isIdle(row))) idle++
        else if (recipe.blankCatch !== 'zero') unknown++
      }
      const known = unknown === 0 ? 'all' : unknown < own.length ? 'some' : 'none'
      return { caught, effort: idle === own.length ? 0 : effort, known }
    }
  if (efforts.length < 2 || efforts.length !== parts.length) return [readerFor(parts, readers.effortOf)]
  return efforts.map((effort, at) => readerFor([parts[at]], effortReader(table, { ...recipe, effort, moreEffort: [] })))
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
  const readers = rowReaders(table, recipe, rows, unit)
  const { grouping, periods } = readers
  const fishings = fishingReaders(table, recipe, readers)
  const isNewEffort = newEffortTest(table, recipe)
  const places = placesOf(table, recipe)
  const vessels = vesselsOf(table, recipe)
  const addExtras = extrasAdder(table, recipe, unit)
  const passCountOf = recipe.passCountFrom === null ? null : readerOf(table, recipe.passCountFrom)
  const undated = new Gap('series.noPeriod')
  const noCatch = new Gap('series.noCatch')
  const noEffort = new Gap('series.noEffort')
  const repeated = new Gap('series.effortOnce')
  const groups: GroupTallies[] = []
  const tallies: Tally[] = []
  const [byVessel, byPlace] = [new PartSums(), new PartSums()]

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
    if (tally.id < 0) tally.id = tallies.push(tally) - 1
    const isNew = !isNewEffort || isNewEffort(row, id)
    if (!isNew) repeated.note(row)
    let rowCatch = 0
    for (let fishing = 0; fishing < fishings.length; fishing++) {
      const { caught, effort, known } = fishings[fishing](row)
      rowCatch += caught
      tally.known ||= known !== 'none'
      tally.zeroEffort ||= effort === 0
      if (known !== 'all') {
        if (effort > 0) noCatch.note(row)
        if (effort > 0 && isNew) tally.otherEffort += effort
      } else if (effort > 0) {
        tally.sampledCatch += caught
        if (isNew) tally.sampledEffort += effort
        if (vessels) byVessel.add(tally.id, vessels.of(row), caught, isNew ? effort : 0)
      } else if (caught > 0) noEffort.note(row)
      const place = places && effort > 0 && isNew ? places.of(row) : -1
      if (place >= 0) byPlace.add(tally.id, place, caught, effort)
    }
    tally.removals += rowCatch
    if (passCountOf && passCountOf(row) > 0) group.passCount = Math.max(group.passCount ?? 0, passCountOf(row))
    addExtras(tally, row, rowCatch)
  }

  byVessel.forEach((id, vessel, sums) => (tallies[id].vessels ??= new Map()).set(vessel, sums))
  const names: string[] = []
  byPlace.forEach((id, place, sums) => {
    const own = (tallies[id].places ??= {})
    own[(names[place] ??= places?.nameOf(place) ?? '')] = [sums.effort, sums.rows]
  })

  const paramsOf = ({ count, first }: Gap): Parameters => ({ count, place: placeOf(table, first) })
  if (undated.count > MOST_UNDATED * rows.length)
    throw new Refusal('input.noPeriods', { ...paramsOf(undated), column: recipe.period ?? '' })
  const gaps = [undated, ...(recipe.blankCatch === 'usual' ? [] : [noCatch]), noEffort, repeated]
  const warnings = gaps.filter(({ count }) => count > 0).map((gap) => message(gap.key, paramsOf(gap)))
  return { groups, vessels, scale: periods?.scale ?? 'number', warnings }
}
