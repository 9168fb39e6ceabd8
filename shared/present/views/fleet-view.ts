// Vessel power: what it is for each vessel, and what allowing for it does to the catch rate and the estimate.
import { sumOf } from '../../maths/summaries'
import type { FleetEffect } from '../../models/assessment/fleet-effect'
import type { Series } from '../../reading/series/series'
import { figure, heading, numeric, paragraph, table, type Block } from '../blocks/blocks'
import type { Words } from '../blocks/words'
import type { Chart, Point } from '../charts/chart'

/** A longer fleet is listed by the vessels that fished most. */
const MOST_LISTED = 40

function ratesChart(words: Words, raw: Series, standard: Series): Chart {
  const pointsOf = ({ periods }: Series): Point[] =>
    periods.flatMap(({ cpue, label }, x) => (cpue === null ? [] : [{ x, y: cpue, label }]))
  return {
    x: { label: words.periodAxis, categories: raw.periods.map(({ label }) => label) },
    y: { ...words.rateAxis, min: 0 },
    aspect: 0.4,
    layers: [
      { kind: 'line', ink: 'second', dashed: true, points: pointsOf(raw) },
      {
        kind: 'points',
        name: words.t('fleet.raw'),
        ink: 'second',
        shape: 'triangle',
        hollow: true,
        points: pointsOf(raw),
      },
      { kind: 'line', ink: 'accent', points: pointsOf(standard) },
      { kind: 'points', name: words.t('fleet.standard'), ink: 'accent', points: pointsOf(standard) },
    ],
  }
}

/** Empty where the series has no vessels to compare. */
export function fleetBlocks(words: Words, effect: FleetEffect | null): Block[] {
  if (!effect) return []
  const { t, amount, range } = words
  const { fleet, raw, standard } = effect
  const stockOf = ({ opening }: FleetEffect['raw']): string =>
    opening.estimate === null ? t('fleet.noEstimate') : `${amount(opening.estimate)} (${range(opening)})`
  const effort = sumOf(fleet.vessels, (vessel) => vessel.effort)
  const listed = fleet.vessels
    .toSorted((a, b) => b.effort - a.effort)
    .slice(0, MOST_LISTED)
    .sort((a, b) => b.power - a.power)
  const rows = listed.map((vessel) => [
    vessel.name ?? t('fleet.others'),
    numeric(vessel.power, 'fixed'),
    numeric(vessel.effort / effort, 'percent'),
    numeric(vessel.rows, 'exact'),
  ])
  const caption = [
    t('table.powers'),
    ...(listed.length < fleet.vessels.length ? [t('fleet.most', { count: listed.length })] : []),
  ]
  return [
    heading(t('fleet.title')),
    paragraph(
      `${t('fleet.effect', { raw: stockOf(raw), standard: stockOf(standard) })} ${t(fleet.standardised ? 'fleet.usesStandard' : 'fleet.usesRaw')}`,
    ),
    ...(fleet.unlinkedAt === null ? [] : [paragraph(t('fleet.unlinked', { period: fleet.unlinkedAt }))]),
    figure(t('figure.standardRate'), ratesChart(words, raw.series, standard.series)),
    table(caption.join(' '), [t('fleet.vessel'), t('fleet.power'), t('fleet.effortShare'), t('fleet.rows')], rows),
  ]
}
