// One sample of a survey, in a survey's words.
import { isEmpty, sampleMeasures, usableNumber } from '../../../jobs/survey/measures'
import type { Interval } from '../../../maths/interval'
import { estimatorOf } from '../../../models/estimators/registry'
import { isTrusted, type Result } from '../../../models/fitting/result'
import type { NumberFormat } from '../../../words/number-format'
import { cellText, numeric, table, withoutEmptyColumns, type Block, type TableBlock } from '../../blocks/blocks'
import type { Words } from '../../blocks/words'
import { valueCell, wholeNumber } from './cells'

export function sampleHeadline(words: Words, result: Result): string {
  const { t, amount } = words
  if (isEmpty(result)) return t('sample.none')
  const { estimate, lower, upper } = wholeNumber(usableNumber(result))
  const caught = result.account.caught
  if (estimate !== null)
    return t('sample.estimate', {
      number: amount(estimate, 'exact'),
      level: result.level,
      limits: words.range({ lower, upper }, 'exact'),
      caught,
    })
  const why =
    result.n0.estimate === null ? t('headline.none', { reason: result.reason ?? '' }) : t('headline.untrusted')
  return `${why} ${t('sample.atLeast', { least: amount(caught, 'exact') })}`
}

export function sampleFacts(words: Words, result: Result): Block {
  const { t } = words
  const { q, level, sample } = result
  const { number, density, perKm, biomass } = sampleMeasures(result)
  const fact = (
    label: string,
    amount: Interval | null,
    format?: NumberFormat,
  ): { label: string; value: string; detail: string }[] =>
    amount
      ? [
          {
            label,
            value: cellText(t, valueCell(words, amount, format)),
            detail: amount.estimate ? t('limits.at', { level, range: words.range(amount, format) }) : '',
          },
        ]
      : []
  const chance = t(estimatorOf(result.method).ofPasses ? 'survey.chance' : 'label.catchability')
  return {
    kind: 'facts',
    facts: [
      ...fact(t('label.estimate'), wholeNumber(number), 'exact'),
      ...fact(t(density ? 'survey.density' : 'survey.perKm'), density ?? perKm),
      ...fact(t('survey.biomass'), sample?.weight ? biomass : null),
      ...(isTrusted(result) && q.estimate !== null
        ? [{ label: chance, value: t.number(q.estimate), detail: q.se === null ? '' : t('fact.error', { se: q.se }) }]
        : []),
    ],
  }
}

export function passTable(words: Words, result: Result): TableBlock {
  const { t } = words
  const timed = result.periods.some(({ effort }) => effort !== 1)
  const rows = result.periods.map(({ label, catch: caught, effort, exclusion }, at) => [
    label,
    numeric(caught, 'exact'),
    numeric(timed ? effort : null, 'exact'),
    numeric(isTrusted(result) && result.expected?.[at] && effort ? result.expected[at] * effort : null),
    exclusion === undefined ? '' : exclusion ? t('period.excludedFor', { reason: exclusion }) : t('period.excluded'),
  ])
  const columns = [
    words.periodLabel,
    t('survey.caught'),
    words.withEffort('label.effort'),
    t('chart.fitted'),
    t('label.note'),
  ]
  return withoutEmptyColumns(
    table(
      t('survey.passes'),
      columns,
      rows,
      result.periods.map(({ label }) => label),
    ),
  )
}
