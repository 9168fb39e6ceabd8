// The table and chart of a survey's sites, and its totals.
import { isEmpty, isUncounted } from '../../../jobs/survey/measures'
import { labelNames } from '../../../jobs/survey/places'
import { lastVisits, totalOf, totalsOf, visitOf, type Sampled, type Total } from '../../../jobs/survey/totals'
import { commonMeasure } from '../../../jobs/survey/years'
import { groupBy } from '../../../maths/group-by'
import { sumOf } from '../../../maths/summaries'
import { estimatorOf } from '../../../models/estimators/registry'
import { allPeriods } from '../../../models/fitting/course'
import { isTrusted, type Result } from '../../../models/fitting/result'
import { findingWords, type Grade } from '../../../reading/finding'
import {
  figure,
  GRADE_MARKS,
  heading,
  numeric,
  paragraph,
  table,
  withoutEmptyColumns,
  type Block,
  type TableBlock,
  type TableCell,
} from '../../blocks/blocks'
import type { Words } from '../../blocks/words'
import { intervalChart } from '../../charts/interval-chart'
import { variationRemark } from '../../methods/pass-looks'
import { findingText } from '../summary'
import { labelHeading, limitsCell, noteOf, numberCells, valueCell } from './cells'

/** The samples of a visit together, in the order in which the visits came. */
export const byVisit = (entries: readonly Sampled[]): Sampled[] => [...groupBy(entries, visitOf).values()].flat()

const passesText = ({ t }: Words, result: Result): string =>
  allPeriods(result)
    .map((period) => (period.catch === null ? '–' : t.number(period.catch, 'exact')))
    .join('\u00a0· ')

/** A narrow window hides the notes, so a marginal estimate has its mark beside its limits too. */
const markedCells = ([estimate, limits]: TableCell[], { verdict }: Result): TableCell[] => [
  estimate,
  verdict.grade === 'marginal' && typeof limits === 'string' ? `${limits}\u00a0${GRADE_MARKS.marginal}` : limits,
]

export function siteTable(words: Words, entries: readonly Sampled[]): TableBlock {
  const { t } = words
  const names = labelNames(entries.map(({ result }) => result))
  const ordered = byVisit(entries)
  const rows = ordered.map(({ result, measures }) => [
    ...names.map((name) => result.sample?.labels[name] ?? ''),
    passesText(words, result),
    ...markedCells(numberCells(words, measures), result),
    valueCell(words, measures.density),
    measures.density ? null : valueCell(words, measures.perKm),
    result.sample?.weight ? valueCell(words, measures.biomass) : null,
    measures.biomass || !result.sample?.weight ? null : valueCell(words, measures.weight),
    numeric(isTrusted(result) ? result.q.estimate : null, 'fixed'),
    noteOf(words, result),
  ])
  const columns = [
    ...names.map((name) => labelHeading(words, name)),
    t('survey.passes'),
    t('label.estimate'),
    t('label.limits', { level: entries[0].result.level }),
    t('survey.density'),
    t('survey.perKm'),
    t('survey.biomass'),
    t('survey.weight'),
    t(estimatorOf(entries[0].result.method).ofPasses ? 'survey.chance' : 'label.catchability'),
    t('label.note'),
  ]
  const caption = t('table.sites', { method: t(estimatorOf(entries[0].result.method).name) })
  return withoutEmptyColumns({
    ...table(
      caption,
      columns,
      rows,
      ordered.map(({ result }) => result.key),
    ),
    strong: [names.length + 1, names.length + 3],
  })
}

export function totalsTable(words: Words, caption: string, totals: readonly Total[], level: number): TableBlock {
  const { t } = words
  const named = totals.some(({ of }) => of.species)
  const years = new Set(totals.map(({ of }) => of.year)).size
  const limits = t('label.limits', { level })
  const rows = totals.map((total) => {
    const { of, density, perKm, biomass, grade } = total
    return [
      years > 1 ? of.year : '',
      of.river,
      of.visit,
      of.species || (named ? t('survey.allSpecies') : ''),
      of.class,
      of.visit ? null : numeric(total.visits, 'exact'),
      numeric(total.caught, 'exact'),
      ...numberCells(words, total),
      ...[density, density ? null : perKm, biomass].flatMap((amount) => [
        valueCell(words, amount),
        limitsCell(words, amount),
      ]),
      grade === 'acceptable' ? '' : GRADE_MARKS[grade],
    ]
  })
  const columns = [
    ...(
      [
        'label.year',
        'survey.river',
        'survey.visit',
        'label.species',
        'survey.class',
        'survey.sites',
        'survey.caught',
      ] as const
    ).map((key) => t(key)),
    ...(['label.estimate', 'survey.density', 'survey.perKm', 'survey.biomass'] as const).flatMap((key) => [
      t(key),
      limits,
    ]),
    t('label.note'),
  ]
  return withoutEmptyColumns({ ...table(caption, columns, rows), strong: [7, 9] })
}

const MOST_CHARTED = 30

/** A chart of each site's latest visit, all species together, highest first. Empty with fewer than two sites. */
export function siteFigure(words: Words, entries: readonly Sampled[], most = MOST_CHARTED): Block[] {
  const { t } = words
  const sites = [...groupBy(lastVisits(entries), ({ place }) => place.site).values()].flatMap((own) => {
    const year = own
      .map(({ place }) => place.year)
      .sort()
      .at(-1)
    return [
      ...groupBy(
        own.filter(({ place }) => place.year === year),
        visitOf,
      ).values(),
    ]
  })
  if (sites.length < 2) return []
  const years = new Set(sites.map(([{ place }]) => place.year)).size
  const totals = sites.map((own) =>
    totalOf(own, own, { visit: [own[0].place.site, years > 1 ? own[0].place.year : ''].filter(Boolean).join(' · ') }),
  )
  const sized = totals.filter(({ density, perKm }) => density ?? perKm)
  const measure = commonMeasure(sized.length > totals.length / 2 ? sized : totals)
  const rows = totals
    .flatMap((total) =>
      total[measure]
        ? [{ name: total.of.visit || '—', ...total[measure], doubtful: total[measure].estimate === null }]
        : [],
    )
    .sort((a, b) => (b.estimate ?? b.lower) - (a.estimate ?? a.lower))
  const caption = [
    t('figure.sites', { level: entries[0].result.level }),
    ...(rows.length > most ? [t('survey.densest', { count: most, total: rows.length })] : []),
  ]
  return [
    figure(
      caption.join(' '),
      intervalChart(t, rows.slice(0, most), { valueLabel: t(`survey.${measure}`), doubtfulName: t('survey.atLeast') }),
    ),
  ]
}

/** How many samples there are, and how far they can be trusted. */
export function surveySummary({ t }: Words, entries: readonly Sampled[]): string {
  const caught = entries.filter(({ result }) => !isEmpty(result) && !isUncounted(result))
  const count = (grade: Grade): number => caught.filter(({ result }) => result.verdict.grade === grade).length
  return t('survey.summary', {
    animals: sumOf(entries, ({ result }) => result.account.caught),
    visits: new Set(entries.map(visitOf)).size,
    samples: caught.length,
    acceptable: count('acceptable'),
    marginal: count('marginal'),
    unacceptable: count('unacceptable'),
  })
}

/** What the marks mean, and what holds for every sample. */
export function surveyNotes(words: Words, entries: readonly Sampled[]): string[] {
  const { t } = words
  const findings = entries.flatMap(({ result }) => result.verdict.findings)
  const wary = findings.find(({ code }) => code === 'falling-probability')
  const queried = findings.find(({ wording }) => wording === 'empty-visit')
  const varying = entries.find(({ result }) => result.passVariation)?.result
  return [
    ...(findings.some(({ grade }) => grade !== 'acceptable') ? [t('survey.marks')] : []),
    ...findings
      .filter(({ wording }) => wording === 'one-pass')
      .slice(0, 1)
      .map((finding) => t.say(findingWords(finding)[0])),
    ...(queried ? [t.say(findingWords(queried)[0])] : []),
    ...(wary ? [findingText(t, wary)] : []),
    ...(varying
      ? variationRemark(words, varying)
      : entries[0].result.interval === 'robust'
        ? []
        : [t('survey.publishedLimits')]),
  ]
}

/** The totals that say more than the table of sites does. */
export function totalBlocks(words: Words, entries: readonly Sampled[], withSpecies = true): Block[] {
  const { t } = words
  const { species, visits, rivers } = totalsOf(entries)
  const { level } = entries[0].result
  return [
    ...(withSpecies && species.some((total) => total.visits > 1)
      ? [totalsTable(words, t('table.speciesTotals'), species, level)]
      : []),
    ...(rivers.length > 0 ? [totalsTable(words, t('table.riverTotals'), rivers, level)] : []),
    ...(new Set(entries.map(visitOf)).size < entries.length
      ? [totalsTable(words, t('table.visitTotals'), visits, level)]
      : []),
  ]
}

export function sitesBlocks(words: Words, entries: readonly Sampled[]): Block[] {
  const totals = totalBlocks(words, entries)
  return [
    paragraph(surveySummary(words, entries)),
    siteTable(words, entries),
    ...surveyNotes(words, entries).map((note) => paragraph(note, 'quiet')),
    ...siteFigure(words, entries),
    ...(totals.length > 0 ? [heading(words.t('survey.totals')), ...totals] : []),
  ]
}
