// Which rows are each sample's and each visit's, and the passes that were fished whether or not they caught anything.
import type { Finding } from '../findings/finding'
import { message, type Message, type Parameters } from '../messages/message'
import { groupBy } from '../numerics/group-by'
import { largest } from '../numerics/summaries'
import { combinations, groupKey } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { amountColumns } from '../recipe/recipe-columns'
import { holds } from '../recipe/roles'
import type { Built } from '../series/build-stocks'
import { rowReaders } from '../series/row-readers'
import { groupColumns } from '../series/season-columns'
import type { Sample, Series } from '../series/series'
import { columnNamed, findColumn, fold } from '../table/table'
import { lengthColumn } from './bodies'
import { idlePasses, withRemarkedZeros } from './empty-visits'
import { withFellowsPasses, withPasses } from './fished-passes'
import { extentOf, partsCatch, steadyColumns, summedExtent, traitsIn } from './visit-values'
import type { ListedVisit, VisitsTable } from './visits-table'

/** A sample before its animals are measured. */
export interface Draft {
  series: Series
  rows: readonly number[]
  sample: Pick<Sample, 'labels' | 'visit' | 'area' | 'reach' | 'traits'>
}

interface Visit {
  labels: Record<string, string>
  rows: readonly number[]
}

const visitLabels = (labels: Record<string, string>, recipe: Recipe): Record<string, string> =>
  Object.fromEntries(Object.entries(labels).filter(([name]) => !partsCatch(name, recipe)))

/** Each series' own rows and its visit, and the visits that were fished for no series. */
export function rowsOfGroups({ table, recipe, stocks: { groups }, rows, fished }: Built): {
  owned: { rows: number[]; visit: Visit }[]
  idle: Visit[]
} {
  if (recipe.passes.length > 0) {
    const owned = groups.map((series, at) => {
      const own = [rows[Math.floor((at * rows.length) / groups.length)]]
      return { rows: own, visit: { labels: visitLabels(series.labels ?? series.group, recipe), rows: own } }
    })
    return { owned, idle: [] }
  }
  const columns = groupColumns(table, recipe)
  const naming = columns.filter(({ name }) => !partsCatch(name, recipe))
  const [samples, places] = [combinations(columns), combinations(naming)]
  const byKey = new Map([...groupBy(rows, samples.of)].map(([id, own]) => [groupKey(samples.labels[id]), own]))
  const visits = new Map(
    [...groupBy(fished, places.of)].map(([id, own]): [number, Visit] => [
      id,
      { labels: Object.fromEntries(naming.map(({ name }, at) => [name, places.labels[id][at]])), rows: own },
    ]),
  )
  const owned = groups.map(({ group }) => {
    const own = byKey.get(groupKey(Object.values(group).slice(0, columns.length))) ?? []
    return { rows: own, visit: visits.get(places.of(own[0])) ?? { labels: {}, rows: own } }
  })
  const used = new Set(owned.map(({ visit }) => visit))
  return { owned, idle: [...visits.values()].filter((visit) => !used.has(visit)) }
}

function listingFindings({ periods }: Series, listed: readonly (ListedVisit | undefined)[]): Finding[] {
  if (listed.includes(undefined)) return [{ code: 'visit-mismatch', wording: 'visit-unlisted', grade: 'marginal' }]
  const count = listed[0]?.passes ?? Infinity
  const late = periods.findLast((period) => period.catch && (period.number ?? 0) > count)
  return late ? [{ code: 'visit-mismatch', grade: 'marginal', params: { pass: late.label, count } }] : []
}

const siteOf = ({ sample, series }: Draft): string =>
  groupKey(
    Object.entries({ ...sample.traits, ...sample.labels }).flatMap(([name, label]) =>
      holds(series, name, 'place') ? String(label) : [],
    ),
  )

/** Gives a sample with no size that of its place, where the place's other samples agree on one. Returns how many visits got one. */
function carryExtents(drafts: readonly Draft[], placeOf: (draft: Draft) => string): number {
  const carried = new Set<string>()
  for (const [place, own] of groupBy(drafts, placeOf)) {
    const known = own
      .filter(({ sample }) => sample.area ?? sample.reach)
      .map(({ sample: { area, reach } }) => ({ area, reach }))
    if (place === '' || new Set(known.map((extent) => JSON.stringify(extent))).size !== 1) continue
    for (const { sample } of own.filter(({ sample: { area, reach } }) => area === null && reach === null))
      carried.add(Object.assign(sample, known[0]).visit)
  }
  return carried.size
}

/** Every sample with its visit's size, traits and passes, then one for each visit that caught nothing. */
export function draftSamples(built: Built, visits: VisitsTable | null): { drafts: Draft[]; warnings: Message[] } {
  const { table, recipe, stocks } = built

  const tables = [table, ...(visits ? [visits.table] : [])]
  for (const name of [...recipe.area, recipe.reach ?? []].flat())
    if (!tables.some(({ columns }) => findColumn(columns, name)))
      columnNamed({ ...table, columns: tables.flatMap(({ columns }) => columns) }, name)
  const { owned, idle } = rowsOfGroups(built)
  const all = [...new Set([...owned.map(({ visit }) => visit), ...idle])]
  const ofAnimals = [...amountColumns(recipe), recipe.period, recipe.fishWeight, recipe.classes?.column]
  const steady = steadyColumns(
    table.columns.filter(({ name }) => !ofAnimals.includes(name)),
    all.map(({ rows }) => rows),
  )
  // Places that are added together on purpose add their areas too.
  const pooledPlaces = combinations(
    recipe.pooled.filter((name) => holds(recipe, name, 'place')).map((name) => columnNamed(table, name)),
  )
  const passOf =
    (recipe.catch.includes(ROWS) || lengthColumn(recipe) !== null) && stocks.arePasses && recipe.passes.length === 0
      ? rowReaders(table, recipe, built.fished, '').periods
      : null
  const uneven = new Set<string>()

  function describe(
    { labels, rows }: Visit,
    own?: ListedVisit,
  ): Omit<Draft['sample'], 'visit'> & { listed: (ListedVisit | undefined)[]; passes: number; stray?: Parameters } {
    const listed = own ? [own] : visits ? [...new Set(rows.map(visits.of))] : []
    const parts = own
      ? [{ rows, visit: own }]
      : [...groupBy(rows, (row) => `${pooledPlaces.of(row)} ${visits?.of(row)?.rows[0]}`).values()].map((some) => ({
          rows: some,
          visit: visits?.of(some[0]),
        }))
    const { area, reach, ...extent } = summedExtent(
      parts.map((part) =>
        extentOf(recipe, [...(own ? [] : [{ table, rows: part.rows }]), ...(part.visit ? [part.visit] : [])]),
      ),
    )
    if (extent.uneven) uneven.add(extent.uneven)
    const [only] = listed.length === 1 ? listed : []
    const more = Object.entries(only?.labels ?? {}).filter(
      ([name]) => !Object.keys(labels).some((other) => fold(other) === fold(name)),
    )
    const seen = passOf ? largest(rows.map((row) => passOf.of(row)?.number ?? 0)) : 0
    return {
      labels: { ...Object.fromEntries(more), ...labels },
      area,
      reach,
      traits: { ...labels, ...only?.traits, ...traitsIn(steady, rows) },
      listed,
      stray: extent.stray,
      passes: Math.max(only?.passes ?? 0, seen),
    }
  }
  const described = new Map(all.map((visit) => [visit, describe(visit)]))

  function draftOf(series: Series, rows: readonly number[], visit: Visit, own?: ListedVisit): Draft {
    const { listed, passes, labels, traits, stray, ...extent } = described.get(visit) ?? describe(visit, own)
    const named = series.labels ?? series.group
    const efforts = stocks.hasEffort || listed.length !== 1 ? [] : (listed[0]?.efforts ?? [])
    const findings: Finding[] = [
      ...listingFindings(series, listed),
      ...(stray ? [{ code: 'suspect-value', grade: 'marginal', params: stray } as const] : []),
    ]
    const count = series.periods.length === 0 ? passes || (recipe.passCount ?? 1) : passes
    return {
      series: {
        ...series,
        ...(stocks.arePasses && count > 0 && { periods: withPasses(series.periods, count, efforts) }),
        ...(findings.length > 0 && { findings }),
      },
      rows,
      sample: {
        ...extent,
        labels: { ...labels, ...named },
        traits: { ...named, ...traits },
        visit: groupKey(Object.values(labels)) + (/#\d+$/.exec(series.key)?.[0] ?? ''),
      },
    }
  }
  const keys = new Set(stocks.groups.map(({ key }) => key))
  const passesOf = idle.length > 0 ? idlePasses(built) : null
  function emptyDraft(visit: Visit, own?: ListedVisit): Draft {
    const valueOf = (name: string): string =>
      Object.entries(visit.labels).find(([other]) => fold(other) === fold(name))?.[1] ?? ''
    const group = Object.fromEntries(Object.keys(stocks.groups[0].group).map((name) => [name, valueOf(name)]))
    let key = groupKey(Object.values(group))
    for (let repeat = 2; keys.has(key); repeat++) key = `${groupKey(Object.values(group))}#${repeat}`
    keys.add(key)
    return draftOf(
      { key, group, roles: recipe.roles, scale: 'number', periods: (!own && passesOf?.(visit.rows)) || [] },
      [],
      visit,
      own,
    )
  }
  const caught = stocks.groups.map((series, at) => draftOf(series, owned[at].rows, owned[at].visit))
  const drafts = [
    ...(recipe.passes.length > 0 ? withFellowsPasses(caught, built) : caught),
    ...(stocks.arePasses
      ? [
          ...idle.map((visit) => emptyDraft(visit)),
          ...(visits?.empty ?? []).map((own) => emptyDraft({ labels: own.labels, rows: [] }, own)),
        ]
      : []),
  ]
  // With passes across columns, a visit's size may stand on the row of its first species alone.
  carryExtents(drafts, ({ sample }) => sample.visit)
  const carried = carryExtents(drafts, siteOf)
  const unsized = new Set(drafts.filter(({ sample }) => sample.area === null).map(({ sample }) => sample.visit)).size
  const warnings = [
    ...[...uneven].map((column) => message('survey.unevenExtent', { column })),
    ...(carried > 0 ? [message('survey.extentCarried', { count: carried })] : []),
    ...(recipe.area.length > 0 && unsized > 0 ? [message('survey.noArea', { count: unsized })] : []),
  ]
  return { drafts: stocks.arePasses ? withRemarkedZeros(drafts, built) : drafts, warnings }
}
