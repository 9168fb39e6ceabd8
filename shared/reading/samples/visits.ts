// Which rows are each sample's and each visit's, and what is known of each visit.
import { groupBy } from '../../maths/group-by'
import { largest } from '../../maths/summaries'
import { columnNamed, fold } from '../../table/table'
import type { Finding } from '../finding'
import { combinations, groupKey } from '../recipe/group-rows'
import { ROWS } from '../recipe/recipe'
import { amountColumns } from '../recipe/recipe-columns'
import { holds } from '../recipe/roles'
import type { Built } from '../series/build-stocks'
import { rowReaders } from '../series/row-readers'
import { groupColumns } from '../series/season-columns'
import type { Sample, Series } from '../series/series'
import { lengthColumn } from './bodies'
import { extentOf, partsCatch, steadyColumns, summedExtent, traitsIn, type Extent } from './visit-values'
import type { ListedVisit, VisitsTable } from './visits-table'

/** One fishing of one site. Its species and classes are its samples. */
export interface Visit {
  labels: Record<string, string>
  rows: readonly number[]
  /** Its entry in the table of visits, if it has no row in the table of animals. */
  onlyListed?: ListedVisit
}

/** A sample before its animals are measured. It is filled in step by step. */
export interface Draft {
  series: Series
  rows: readonly number[]
  sample: Pick<Sample, 'labels' | 'visit' | 'area' | 'reach' | 'traits'>
  findings: Finding[]
}

/** Each series' own rows and its visit, and the visits that were fished for no series. */
export function rowsOfGroups({ table, recipe, stocks: { groups }, rows, fished }: Built): {
  owned: { rows: number[]; visit: Visit }[]
  idle: Visit[]
} {
  if (recipe.passes.length > 0) {
    // Each row is one group, or one for each of its species.
    const owned = groups.map((series, at) => {
      const own = [rows[Math.floor((at * rows.length) / groups.length)]]
      const labels = Object.entries(series.labels ?? series.group).filter(([name]) => !partsCatch(name, recipe))
      return { rows: own, visit: { labels: Object.fromEntries(labels), rows: own } }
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

export interface VisitFacts {
  labels: Record<string, string>
  traits: Sample['traits']
  extent: Extent
  /** The entries of its rows in the table of visits. Undefined stands for rows that have none. */
  listed: (ListedVisit | undefined)[]
  /** The number of passes that are known to have been fished, or 0. */
  passes: number
}

/** Makes the function that gathers what both tables say of any one of `all` the visits. */
export function visitReader(
  built: Built,
  visits: VisitsTable | null,
  all: readonly Visit[],
): (visit: Visit) => VisitFacts {
  const { table, recipe, stocks } = built
  const ofAnimals = [...amountColumns(recipe), recipe.period, recipe.fishWeight, recipe.classes?.column]
  const others = table.columns.filter(({ name }) => !ofAnimals.includes(name))
  const rowSets = all.map(({ rows }) => rows)
  const steady = steadyColumns(others, rowSets)
  const pooled = recipe.pooled.filter((name) => holds(recipe, name, 'place'))
  const places = combinations(pooled.map((name) => columnNamed(table, name)))
  const listsFish = (recipe.catch.includes(ROWS) || lengthColumn(recipe) !== null) && recipe.passes.length === 0
  const passOf = listsFish && stocks.arePasses ? rowReaders(table, recipe, built.fished, '').periods : null

  /** Places that are added together on purpose add their areas too, so each is measured apart. */
  function extentsOf(rows: readonly number[]): Extent[] {
    const parts = groupBy(rows, (row) => `${places.of(row)} ${visits?.of(row)?.rows[0]}`)
    return [...parts.values()].map((own) => extentOf(recipe, [{ table, rows: own }, visits?.of(own[0]) ?? []].flat()))
  }

  return ({ labels, rows, onlyListed }) => {
    const listed = onlyListed ? [onlyListed] : visits ? [...new Set(rows.map(visits.of))] : []
    const only = listed.length === 1 ? listed[0] : undefined
    const known = Object.keys(labels).map(fold)
    const more = Object.entries(only?.labels ?? {}).filter(([name]) => !known.includes(fold(name)))
    const lastSeen = passOf ? largest(rows.map((row) => passOf.of(row)?.number ?? 0)) : 0
    return {
      labels: { ...Object.fromEntries(more), ...labels },
      traits: { ...labels, ...only?.traits, ...traitsIn(steady, rows) },
      extent: summedExtent(onlyListed ? [extentOf(recipe, [onlyListed])] : extentsOf(rows)),
      listed,
      passes: Math.max(only?.passes ?? 0, lastSeen),
    }
  }
}
