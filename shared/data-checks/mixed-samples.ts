// Visits, places, seasons or species that were added into one series.
import type { Finding, Remedy } from '../findings/finding'
import { bestColumn, hasRole, namesGround, periodsArePasses, roleScore } from '../guessing/header-roles'
import { headerWords } from '../guessing/header-words'
import { anyWord, MEASURE } from '../guessing/lexicon'
import { message } from '../messages/message'
import { largest, smallest, sumOf } from '../numerics/summaries'
import { combinations } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { amountColumns } from '../recipe/recipe-columns'
import type { PeriodName } from '../series/series'
import { dayOf } from '../table/calendar'
import { isMissing } from '../table/cells'
import { fold, type Column, type Table } from '../table/table'
import { changeOf, confirmation, type Doubt, type Examined } from './doubt'

type Kind = 'place' | 'visit' | 'species' | 'unnamed'

/** The periods in which one value of a column stands, within one sample. */
interface Stretch {
  cell: string
  first: number
  last: number
  rows: number
}

/** With more places than this in one fishery, they are probably parts of one ground, and are not grouped unasked. */
const MOST_PLACES = 30
/** Passes of one visit are at most this many days apart. */
const ONE_VISIT = 7

/** A column of names or whole numbers with repeats, such as could label samples. */
const isLabel = ({ type, values, name }: Column): boolean =>
  (type !== 'number' || values.every((cell) => !cell.includes('.'))) &&
  !MEASURE.test(headerWords(name).replace(/\b(year|annee|ano|jahr)\b/, ''))

/** The column that the importer adds where it stacks sheets or tables. */
const isSheetColumn = ({ name }: Column): boolean =>
  /^(sheet|table|feuille|hoja|planilha|blatt)( \d)?$/.test(headerWords(name))

const namesGroundOrYear = (name: string): boolean =>
  namesGround(name) || hasRole(name, 'year') || /\b(19|20)\d\d/.test(headerWords(name))

/** Whether each sheet holds one vessel's log. The vessels fish one stock. */
function namesVessels({ columns }: Table, sheets: Column): boolean {
  const vessels = bestColumn(columns, 'vessel')
  return (
    sheets.values.every((name) => hasRole(name, 'vessel') || /^(f|m|mf)\/?v\b/i.test(name)) ||
    (vessels !== undefined &&
      vessels.values.length === sheets.values.length &&
      new Set(sheets.codes.map((code, row) => code * vessels.values.length + vessels.codes[row])).size ===
        sheets.values.length)
  )
}

/** Whether each sheet is named by a year, which another column holds. */
const namesYears = ({ columns }: Table, sheets: Column): boolean =>
  sheets.values.every((name) => /(19|20)\d\d/.test(name)) &&
  columns.some(({ name, values }) => hasRole(name, 'year') && values.length > 1) &&
  new Set(sheets.values.map((name) => name.replace(/\d/g, ''))).size < sheets.values.length

/** What a column could tell samples apart by, or null if it describes the fishing or the animal. */
function kindOf({ table, recipe, readers }: Examined, column: Column): Kind | null {
  const { name, type } = column
  const dated = readers.periods !== null && readers.periods.scale !== 'number' && readers.periods.scale !== 'file'
  if (
    [
      ...amountColumns(recipe),
      ...recipe.by,
      recipe.period,
      recipe.segment,
      recipe.vessel,
      recipe.fleet,
      recipe.length,
      recipe.passCountFrom,
      recipe.catchUnits,
    ].includes(name)
  )
    return null
  if (name === recipe.species) return 'species'
  if (!isLabel(column) || hasRole(name, 'vessel', 'species', 'unit', 'effort')) return null
  // "Zone 2 Catch" names a place, and holds none.
  if (type === 'number' && roleScore(name, 'catch') > 1) return null
  if (type === 'date') return periodsArePasses(recipe) ? 'visit' : null
  if (hasRole(name, 'site')) return 'place'
  if (isSheetColumn(column) && namesYears(table, column)) return null
  if (isSheetColumn(column) && !namesVessels(table, column)) return 'place'
  if (dated || hasRole(name, 'class') || recipe.splitBy.includes(name)) return null
  if (hasRole(name, 'year', 'visit')) return 'visit'
  const remark = /\b(notes?|comments?|remar\w+|obs\w*|crew|gear|time|heure|hora|zeit)\b/.test(headerWords(name))
  return readers.periods === null ||
    remark ||
    hasRole(name, 'trip', 'catch') ||
    (!periodsArePasses(recipe) && type !== 'text')
    ? null
    : 'unnamed'
}

/** Each sample's stretches of a column. */
function stretchesOf(
  { rows, periodOf }: Examined,
  sampleOf: Uint32Array,
  column: Column,
): Map<number, Map<string, Stretch>> {
  const cells = column.values.map((cell) =>
    isMissing(cell) ? '' : fold(column.type === 'date' ? cell.slice(0, 10) : cell),
  )
  const order = new Map<PeriodName | undefined, number>()
  const samples = new Map<number, Map<string, Stretch>>()
  rows.forEach((row, at) => {
    const cell = cells[column.codes[row]]
    if (cell === '') return
    if (!order.has(periodOf[at])) order.set(periodOf[at], order.size)
    const step = periodOf[at] ? (periodOf[at].order ?? periodOf[at].step ?? order.get(periodOf[at]) ?? 0) : at
    const own = samples.get(sampleOf[at]) ?? new Map<string, Stretch>()
    const stretch = own.get(cell) ?? { cell, first: step, last: step, rows: 0 }
    Object.assign(stretch, {
      first: Math.min(stretch.first, step),
      last: Math.max(stretch.last, step),
      rows: stretch.rows + 1,
    })
    samples.set(sampleOf[at], own.set(cell, stretch))
  })
  return samples
}

/** Whether a column's values within one sample are samples of their own. */
function areSamples(kind: Kind, column: Column, stretches: readonly Stretch[], passes: boolean): boolean {
  if (stretches.length < 2) return false
  if (kind === 'species') return true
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
  const inTurn = stretches.toSorted((a, b) => a.first - b.first)
  if (isSheetColumn(column))
    return inTurn.some((one, at) => at > 0 && (one.first < inTurn[at - 1].last || one.first === inTurn[at - 1].first))
  const earliest = smallest(stretches.map(({ first }) => first))
  const starting = stretches.filter(({ first }) => first === earliest)
  const running = stretches.filter(({ first, last }) => last > first)
  if (kind === 'unnamed')
    return running.length >= 2 && starting.length >= 0.8 * stretches.length && running.length >= 0.6 * stretches.length
  // A label that belongs to one haul or pass, such as a tow's station, makes no samples.
  return running.length > 0
    ? !passes || starting.length >= 2 || kind === 'place'
    : passes
      ? starting.length >= 2
      : stretches.length < 3 || hasRole(column.name, 'year')
}

/** Whether a column keeps one value through runs of rows, as a sample's label does and an animal's sex or mark does not. */
function comesInBlocks({ rows }: Examined, sampleOf: Uint32Array, { codes }: Column, stretches: number): boolean {
  const changes = rows.filter(
    (row, at) => at === 0 || codes[row] !== codes[rows[at - 1]] || sampleOf[at] !== sampleOf[at - 1],
  ).length
  return changes <= 1.5 * stretches
}

function spanInDays(stretches: readonly Stretch[]): number {
  const days = stretches.map(({ cell }) => dayOf(cell) ?? 0)
  return largest(days) - smallest(days)
}

interface Mixing {
  column: Column
  kind: Kind
  groups: Set<number>
  /** The most values that it has in one sample. */
  count: number
  /** The places were not all fished in the same passes. */
  uneven: boolean
  /** Most of its values have enough periods for a series of their own. */
  lasting: boolean
  /** A few samples span neighbouring days, which may be one visit fished in parts. */
  brief: boolean
}

const KIND_ORDER: Kind[] = ['place', 'visit', 'species', 'unnamed']

/** The columns that tell samples apart, coarsest first. One that only repeats what those before it said is left out. */
function mixingColumns(examined: Examined): { mixings: Mixing[]; sampleOf: Uint32Array } {
  const { table, recipe, rows, groupOf } = examined
  const passes = periodsArePasses(recipe)
  // Stations that are added on purpose may differ from year to year, and must not hide that the years are added too.
  const hidesYears = !passes && recipe.pooled.some((name) => hasRole(name, 'site'))
  const rank = (column: Column, kind: Kind): number =>
    recipe.pooled.includes(column.name)
      ? -1
      : hidesYears && hasRole(column.name, 'year')
        ? -2
        : KIND_ORDER.indexOf(kind)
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
    const split = new Map(
      [...samples]
        .map(([sample, own]) => [sample, [...own.values()]] as const)
        .filter(([, own]) => areSamples(kind, column, own, passes)),
    )
    const all = sumOf([...samples.values()], ({ size }) => size)
    if (
      split.size === 0 ||
      (kind === 'unnamed' && recipe.catch.includes(ROWS) && !comesInBlocks(examined, sampleOf, column, all))
    )
      continue
    const lists = [...split.values()]
    if (!recipe.pooled.includes(column.name))
      mixings.push({
        column,
        kind,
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

const groupOrPool = ({ by, pooled }: Recipe, params: { column: string; count: number }, usual = false): Remedy[] => [
  changeOf({ by: [...by, params.column] }, message('remedy.groupBy', params), usual),
  changeOf({ pooled: [...pooled, params.column] }, message('remedy.pool')),
]

function doubtOf({ recipe, keyOf }: Examined, { column, kind, groups, count, uneven, lasting, brief }: Mixing): Doubt {
  const passes = periodsArePasses(recipe)
  const params = { column: column.name, count }
  // A logbook's sheets may as well be vessels, unless their names say otherwise.
  const unclear = !passes && isSheetColumn(column) && !column.values.some(namesGroundOrYear)
  const usual =
    !brief && !unclear && (passes || kind === 'visit' || (kind !== 'unnamed' && lasting && count <= MOST_PLACES))
  return {
    groups: new Set([...groups].map(keyOf)),
    finding: {
      code: 'mixed-samples',
      wording: kind === 'visit' ? 'mixed-visits' : undefined,
      grade: kind === 'visit' || (uneven && kind !== 'species') ? 'unacceptable' : 'marginal',
      params,
      remedies: groupOrPool(recipe, params, usual),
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
        name !== recipe.period && (type !== 'number' || hasRole(name, 'class', 'vessel', 'trip', 'species', 'segment')),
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
    remedies: [confirmation(recipe, 'repeats', 'remedy.pool')],
  }
  return groups.size > 0 ? [{ groups, finding }] : []
}

/** Headers of what describes a trip or a sale, and never the ground. */
const OF_TRIP = anyWord(
  'ports?|harbou?r|puerto|hafen|quai|buyer|dealer|acheteur|gear|engin|bait|grade|sex|sexe|weather|meteo|wind|vent|tide|moon|crew|status|source|type|day|jour|month|mois|notes?|comment\\w*|remar\\w+|obs\\w*',
)
const MOST_UNKNOWN = 12

/** A logbook's few labels under a header that is not understood, such as an agency's initials for its zones. It may be a port as well, so the grade stands. */
function unknownLabels(examined: Examined, sampleOf: Uint32Array): Doubt[] {
  const { table, recipe, readers, keyOf, groupOf } = examined
  if (!readers.periods || ['number', 'file'].includes(readers.periods.scale) || periodsArePasses(recipe)) return []
  const used = [
    ...recipe.by,
    ...recipe.pooled,
    ...recipe.splitBy,
    ...recipe.trip,
    recipe.segment,
    recipe.vessel,
    recipe.fleet,
    recipe.catchUnits,
  ]
  return table.columns
    .filter(
      (column) =>
        column.type === 'text' &&
        column.values.length <= MOST_UNKNOWN &&
        !column.values.some(isMissing) &&
        !used.includes(column.name) &&
        !isSheetColumn(column) &&
        !OF_TRIP.test(headerWords(column.name)) &&
        !hasRole(column.name, 'site', 'species', 'vessel', 'class', 'unit', 'period', 'year', 'fleet', 'segment'),
    )
    .flatMap((column): Doubt[] => {
      const sideBySide = [...stretchesOf(examined, sampleOf, column).values()].map((own) => {
        const long = [...own.values()].filter(({ first, last, rows }) => last > first && rows >= 3)
        return long.filter((one) =>
          long.some((other) => other !== one && other.first < one.last && one.first < other.last),
        ).length
      })
      const params = { column: column.name, count: largest(sideBySide) }
      const remedies = groupOrPool(recipe, params)
      const groups = new Set([...new Set(groupOf)].map(keyOf))
      return params.count >= 2
        ? [{ groups, finding: { code: 'mixed-samples', grade: 'acceptable', params, remedies } }]
        : []
    })
}

export function mixedSamples(examined: Examined): Doubt[] {
  const { mixings, sampleOf } = mixingColumns(examined)
  return [
    ...mixings.map((mixing) => doubtOf(examined, mixing)),
    ...(examined.shared ? [...repeatsUnnamed(examined, sampleOf), ...unknownLabels(examined, sampleOf)] : []),
  ]
}
