// Finds the columns whose values tell samples apart within one series, from where in time each value stands.
import { groupBy } from '../../maths/group-by'
import { largest, smallest, sumOf } from '../../maths/summaries'
import { dayOf } from '../../table/calendar'
import { isMissing } from '../../table/cells'
import { cellReader, fold, type Column } from '../../table/table'
import { combinations } from '../recipe/group-rows'
import { ROWS } from '../recipe/recipe'
import { amountColumns, periodsArePasses } from '../recipe/recipe-columns'
import { hasMark, holds, isGuessed, meaningOf } from '../recipe/roles'
import type { PeriodName } from '../series/series'
import type { Examined } from './examine'
import { inOwnPeriods, type Observation } from './observations'

/** In the order in which they are tried. Sheets come after places and seasons, which they may only repeat. */
const KINDS = ['place', 'visit', 'sheet', 'species', 'stage', 'unnamed'] as const
type Kind = (typeof KINDS)[number]

/** Passes of one visit are at most this many days apart. */
const ONE_VISIT = 7
/** A column of remarks with more values than this holds no names. */
const MOST_REMARKS = 50
/** The fewest rows that make a series. */
const FEWEST_ROWS = 3

export const isDated = ({ readers: { periods } }: Examined): boolean =>
  periods !== null && periods.scale !== 'number' && periods.scale !== 'file'

/** What a column could tell samples apart by, or null if it describes the fishing or the animal. */
function kindOf(examined: Examined, { name, type, values }: Column): Kind | null {
  const { recipe, readers } = examined
  const { period, segment, vessel, fleet, length, passCountFrom, catchUnits } = recipe
  const used = [
    period,
    segment,
    vessel,
    fleet,
    length,
    passCountFrom,
    catchUnits,
    ...amountColumns(recipe),
    ...recipe.by,
  ]
  if (used.includes(name) || values.every((cell) => cell === values[0])) return null
  if (name === recipe.species) return 'species'
  const passes = periodsArePasses(recipe)
  const { role, source, marks } = meaningOf(recipe, name)
  if (role === 'unused' && source === 'set') return null
  const isFigure = marks.includes('measure') || (type === 'number' && values.some((cell) => cell.includes('.')))
  if (isFigure && role !== 'season' && !(role === 'place' && source === 'set')) return null
  if (type === 'date') return passes ? 'visit' : null
  if (role === 'place') return 'place'
  if (role === 'class') return passes && source === 'guessed' && marks.includes('stage') ? 'stage' : null
  if (role === 'unused' && marks.includes('sheet')) return 'sheet'
  if (recipe.splitBy.includes(name)) return null
  if (role === 'season' || role === 'visit') return isDated(examined) ? null : 'visit'
  if (!['unused', 'period', 'segment'].includes(role) || marks.includes('gear')) return null
  if (marks.includes('remark') && (source !== 'guessed' || values.length > MOST_REMARKS)) return null
  if (readers.periods !== null && !isDated(examined) && (passes || type === 'text')) return 'unnamed'
  return role === 'unused' && source === 'guessed' ? 'unnamed' : null
}

/** The rows in which one value of a column stands within one sample, and the first and last of their periods. */
interface Stretch {
  cell: string
  own: Observation[]
  first: number
  last: number
}

const startingFirst = (stretches: readonly Stretch[]): Stretch[] => {
  const earliest = smallest(stretches.map(({ first }) => first))
  return stretches.filter(({ first }) => first === earliest)
}

/** Whether any two stretches share some time, rather than follow one another. */
function overlap(stretches: readonly Stretch[]): boolean {
  const inTurn = stretches.toSorted((a, b) => a.first - b.first)
  return inTurn.some((one, at) => at > 0 && (one.first < inTurn[at - 1].last || one.first === inTurn[at - 1].first))
}

/**
 * Whether the values of a column that is not understood each have a series of their own. They do where each starts at
 * the first period. In a logbook they do where they run side by side or in blocks, unless they describe the trips.
 */
function haveOwnSeries(examined: Examined, { name, type }: Column, stretches: Stretch[], inBlocks: boolean): boolean {
  const { recipe, readers } = examined
  const running = stretches.filter(({ first, last }) => last > first)
  const restart =
    running.length >= Math.max(2, 0.6 * stretches.length) && startingFirst(stretches).length >= 0.8 * stretches.length
  if (recipe.catch.includes(ROWS)) return restart && inBlocks
  if (periodsArePasses(recipe)) return restart
  const unknown = isGuessed(recipe, name) && holds(recipe, name, 'unused')
  // Values that each come once in a period are what tells its rows apart.
  const isKey = (): boolean => unknown && examined.whole && stretches.every(({ own }) => inOwnPeriods(own))
  if (restart && (inBlocks || (type === 'text' ? !isDated(examined) : isKey()))) return true
  if (!unknown || hasMark(recipe, name, 'aside', 'port', 'person', 'id', 'remark')) return false
  const long = running.filter(({ own }) => own.length >= FEWEST_ROWS)
  if (long.length < Math.max(2, 0.8 * stretches.length)) return false
  return type === 'text'
    ? inBlocks || (isDated(examined) && overlap(long))
    : inBlocks && (readers.periods === null || overlap(long))
}

const daysBetween = (earlier: Stretch, later: Stretch): number => (dayOf(later.cell) ?? 0) - (dayOf(earlier.cell) ?? 0)
const byDate = (stretches: Stretch[]): Stretch[] => stretches.toSorted((a, b) => a.cell.localeCompare(b.cell))

/** Whether the values of a column of dates, places, visits or sheets, within one sample, are samples of their own. */
function areSamples({ recipe }: Examined, kind: Kind, { name, type }: Column, stretches: Stretch[]): boolean {
  if (kind === 'species' || kind === 'stage') return true
  // One pass may be fished each day, or last for days. It is another visit when an earlier pass comes round again.
  if (type === 'date')
    return byDate(stretches).some((day, at, { [at - 1]: before }) => {
      return at > 0 && (day.first < before.last || (day.first === before.first && daysBetween(before, day) > ONE_VISIT))
    })
  // Sheets that follow one another in time are parts of one series.
  if (hasMark(recipe, name, 'sheet')) return overlap(stretches)
  // A label that belongs to one haul or pass, such as a tow's station, makes no samples.
  const running = stretches.some(({ first, last }) => last > first)
  if (periodsArePasses(recipe)) return startingFirst(stretches).length >= 2 || (running && kind === 'place')
  return running || stretches.length < 3 || holds(recipe, name, 'season')
}

/** A column that tells samples apart. */
export interface Mixing {
  column: Column
  kind: Kind
  groups: Set<number>
  /** It keeps one value through runs of rows, as a sample's label does and an animal's sex or mark does not. */
  inBlocks: boolean
  /** The most values that it has in one sample. */
  count: number
  /** The places were not all fished in the same passes. */
  uneven: boolean
  /** Most of its values have enough periods for a series of their own. */
  lasting: boolean
  /** A few samples span neighbouring days, which may be one visit fished in parts. */
  brief: boolean
}

/** What a column makes of some samples, or null if it parts none. `timeOf` puts the periods in order. */
function mixingOf(
  examined: Examined,
  { column, kind }: Pick<Mixing, 'column' | 'kind'>,
  samples: Observation[][],
  timeOf: (one: Observation) => number,
): Mixing | null {
  const { recipe } = examined
  const cellOf = cellReader(column, (cell) =>
    isMissing(cell) ? '' : fold(column.type === 'date' ? cell.slice(0, 10) : cell),
  )
  const lists = samples.map((sample) =>
    [...groupBy(sample, ({ row }) => cellOf(row))].flatMap(([cell, own]): Stretch | [] =>
      cell === '' ? [] : { cell, own, first: smallest(own.map(timeOf)), last: largest(own.map(timeOf)) },
    ),
  )
  const startsRun = (one: Observation, at: number, all: Observation[]): boolean =>
    all[at - 1]?.at !== one.at - 1 || column.codes[one.row] !== column.codes[all[at - 1].row]
  const inBlocks = sumOf(samples, (own) => own.filter(startsRun).length) <= 1.5 * sumOf(lists, ({ length }) => length)
  const split = lists
    .filter(({ length }) => length > 1)
    .filter((own) =>
      kind === 'unnamed' ? haveOwnSeries(examined, column, own, inBlocks) : areSamples(examined, kind, column, own),
    )
  if (split.length === 0) return null
  const isBrief = (own: Stretch[]): boolean => daysBetween(byDate(own)[0], byDate(own)[own.length - 1]) <= ONE_VISIT
  const counted = periodsArePasses(recipe) && !recipe.catch.includes(ROWS)
  return {
    column,
    kind,
    inBlocks,
    groups: new Set(split.map(([{ own }]) => own[0].group)),
    count: largest(split.map(({ length }) => length)),
    uneven: counted && split.some((own) => own.some(({ last }) => last !== own[0].last)),
    brief:
      column.type === 'date' &&
      split.length < 0.1 * lists.filter(({ length }) => length).length &&
      split.every(isBrief),
    lasting: split.flat().filter(({ first, last }) => last - first >= 2).length >= 0.5 * split.flat().length,
  }
}

/** The columns that tell samples apart, coarsest first, and the samples that they make. One that only repeats those before it is left out. */
export function mixingColumns(examined: Examined): { mixings: Mixing[]; samples: Observation[][] } {
  const { table, recipe, observations } = examined
  // Stations that are added on purpose may differ from year to year, and must not hide that the years are added too.
  const yearsFirst = !periodsArePasses(recipe) && recipe.pooled.some((name) => holds(recipe, name, 'place'))
  const rank = ({ name }: Column, kind: Kind): number =>
    recipe.pooled.includes(name) ? -1 : yearsFirst && holds(recipe, name, 'season') ? -2 : KINDS.indexOf(kind)
  const candidates = table.columns
    .flatMap((column) => [kindOf(examined, column) ?? []].flat().map((kind) => ({ column, kind })))
    .sort((a, b) => rank(a.column, a.kind) - rank(b.column, b.kind) || a.column.values.length - b.column.values.length)
  const inFile = new Map<PeriodName, number>()
  const timeOf = ({ period, at }: Observation): number =>
    period ? (period.order ?? period.step ?? inFile.get(period) ?? inFile.set(period, inFile.size).size - 1) : at
  if (candidates.length > 0) observations.forEach(timeOf)
  const mixings: Mixing[] = []
  let samples = examined.byGroup
  for (const candidate of candidates) {
    const mixing = mixingOf(examined, candidate, samples, timeOf)
    if (!mixing) continue
    if (!recipe.pooled.includes(mixing.column.name)) mixings.push(mixing)
    const { of } = combinations([mixing.column])
    samples = samples.flatMap((own) => [...groupBy(own, ({ row }) => of(row)).values()])
  }
  return { mixings, samples }
}
