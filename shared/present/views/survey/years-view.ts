import { lastVisits, speciesOf, totalOf, visitOf, type Sampled, type Total } from '../../../jobs/survey/totals'
import { commonMeasure, DIRECTIONS, directionOf, trendsOf, type Trend } from '../../../jobs/survey/years'
import { groupBy } from '../../../maths/group-by'
import { mapInterval, type Interval } from '../../../maths/interval'
import { sumOf } from '../../../maths/summaries'
import { fold } from '../../../table/table'
import {
  figure,
  GRADE_MARKS,
  list,
  numeric,
  paragraph,
  table,
  withoutEmptyColumns,
  type Block,
} from '../../blocks/blocks'
import type { Words } from '../../blocks/words'
import { intervalChart } from '../../charts/interval-chart'
import { valueCell, wholeNumber } from './cells'

const MOST_YEARS = 6
const MOST_CHARTS = 6

/** Each site's species through the years, and the change since the year before. Empty with one year. */
export function yearBlocks(words: Words, entries: readonly Sampled[]): Block[] {
  const { t } = words
  const { trends, measure } = trendsOf(entries)
  if (trends.length === 0) return []
  const { level } = entries[0].result
  const years = [...new Set(trends.flatMap((trend) => trend.years.map(({ of }) => of.year)))].sort().slice(-MOST_YEARS)
  const amountOf = (total: Total | undefined): Interval | null =>
    total ? (measure === 'number' ? wholeNumber(total.number) : total[measure]) : null
  const rows = trends.map(({ site, species, years: own, change }) => {
    const share = change && mapInterval(change, (ratio) => ratio - 1)
    return [
      site,
      species,
      ...years.map((year) => valueCell(words, amountOf(own.find(({ of }) => of.year === year)))),
      numeric(share?.estimate, 'change'),
      share &&
        (change.lower > 0
          ? words.range(share, 'change')
          : share.upper === null
            ? t('status.unknown')
            : t('limits.atMost', { value: t.number(share.upper, 'change') })),
      own[own.length - 2].of.year,
      own.slice(-2).some(({ grade }) => grade === 'marginal') ? GRADE_MARKS.marginal : '',
    ]
  })
  const columns = [
    t('template.site'),
    t('label.species'),
    ...years,
    t('survey.change'),
    t('label.limits', { level }),
    t('survey.since'),
    t('label.note'),
  ]
  const charted = trends
    .toSorted((a, b) => sumOf(b.years, ({ caught }) => caught) - sumOf(a.years, ({ caught }) => caught))
    .slice(0, MOST_CHARTS)
  return [
    withoutEmptyColumns(table(t('table.years', { measure: t(`survey.${measure}`) }), columns, rows)),
    ...charted.map(({ site, species, years: own }) => {
      const points = own.map((total) => ({
        name: total.of.year,
        ...(amountOf(total) ?? total.number),
        doubtful: total.number.estimate === null,
      }))
      const chart = intervalChart(t, points, {
        valueLabel: t(`survey.${measure}`),
        across: '',
        doubtfulName: t('survey.atLeast'),
      })
      return figure([site, species].filter(Boolean).join(' · ') || t('tab.years'), chart, { small: true })
    }),
  ]
}

/** Some species at each site of one year, side by side. Empty with more than `most` sites, or nothing to set side by side. */
export function siteSpeciesTable(
  words: Words,
  entries: readonly Sampled[],
  year: string,
  names: readonly string[],
  most: number,
): Block[] {
  const { t } = words
  const visits = [
    ...groupBy(
      lastVisits(entries).filter(({ place }) => place.year === year),
      visitOf,
    ).values(),
  ]
  if (visits.length < 2 || visits.length > most || names.length < 2) return []
  const totals = visits.map((own) =>
    names.map((name) =>
      totalOf(
        own.filter((entry) => fold(speciesOf(entry)) === fold(name)),
        own,
        {},
      ),
    ),
  )
  const measure = commonMeasure(totals.flat())
  const all = visits.map((own) => totalOf(own, own, {}))
  const rows = totals.map((own, at) => [
    visits[at][0].place.site,
    ...own.map((total) => valueCell(words, measure === 'number' ? wholeNumber(total.number) : total[measure])),
    valueCell(words, wholeNumber(all[at].number), 'exact'),
    valueCell(words, all[at].biomass),
    own
      .flatMap(({ grade }, column) => (grade === 'acceptable' ? [] : `${GRADE_MARKS[grade]}\u00a0${names[column]}`))
      .join(', '),
  ])
  return [
    withoutEmptyColumns(
      table(
        t('table.siteSpecies', { measure: t(`survey.${measure}`).toLowerCase(), year: year && `, ${year}` }),
        [t('template.site'), ...names, t('survey.allNumber'), t('survey.allBiomass'), t('label.note')],
        rows,
      ),
    ),
  ]
}

/** More sites than this are counted, not named. */
const MOST_NAMED = 3

/** A line on how each of some species has changed at the sites of one year. Empty if none was fished before. */
export function trendBlocks(
  { t }: Words,
  entries: readonly Sampled[],
  year: string,
  names: readonly string[],
): Block[] {
  const { trends, measure } = trendsOf(entries)
  const named = ({ site, change, years }: Trend): string =>
    change?.estimate
      ? `${site} (${t.number(change.estimate - 1, 'change')})`
      : years.at(-1)?.caught === 0
        ? `${site} (${t('survey.noneCaught').toLowerCase()})`
        : site
  const lines = names.flatMap((name) => {
    const own = trends.filter((trend) => fold(trend.species) === fold(name) && trend.years.at(-1)?.of.year === year)
    const parts = DIRECTIONS.flatMap((way) => {
      const alike = own.filter((trend) => directionOf(trend, measure) === way)
      const counted =
        way === 'unclear' || way === 'unknown' || alike.length > MOST_NAMED || alike.some(({ site }) => site === '')
      const sites = counted ? t('survey.siteCount', { count: alike.length }) : t.list(alike.map(named))
      return alike.length > 0 ? t(`survey.trend.${way}`, { sites }) : []
    })
    const value = `${parts.join(', ')}.`
    if (parts.length === 0) return []
    return name ? t('report.detail', { label: name, value }) : value[0].toUpperCase() + value.slice(1)
  })
  return lines.length > 0
    ? [paragraph(t('survey.trend', { measure: t(`survey.${measure}`).toLowerCase() })), ...list(lines)]
    : []
}
