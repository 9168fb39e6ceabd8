import type { Advice } from '../advice/advise'
import { ASSURANCE, MOST_EXTRA_PERIODS } from '../advice/planning'
import type { AdviceSettings } from '../advice/settings'
import {
  cellText,
  heading,
  numeric,
  paragraph,
  table,
  withoutEmptyColumns,
  type Block,
  type TableCell,
} from '../blocks/blocks'
import type { Words } from '../blocks/words'
import { isTrusted } from '../fitting/result'
import type { Translator } from '../messages/translator'
import type { Interval } from '../numerics/interval'
import { gradeText } from './summary'

/** Chances are not known to a point near either end. */
const chanceCell = (t: Translator, chance: number): TableCell =>
  chance < 0.01
    ? t('chance.tiny')
    : chance > 0.99
      ? t('chance.huge')
      : numeric(Math.round(chance * 100) / 100, 'percent')

/** The status against the reference points and next season's quota, in plain sentences. */
export function adviceSentences(
  { t, amount, range }: Words,
  advice: Advice,
  { targetRate, escapement }: AdviceSettings,
): string[] {
  const { status, thresholds, quotaByRate, quotaByIndex } = advice
  const trusted = isTrusted(advice.result)
  const chances = thresholds.map(({ kind, chance }) =>
    t(`advice.chance.${kind}`, {
      chance: cellText(t, chanceCell(t, chance)),
      target: targetRate ?? 0,
      escapement: amount(escapement ?? 0),
    }),
  )
  const sentences = [
    targetRate === null && escapement === null
      ? t('advice.noReference')
      : trusted
        ? t('advice.status', { status: t(`status.${status}`), chances: chances.join(t('advice.and')) })
        : t('advice.statusUntrusted'),
  ]
  if (quotaByRate?.estimate)
    sentences.push(
      t('advice.quota', { quota: amount(quotaByRate.estimate), limits: range(quotaByRate), target: targetRate ?? 0 }),
    )
  else if (quotaByIndex?.quota.estimate)
    sentences.push(
      t('advice.quotaIndex', { quota: amount(quotaByIndex.quota.estimate), limits: range(quotaByIndex.quota) }),
    )
  return sentences
}

function quotaBlocks(words: Words, advice: Advice, settings: AdviceSettings): Block[] {
  const { t, cells, amount } = words
  const { quotaByRate, quotaByIndex } = advice
  const blank = [null, null, null]
  const quotas: TableCell[][] = [
    [
      t('quota.byRate'),
      ...(quotaByRate ? cells(quotaByRate) : blank),
      settings.targetRate === null ? t('quota.needsTarget') : t('quota.rateBasis', { target: settings.targetRate }),
    ],
    [
      t('quota.byIndex'),
      ...(quotaByIndex ? cells(quotaByIndex.quota) : blank),
      quotaByIndex
        ? t(settings.lastQuota === null ? 'quota.catchBasis' : 'quota.indexBasis', {
            base: amount(quotaByIndex.base),
            ratio: quotaByIndex.ratio.estimate ?? 0,
          })
        : t('quota.needsSeasons'),
    ],
  ]
  const options = advice.catchOptions.map(({ catch: caught, rate, chance }) => [
    numeric(caught, 'exact'),
    ...cells(rate, 'percent'),
    chance === null ? null : chanceCell(t, chance),
  ])
  return [
    heading(t('quota.title')),
    withoutEmptyColumns(
      table(
        t('table.quota'),
        [t('label.method'), ...words.intervalColumns(words.withUnit('label.quota')), t('quota.basis')],
        quotas,
      ),
    ),
    withoutEmptyColumns(
      table(
        t('table.catchOptions'),
        [words.withUnit('label.catch'), ...words.intervalColumns(t('label.exploitation')), t('quota.chance')],
        options,
      ),
      // The rate's column stays when empty, as it says what the limits beside it are limits of.
      2,
    ),
    paragraph(t('quota.assumes'), 'quiet'),
  ]
}

function inSeasonBlocks(words: Words, advice: Advice, { widthGoal }: AdviceSettings): Block[] {
  const { t, cells } = words
  const rows = advice.thresholds.flatMap(({ kind, catchLeft, periodsLeft }) => [
    [t(`inSeason.catch.${kind}`, { unit: words.unit }), ...cells(catchLeft)],
    ...(periodsLeft ? [[t(`inSeason.periods.${kind}`), ...cells(periodsLeft)]] : []),
  ])
  const { precision } = advice
  const count = (periods: number | null): string =>
    periods === null ? t('precision.beyond', { most: MOST_EXTRA_PERIODS }) : t.number(periods)
  const goal = widthGoal ?? 0
  const outlook = !precision
    ? t('precision.impossible')
    : precision.assured === 0
      ? t('precision.met', { goal })
      : t('precision.needs', {
          goal,
          even: count(precision.even),
          assured: count(precision.assured),
          assurance: ASSURANCE,
        })
  return [
    heading(t('inSeason.title')),
    table(
      t('table.inSeason'),
      [t('label.quantity'), ...words.intervalColumns(t('label.estimate'))],
      [
        [words.withUnit('label.remaining'), ...cells(advice.remaining)],
        [t('label.exploitation'), ...cells(advice.exploitation, 'percent')],
        ...rows,
      ],
    ),
    ...(widthGoal === null ? [] : [paragraph(outlook)]),
  ]
}

function densityBlocks(words: Words, { density }: Advice, { catchShare }: AdviceSettings): Block[] {
  if (!density) return []
  const { t, unit } = words
  const row = (label: string, value: Interval | null): TableCell[][] => (value ? [[label, ...words.cells(value)]] : [])
  const rows = [
    ...row(t('density.total', { unit, share: catchShare ?? 1 }), density.total),
    ...row(t('density.perArea', { unit }), density.perArea),
    ...row(t('density.perLength', { unit }), density.perLength),
    ...row(t('density.biomass'), density.biomass),
  ]
  return [
    heading(t('density.title')),
    ...(density.unsound.length > 0
      ? [
          {
            kind: 'notice',
            grade: 'unacceptable',
            title: t('density.unsound', { species: density.unsound }),
            items: [],
          } satisfies Block,
        ]
      : []),
    table(
      t(density.allSpecies ? 'table.densitySpecies' : 'table.density'),
      [t('label.quantity'), ...words.intervalColumns(t('label.estimate'))],
      rows,
    ),
  ]
}

export function adviceBlocks(words: Words, advice: Advice, settings: AdviceSettings): Block[] {
  const { t } = words
  const { grade } = advice.result.verdict
  const caution: Block[] =
    grade === 'acceptable'
      ? []
      : [{ kind: 'notice', grade, title: `${gradeText(t, grade)}. ${t(`advice.rests.${grade}`)}`, items: [] }]
  return [
    ...caution,
    paragraph(adviceSentences(words, advice, settings).join(' '), 'lead'),
    ...quotaBlocks(words, advice, settings),
    ...inSeasonBlocks(words, advice, settings),
    ...densityBlocks(words, advice, settings),
    ...(advice.thresholds.length > 0 ? [paragraph(t('advice.howChances'), 'quiet')] : []),
  ]
}
