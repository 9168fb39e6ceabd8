// The passes that were fished, whether or not a sample has a count for them.
import { BLANK_IS_ZERO, type Finding } from '../findings/finding'
import { groupBy } from '../numerics/group-by'
import { indices, mean } from '../numerics/summaries'
import { groupKey } from '../recipe/group-rows'
import type { Built } from '../series/build-stocks'
import type { Period, Sample, Series } from '../series/series'
import { MOST_PASSES } from '../series/species-zeros'
import { placeOf } from '../table/cells'

/** Passes numbered from 1, with those that left no row put in as catching nothing, and with any efforts that are listed. */
export function withPasses(periods: readonly Period[], count: number, efforts: readonly (number | null)[]): Period[] {
  if (periods.some(({ number }) => !(Number.isInteger(number) && (number ?? 0) >= 1 && (number ?? 0) <= MOST_PASSES)))
    return [...periods]
  const known = periods.flatMap(({ effort }) => effort || [])
  const last = Math.max(Math.min(count, MOST_PASSES), periods.at(-1)?.number ?? 0)
  return indices(last).map((at) => {
    const label = periods[0]?.label.replace(/\d+|^\D+$/, String(at + 1)) ?? String(at + 1)
    const empty = {
      label,
      number: at + 1,
      step: at + 1,
      day: null,
      catch: 0,
      effort: known.length > 0 ? mean(known) : 1,
      cpue: 0,
    }
    const period: Period = periods.find(({ number }) => number === at + 1) ?? empty
    const effort = efforts[at] ?? null
    return efforts.some(Boolean)
      ? { ...period, effort, cpue: effort && period.catch !== null ? period.catch / effort : null }
      : period
  })
}

/** A row with no count at all has one unknown pass, which says nothing of how many were fished. */
const counted = ({ periods }: Series): Period[] => (periods.length === 1 && periods[0].catch === null ? [] : periods)

/**
 * Where passes lie across columns, a species' row may end before those of its fellows in the visit. The pass was
 * fished, so the blank is either a zero or a species that was no longer counted, and only the user knows which.
 */
export function withFellowsPasses<
  Draft extends { series: Series; rows: readonly number[]; sample: Pick<Sample, 'labels' | 'visit'> },
>(drafts: readonly Draft[], { table, recipe: { blankCatch } }: Built): Draft[] {
  const longest = new Map(
    [...groupBy(drafts, ({ sample }) => sample.visit)]
      // Rows with the same labels throughout are separate visits.
      .filter(([, own]) => new Set(own.map(({ sample }) => groupKey(Object.values(sample.labels)))).size === own.length)
      .map(([visit, own]) => [
        visit,
        own.map(({ series }) => counted(series)).reduce((a, b) => (b.length > a.length ? b : a)),
      ]),
  )
  return drafts.map((draft) => {
    const { series } = draft
    const fished = longest.get(draft.sample.visit) ?? []
    if (fished.length <= counted(series).length) return draft
    if (blankCatch === 'zero' || series.periods.every((period) => !period.catch)) {
      const efforts = fished.map(({ effort }, at) => series.periods[at]?.effort ?? effort)
      return { ...draft, series: { ...series, periods: withPasses(counted(series), fished.length, efforts) } }
    }
    const finding: Finding = {
      code: 'missing-catch',
      wording: 'blank-pass',
      grade: 'marginal',
      params: { place: placeOf(table, draft.rows[0]), pass: fished[series.periods.length].label },
      remedies: [BLANK_IS_ZERO, { kind: 'row', row: draft.rows[0] }],
    }
    return { ...draft, series: { ...series, findings: [...(series.findings ?? []), finding] } }
  })
}
