import type { Advice } from '../../jobs/advice/advise'
import { roundedQuota } from '../../jobs/advice/advised-catch'
import { hasReference } from '../../jobs/advice/area-settings'
import type { Fishery } from '../../jobs/advice/fishery'
import { Outcome } from '../../jobs/outcome'
import type { Interval } from '../../maths/interval'
import { isTrusted, spansYears } from '../../models/fitting/result'
import { groupName, type Series } from '../../reading/series/series'
import { heading, numeric, paragraph, table, withoutEmptyColumns, type Block, type TableCell } from '../blocks/blocks'
import { chanceCell, inArea, type Words } from '../blocks/words'
import { lookOf } from '../methods/looks'
import { accountTable } from './account-view'
import { basisClause } from './advice-words'
import { outlookTable, seaAnswer } from './at-sea-view'
import { caveatBlocks } from './caveats'
import { adviceAnswer, areaTable, basisBlocks, trendFigures } from './fishery-view'
import { fisheryStressBlocks } from './stress-view'
import { headline } from './summary'

function ruleBlocks(words: Words, advice: Advice): Block[] {
  const { t } = words
  const { advised, settings, catchOptions, result } = advice
  const rules = (advised?.rules ?? []).map(({ basis, quota }) => [
    inArea(t, '', basisClause(words, advice, basis)),
    numeric(roundedQuota(words.units, quota), 'exact'),
    basis === advised?.basis ? t('areas.advised') : '',
  ])
  const options = catchOptions.map(({ catch: caught, rate, chance, chanceBelow }) => [
    numeric(caught, 'exact'),
    ...words.cells(rate, 'percent'),
    ...[chance, chanceBelow].map((one) => (one === null ? null : chanceCell(t, one))),
  ])
  const wantsOptions = isTrusted(result) && (hasReference(settings) || settings.catchOptions.length > 0)
  const columns = [
    words.withUnit('label.catch'),
    ...words.intervalColumns(t('label.exploitation')),
    t('quota.chance'),
    t('sea.chanceBelow'),
  ]
  const blocks = [
    ...(advised
      ? [table(t('table.rules'), [t('quota.rule'), words.withUnit('quota.allows'), t('label.note')], rules)]
      : []),
    ...(wantsOptions ? [withoutEmptyColumns(table(t('table.catchOptions'), columns, options))] : []),
  ]
  return blocks.length > 0 ? [heading(t('quota.title')), ...blocks] : []
}

/** What may still be caught. A season that has passed a reference point has nothing to list. */
function inSeasonBlocks(words: Words, advice: Advice): Block[] {
  const { t, cells } = words
  const { thresholds, status, settings } = advice
  const rows =
    status === 'over'
      ? []
      : thresholds.flatMap(({ kind, catchLeft, periodsLeft }) => [
          [t(`inSeason.catch.${kind}`, { unit: words.unit }), ...cells(catchLeft)],
          ...(periodsLeft ? [[t(`inSeason.periods.${kind}`), ...cells(periodsLeft)]] : []),
        ])
  if (rows.length === 0 && settings.widthGoal === null) return []
  const { title, text } = seaAnswer(words, advice)
  return [
    heading(t('inSeason.title')),
    paragraph(`${title}. ${text}`),
    ...(rows.length > 0
      ? [
          outlookTable(words, advice),
          table(t('table.inSeason'), [t('label.quantity'), ...words.intervalColumns(t('label.estimate'))], rows),
        ]
      : []),
  ]
}

function densityBlocks(words: Words, { density, settings: { catchShare } }: Advice): Block[] {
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

/** A note on which errors the limits allow for, followed by the method's own remarks on the fit. */
const limitsBasis = (words: Words, { result }: Advice): string =>
  [words.t(`remark.limits.${result.interval}`), ...(lookOf(result.method).remarks?.(words, result) ?? [])].join(' ')

/** The working behind one area's advice. A part with nothing to say is left out. */
export function adviceBlocks(words: Words, advice: Advice): Block[] {
  const { t } = words
  return [
    ...(isTrusted(advice.result)
      ? [accountTable(words, advice.result), paragraph(limitsBasis(words, advice), 'quiet')]
      : []),
    ...ruleBlocks(words, advice),
    ...inSeasonBlocks(words, advice),
    ...densityBlocks(words, advice),
    ...(advice.thresholds.length > 0 ? [paragraph(t('advice.howChances'), 'quiet')] : []),
  ]
}

/** Whether to fish on. It is given only for one area with one season, since that season may still be under way. */
function fishOnBlocks(words: Words, { areas }: Fishery): Block[] {
  const [{ advice, seasons }] = areas
  if (areas.length > 1 || seasons.length > 1 || advice.safePeriods === null) return []
  const answer = seaAnswer(words, advice)
  const title = `${words.t('inSeason.title')}, ${answer.title[0].toLowerCase()}${answer.title.slice(1)}`
  return [{ ...answer, title }]
}

/** The advice as a manager reads it. `limits` keep it to one page, and a season `underWay` leads with whether to fish on. */
export function fisheryBlocks(
  words: Words,
  outcome: Outcome,
  fishery: Fishery,
  limits = { areas: Infinity, caveats: 12 },
  underWay = false,
): Block[] {
  const [{ advice }] = fishery.areas
  const { left } = advice.account
  const leftSentence =
    left.estimate && !spansYears(advice.result)
      ? ` ${words.t('report.left', { stock: words.amount(left.estimate), limits: words.range(left) })}`
      : ''
  const answers = [adviceAnswer(words, fishery), ...fishOnBlocks(words, fishery)]
  return [
    ...(underWay ? answers.reverse() : answers),
    ...fisheryStressBlocks(words, outcome.stressedFishery(fishery)),
    ...(fishery.areas.length === 1 ? [paragraph(headline(words, advice.result) + leftSentence)] : []),
    areaTable(words, fishery, limits.areas),
    ...trendFigures(words, fishery),
    ...basisBlocks(words, fishery),
    ...caveatBlocks(words, outcome, fishery, limits.caveats),
  ]
}

/** The advice on a fishery, then the working for one of its groups. */
export function adviceView(words: Words, outcome: Outcome, fishery: Fishery, series: Series): Block[] {
  const { advice } = fishery.areas.find((area) => area.series === series) ?? fishery.areas[0]
  const working = adviceBlocks(words, advice)
  const title =
    working.length > 0 ? [heading([words.t('advice.working'), groupName(series)].filter(Boolean).join(' — '), 1)] : []
  return [...fisheryBlocks(words, outcome, fishery), ...title, ...working]
}
