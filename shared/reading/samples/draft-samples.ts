// A draft of every sample, with its visit's size, traits and passes. A visit that caught nothing is a sample too.
import { distinctBy, groupBy } from '../../maths/group-by'
import { columnNamed, findColumn } from '../../table/table'
import { message, type Message } from '../../words/message'
import type { Finding } from '../finding'
import { groupKey } from '../recipe/group-rows'
import { holds } from '../recipe/roles'
import type { Built } from '../series/build-stocks'
import { withPasses } from '../series/empty-passes'
import { repeatSuffix, type Series } from '../series/series'
import { askAboutRemarkedZeros, emptySeries, matchPassesOfVisits } from './no-catch'
import { rowsOfGroups, visitReader, type Draft, type Visit, type VisitFacts } from './visits'
import type { VisitsTable } from './visits-table'

/** Where the table of visits lacks a sample's visit, or gives it fewer passes than it has catches. */
function listingFindings({ periods }: Series, { listed }: VisitFacts): Finding[] {
  if (listed.includes(undefined)) return [{ code: 'visit-mismatch', wording: 'visit-unlisted', grade: 'marginal' }]
  const count = listed[0]?.passes ?? Infinity
  const late = periods.findLast((period) => period.catch && (period.number ?? 0) > count)
  return late ? [{ code: 'visit-mismatch', grade: 'marginal', params: { pass: late.label, count } }] : []
}

function draftOf({ recipe, stocks }: Built, series: Series, rows: readonly number[], visit: VisitFacts): Draft {
  const { listed, passes, labels, traits, extent } = visit
  const named = series.labels ?? series.group
  const efforts = stocks.hasEffort || listed.length !== 1 ? [] : (listed[0]?.efforts ?? [])
  const count = series.periods.length === 0 ? passes || (recipe.passCount ?? 1) : passes
  const findings = listingFindings(series, visit)
  if (extent.stray) findings.push({ code: 'suspect-value', grade: 'marginal', params: extent.stray })
  const periods = stocks.arePasses && count > 0 ? withPasses(series.periods, count, efforts) : series.periods
  const sample = {
    area: extent.area,
    reach: extent.reach,
    labels: { ...labels, ...named },
    traits: { ...named, ...traits },
    visit: groupKey(Object.values(labels)) + repeatSuffix(series.key),
  }
  return { series: { ...series, periods }, rows, sample, findings }
}

function siteOf({ sample, series }: Draft): string {
  const places = Object.entries({ ...sample.traits, ...sample.labels }).filter(([name]) => holds(series, name, 'place'))
  return groupKey(places.map(([, label]) => String(label)))
}

/** Gives a sample with no size that of its place, where the place's other samples agree on one. Returns how many visits got one. */
function carryExtents(drafts: readonly Draft[], placeOf: (draft: Draft) => string): number {
  const carried = new Set<string>()
  for (const [place, own] of groupBy(drafts, placeOf)) {
    const samples = own.map(({ sample }) => sample)
    const sized = samples.filter(({ area, reach }) => area ?? reach)
    const [known, ...others] = distinctBy(sized, ({ area, reach }) => `${area} ${reach}`)
    if (place === '' || !known || others.length > 0) continue
    for (const sample of samples.filter(({ area, reach }) => area === null && reach === null)) {
      Object.assign(sample, { area: known.area, reach: known.reach })
      carried.add(sample.visit)
    }
  }
  return carried.size
}

export function draftSamples(built: Built, visits: VisitsTable | null): { drafts: Draft[]; warnings: Message[] } {
  const { table, recipe, stocks } = built
  // A column of sizes that neither table has is refused.
  const both = { ...table, columns: [...table.columns, ...(visits?.table.columns ?? [])] }
  for (const name of [...recipe.area, recipe.reach ?? []].flat())
    if (!findColumn(table.columns, name) && !findColumn(visits?.table.columns ?? [], name)) columnNamed(both, name)
  const { owned, idle } = rowsOfGroups(built)
  const listed = (visits?.empty ?? []).map((one): Visit => ({ labels: one.labels, rows: [], onlyListed: one }))
  const all = [...new Set(owned.map(({ visit }) => visit)), ...idle, ...(stocks.arePasses ? listed : [])]
  const read = visitReader(built, visits, all)
  const facts = new Map(all.map((visit) => [visit, read(visit)]))
  const draft = (series: Series, rows: readonly number[], visit: Visit): Draft =>
    draftOf(built, series, rows, facts.get(visit) ?? read(visit))

  const drafts = stocks.groups.map((series, at) => draft(series, owned[at].rows, owned[at].visit))
  if (recipe.passes.length > 0) matchPassesOfVisits(drafts, built)
  if (stocks.arePasses) {
    for (const [visit, series] of emptySeries(built, [...idle, ...listed])) drafts.push(draft(series, [], visit))
    askAboutRemarkedZeros(drafts, built)
  }
  // With passes across columns, a visit's size may stand on the row of its first species alone.
  carryExtents(drafts, ({ sample }) => sample.visit)
  const carried = carryExtents(drafts, siteOf)
  const uneven = new Set([...facts.values()].flatMap(({ extent }) => extent.uneven ?? []))
  const unsized = new Set(drafts.filter(({ sample }) => sample.area === null).map(({ sample }) => sample.visit)).size
  const warnings = [
    ...[...uneven].map((column) => message('survey.unevenExtent', { column })),
    ...(carried > 0 ? [message('survey.extentCarried', { count: carried })] : []),
    ...(recipe.area.length > 0 && unsized > 0 ? [message('survey.noArea', { count: unsized })] : []),
  ]
  return { drafts, warnings }
}
