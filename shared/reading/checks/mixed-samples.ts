// Visits, places, seasons or species that were added into one series.
import { largest, smallest, sumOf } from '../../maths/summaries'
import { dayOf } from '../../table/calendar'
import type { Column } from '../../table/table'
import { message, type Message } from '../../words/message'
import type { Finding, Remedy } from '../finding'
import { assignRole } from '../recipe/assign-role'
import { combinations } from '../recipe/group-rows'
import { ROWS } from '../recipe/recipe'
import { amountColumns, periodsArePasses } from '../recipe/recipe-columns'
import { hasMark, holds, isGuessed, meaningOf, type Role } from '../recipe/roles'
import type { RowReaders } from '../series/row-readers'
import { changeOf, confirmation, type Doubt, type Examined } from './doubt'
import { comesInBlocks, stretchesOf, type Stretch } from './label-stretches'

/** In the order in which they are tried. Sheets come after places and seasons, which they may only repeat. */
const KINDS = ['place', 'visit', 'sheet', 'species', 'stage', 'unnamed'] as const
type Kind = (typeof KINDS)[number]

/** Passes of one visit are at most this many days apart. */
const ONE_VISIT = 7

/** A column of remarks with more values than this holds no names. */
const MOST_REMARKS = 50

/** What a column could tell samples apart by, or null if it describes the fishing or the animal. */
function kindOf({ recipe, readers }: Examined, { name, type, values }: Column): Kind | null {
  const passes = periodsArePasses(recipe)
  const { period, segment, vessel, fleet, length, passCountFrom, catchUnits } = recipe
  if (
    [
      ...amountColumns(recipe),
      ...recipe.by,
      period,
      segment,
      vessel,
      fleet,
      length,
      passCountFrom,
      catchUnits,
    ].includes(name)
  )
    return null
  if (name === recipe.species) return 'species'
  const { role, source } = meaningOf(recipe, name)
  if (role === 'unused' && source === 'set') return null
  const isFigure = (type === 'number' && values.some((cell) => cell.includes('.'))) || hasMark(recipe, name, 'measure')
  if (isFigure && role !== 'season' && !(role === 'place' && source === 'set')) return null
  if (type === 'date') return passes ? 'visit' : null
  if (role === 'place') return 'place'
  if (role === 'class') return passes && source === 'guessed' && hasMark(recipe, name, 'stage') ? 'stage' : null
  if (hasMark(recipe, name, 'sheet') && role === 'unused') return 'sheet'
  if (recipe.splitBy.includes(name)) return null
  if (role === 'season' || role === 'visit') return isDated(readers) ? null : 'visit'
  if (!['unused', 'period', 'segment'].includes(role) || hasMark(recipe, name, 'gear')) return null
  if (hasMark(recipe, name, 'remark') && (source !== 'guessed' || values.length > MOST_REMARKS)) return null
  if (readers.periods !== null && !isDated(readers) && (passes || type === 'text')) return 'unnamed'
  return role === 'unused' && source === 'guessed' ? 'unnamed' : null
}

const isDated = ({ periods }: RowReaders): boolean =>
  periods !== null && periods.scale !== 'number' && periods.scale !== 'file'

/** The fewest rows that make a series. */
const FEWEST_ROWS = 3

/**
 * Whether the values of a column that is not understood each have a series of their own. They do where each starts at
 * the first period. In a logbook they do where they run side by side or in blocks, unless they describe the trips.
 */
function haveOwnSeries(
  { recipe, readers }: Examined,
  { name, type }: Column,
  stretches: readonly Stretch[],
  inBlocks: boolean,
): boolean {
  const earliest = smallest(stretches.map(({ first }) => first))
  const running = stretches.filter(({ first, last }) => last > first)
  const restart =
    running.length >= Math.max(2, 0.6 * stretches.length) &&
    stretches.filter(({ first }) => first === earliest).length >= 0.8 * stretches.length
  if (periodsArePasses(recipe) || recipe.catch.includes(ROWS))
    return restart && (inBlocks || !recipe.catch.includes(ROWS))
  if (restart && (type === 'text' ? !isDated(readers) || inBlocks : inBlocks)) return true
  if (
    !isGuessed(recipe, name) ||
    !holds(recipe, name, 'unused') ||
    hasMark(recipe, name, 'aside', 'port', 'person', 'id', 'remark')
  )
    return false
  const long = running.filter(({ rows }) => rows >= FEWEST_ROWS)
  if (long.length < Math.max(2, 0.8 * stretches.length)) return false
  return type === 'text'
    ? inBlocks || (isDated(readers) && overlap(long))
    : inBlocks && (readers.periods === null || overlap(long))
}

/** Whether any two stretches share some time, rather than follow one another. */
function overlap(stretches: readonly Stretch[]): boolean {
  const inTurn = stretches.toSorted((a, b) => a.first - b.first)
  return inTurn.some((one, at) => at > 0 && (one.first < inTurn[at - 1].last || one.first === inTurn[at - 1].first))
}

/** Whether a column's values within one sample are samples of their own. */
function areSamples(
  examined: Examined,
  kind: Kind,
  column: Column,
  stretches: readonly Stretch[],
  inBlocks: boolean,
): boolean {
  const passes = periodsArePasses(examined.recipe)
  if (stretches.length < 2) return false
  if (kind === 'species' || kind === 'stage') return true
  if (kind === 'unnamed') return haveOwnSeries(examined, column, stretches, inBlocks)
  if (column.type === 'date') {
    // One pass may be fished each day, or last for days. It is another visit when an earlier pass comes round again.
    const days = stretches.toSorted((a, b) => a.cell.localeCompare(b.cell))
    return days.some(
      (day, at) =>
        at > 0 &&
        (day.first < days[at - 1].last ||
          (day.first === days[at - 1].first && (dayOf(day.cell) ?? 0) - (dayOf(days[at - 1].cell) ?? 0) > ONE_VISIT)),
    )
  }
  // Sheets that follow one another in time are parts of one series.
  if (hasMark(examined.recipe, column.name, 'sheet')) return overlap(stretches)
  const earliest = smallest(stretches.map(({ first }) => first))
  const starting = stretches.filter(({ first }) => first === earliest)
  const running = stretches.filter(({ first, last }) => last > first)
  // A label that belongs to one haul or pass, such as a tow's station, makes no samples.
  return running.length > 0
    ? !passes || starting.length >= 2 || kind === 'place'
    : passes
      ? starting.length >= 2
      : stretches.length < 3 || holds(examined.recipe, column.name, 'season')
}

function spanInDays(stretches: readonly Stretch[]): number {
  const days = stretches.map(({ cell }) => dayOf(cell) ?? 0)
  return largest(days) - smallest(days)
}

interface Mixing {
  column: Column
  kind: Kind
  groups: Set<number>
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

/** The columns that tell samples apart, coarsest first. One that only repeats what those before it said is left out. */
function mixingColumns(examined: Examined): { mixings: Mixing[]; sampleOf: Uint32Array } {
  const { table, recipe, rows, groupOf } = examined
  const passes = periodsArePasses(recipe)
  // Stations that are added on purpose may differ from year to year, and must not hide that the years are added too.
  const hidesYears = !passes && recipe.pooled.some((name) => holds(recipe, name, 'place'))
  const rank = (column: Column, kind: Kind): number =>
    recipe.pooled.includes(column.name)
      ? -1
      : hidesYears && holds(recipe, column.name, 'season')
        ? -2
        : KINDS.indexOf(kind)
  const candidates = table.columns
    .flatMap((column) => {
      const kind = column.values.some((cell) => cell !== column.values[0]) ? kindOf(examined, column) : null
      return kind ? [{ column, kind }] : []
    })
    .sort((a, b) => rank(a.column, a.kind) - rank(b.column, b.kind) || a.column.values.length - b.column.values.length)
  const mixings: Mixing[] = []
  let sampleOf = groupOf
  for (const { column, kind } of candidates) {
    const samples = stretchesOf(examined, sampleOf, column)
    const inBlocks = comesInBlocks(
      examined,
      sampleOf,
      column,
      sumOf([...samples.values()], ({ size }) => size),
    )
    const split = new Map(
      [...samples]
        .map(([sample, own]) => [sample, [...own.values()]] as const)
        .filter(([, own]) => areSamples(examined, kind, column, own, inBlocks)),
    )
    if (split.size === 0) continue
    const lists = [...split.values()]
    if (!recipe.pooled.includes(column.name))
      mixings.push({
        column,
        kind,
        inBlocks,
        groups: new Set(groupOf.filter((_, at) => split.has(sampleOf[at]))),
        count: largest(lists.map(({ length }) => length)),
        uneven:
          passes && !recipe.catch.includes(ROWS) && lists.some((own) => own.some(({ last }) => last !== own[0].last)),
        brief:
          column.type === 'date' &&
          split.size < 0.1 * samples.size &&
          lists.every((own) => spanInDays(own) <= ONE_VISIT),
        lasting: lists.flat().filter(({ first, last }) => last - first >= 2).length >= 0.5 * lists.flat().length,
      })
    const [before, values] = [sampleOf, combinations([column])]
    const ids = new Map<number, number>()
    sampleOf = rows.map((row, at) => {
      const key = before[at] * column.values.length + values.of(row)
      return ids.get(key) ?? (ids.set(key, ids.size), ids.size - 1)
    })
  }
  return { mixings, sampleOf }
}

function doubtOf({ recipe, keyOf }: Examined, mixing: Mixing): Doubt {
  const { column, kind, count, uneven, lasting, inBlocks, brief } = mixing
  const passes = periodsArePasses(recipe)
  const params = { column: column.name, count }
  const groups = new Set([...mixing.groups].map(keyOf))
  // A logbook's sheets may as well be vessels, and life stages may be wanted together.
  const unclear = kind === 'stage' || (kind === 'sheet' && !passes)
  const plain =
    kind !== 'unnamed' || (inBlocks && column.type === 'text' && !hasMark(recipe, column.name, 'port', 'aside'))
  const usual = !brief && !unclear && (passes || kind === 'visit' || (lasting && plain))
  const apart = { by: [...recipe.by, column.name] }
  const added = changeOf({ pooled: [...recipe.pooled, column.name] }, message('remedy.pool'))
  if (unclear && isGuessed(recipe, column.name)) {
    const as = (role: Role, label: Message): Remedy => changeOf(assignRole(recipe, column.name, role), label)
    const remedies =
      kind === 'stage'
        ? [as('class', message('remedy.groupBy', params)), added]
        : [
            as('place', message('answer.places')),
            recipe.vessel === null ? as('vessel', message('answer.vessels')) : added,
          ]
    const wording = kind === 'stage' ? 'life-stages' : 'what-sheets'
    return { groups, finding: { code: 'open-question', wording, grade: 'marginal', params, remedies } }
  }
  return {
    groups,
    finding: {
      code: 'mixed-samples',
      wording: kind === 'visit' ? 'mixed-visits' : undefined,
      grade: kind === 'visit' || (uneven && kind !== 'species') ? 'unacceptable' : 'marginal',
      params,
      remedies: [changeOf(apart, message('remedy.groupBy', params), usual), added],
    },
  }
}

/** Passes or weeks that come round again, with no column to say why. */
function repeatsUnnamed(examined: Examined, sampleOf: Uint32Array): Doubt[] {
  const { table, recipe, rows, groupOf, periodOf, readers, keyOf, whole } = examined
  if (
    !whole ||
    readers.periods?.scale !== 'number' ||
    recipe.catch.includes(ROWS) ||
    recipe.confirmed.includes('repeats')
  )
    return []
  const labels = combinations(
    table.columns.filter(
      ({ name, type }) =>
        name !== recipe.period &&
        (type !== 'number' || holds(recipe, name, 'class', 'length', 'vessel', 'trip', 'species', 'segment')),
    ),
  )
  const runs = new Map<string, { steps: Set<number>; last: number; again: number }>()
  const groups = new Set<string>()
  rows.forEach((row, at) => {
    const [key, step] = [`${sampleOf[at]} ${labels.of(row)}`, periodOf[at]?.step ?? NaN]
    const run = runs.get(key) ?? { steps: new Set<number>(), last: step, again: 0 }
    if (step !== run.last && run.steps.has(step) && ++run.again >= 2) groups.add(keyOf(groupOf[at]))
    runs.set(key, { ...run, steps: run.steps.add(step), last: step })
  })
  const finding: Finding = {
    code: 'mixed-samples',
    wording: 'mixed-unnamed',
    grade: periodsArePasses(recipe) ? 'unacceptable' : 'marginal',
    params: { column: recipe.period ?? '' },
    remedies: [
      confirmation(recipe, 'repeats', 'remedy.pool'),
      ...(periodsArePasses(recipe)
        ? []
        : [changeOf({ period: null, confirmed: [...recipe.confirmed, 'order'] }, message('answer.laterPeriods'))]),
    ],
  }
  return groups.size > 0 ? [{ groups, finding }] : []
}

/** A logbook may have several columns that are not understood. They make one question, which one click can dismiss. */
function unknownLabels({ recipe }: Examined, mixings: readonly Mixing[]): Doubt {
  const columns = mixings.map(({ column }) => column.name)
  const remedies = [
    ...columns.map((column) => changeOf({ by: [...recipe.by, column] }, message('remedy.groupBy', { column }))),
    changeOf({ pooled: [...recipe.pooled, ...columns] }, message('answer.noneOfThem')),
  ]
  return {
    groups: null,
    finding: { code: 'open-question', wording: 'which-label', grade: 'marginal', params: { columns }, remedies },
  }
}

export function mixedSamples(examined: Examined): Doubt[] {
  const { mixings, sampleOf } = mixingColumns(examined)
  const unknown = isDated(examined.readers)
    ? mixings.filter(({ kind, inBlocks }) => kind === 'unnamed' && !inBlocks)
    : []
  const together = unknown.length > 1 ? unknown : []
  return [
    ...mixings.filter((mixing) => !together.includes(mixing)).map((mixing) => doubtOf(examined, mixing)),
    ...(together.length > 0 ? [unknownLabels(examined, together)] : []),
    ...(examined.shared ? repeatsUnnamed(examined, sampleOf) : []),
  ]
}
