// A survey as spreadsheets: a column for each label and each figure. Columns are only ever added, at the end.
import { isEmpty, meanLength, type Measures } from '../../../jobs/survey/measures'
import { labelNames } from '../../../jobs/survey/places'
import { NO_SHAPE, totalsOf, type Sampled, type Total } from '../../../jobs/survey/totals'
import { indices, largest } from '../../../maths/summaries'
import { estimatorOf } from '../../../models/estimators/registry'
import { allPeriods } from '../../../models/fitting/course'
import { isTrusted } from '../../../models/fitting/result'
import { findingWords } from '../../../reading/finding'
import type { SurveyShape } from '../../../reading/series/series'
import { numeric, table, type TableBlock, type TableCell } from '../../blocks/blocks'
import type { Words } from '../../blocks/words'
import { labelHeading, wholeNumber } from './cells'
import { byVisit } from './sites-view'

const MEASURES = ['density', 'perKm', 'biomass'] as const

function measureColumns({ t }: Words): string[] {
  return (['label.estimate', ...MEASURES.map((name) => `survey.${name}` as const)] as const).flatMap((key) => [
    t(key),
    t('survey.lowerOf', { figure: t(key) }),
    t('survey.upperOf', { figure: t(key) }),
  ])
}

const measureCells = (measures: Measures): TableCell[] =>
  [wholeNumber(measures.number), ...MEASURES.map((name) => measures[name])].flatMap((amount) =>
    [amount?.estimate, amount?.lower, amount?.upper].map((value) => numeric(value)),
  )

function sampleSheet(words: Words, entries: readonly Sampled[], { lengthUnit }: SurveyShape): TableBlock {
  const { t } = words
  const names = labelNames(entries.map(({ result }) => result))
  const passes = indices(largest(entries.map(({ result }) => allPeriods(result).length)))
  const columns = [
    ...names.map((name) => labelHeading(words, name)),
    ...passes.map((pass) => `${t('label.pass')} ${pass + 1}`),
    t('survey.caught'),
    ...measureColumns(words),
    t('survey.chance'),
    t('survey.area'),
    t('survey.reach'),
    t('survey.meanLength', { unit: lengthUnit ?? 'mm' }),
    t('survey.meanWeight'),
    t('survey.condition'),
    t('label.method'),
    t('label.verdict'),
    t('report.findings'),
  ]
  const rows = byVisit(entries).map(({ result, measures }) => {
    const { sample, verdict } = result
    const periods = allPeriods(result)
    const empty = isEmpty(result)
    return [
      ...names.map((name) => sample?.labels[name] ?? ''),
      ...passes.map((pass) => numeric(periods[pass]?.catch)),
      numeric(result.account.caught),
      ...measureCells(measures),
      ...[
        isTrusted(result) ? result.q.estimate : null,
        sample?.area,
        sample?.reach,
        sample && meanLength(sample),
        empty ? null : sample?.weight?.mean,
        sample?.condition,
      ].map((value) => numeric(value)),
      t(estimatorOf(result.method).name),
      empty ? '' : t(`grade.${verdict.grade}`),
      empty
        ? t('survey.noneCaught')
        : [
            ...verdict.findings.map((finding) => t.say(findingWords(finding)[0])),
            ...(sample?.weight?.borrowed ? [`${t('survey.note.borrowed')}.`] : []),
          ].join(' '),
    ]
  })
  return table(t('tab.sites'), columns, rows)
}

function totalSheet(words: Words, entries: readonly Sampled[]): TableBlock {
  const { t } = words
  const { species, rivers, visits } = totalsOf(entries)
  const columns = [
    ...(
      [
        'survey.totalOf',
        'label.year',
        'survey.river',
        'survey.visit',
        'label.species',
        'survey.class',
        'survey.sites',
        'survey.caught',
      ] as const
    ).map((key) => t(key)),
    ...measureColumns(words),
    t('label.verdict'),
  ]
  const rowsOf = (kind: string, totals: readonly Total[]): TableCell[][] =>
    totals.map((total) => [
      kind,
      total.of.year,
      total.of.river,
      total.of.visit,
      total.of.species || t('survey.allSpecies'),
      total.of.class,
      numeric(total.visits),
      numeric(total.caught),
      ...measureCells(total),
      t(`grade.${total.grade}`),
    ])
  return table(t('survey.totals'), columns, [
    ...rowsOf(t('survey.allSites'), species),
    ...rowsOf(t('survey.river'), rivers),
    ...rowsOf(t('survey.visit'), visits),
  ])
}

/** The samples, then the totals. Each caption is a sheet's name. */
export const surveySheets = (words: Words, entries: readonly Sampled[], shape = NO_SHAPE): TableBlock[] => [
  sampleSheet(words, entries, shape),
  totalSheet(words, entries),
]
