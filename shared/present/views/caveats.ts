import { hasReference } from '../../jobs/advice/area-settings'
import type { AreaOutcome, Fishery } from '../../jobs/advice/fishery'
import { flatteredBy } from '../../jobs/advice/index-change'
import { Outcome } from '../../jobs/outcome'
import { groupBy } from '../../maths/group-by'
import { estimatorOf } from '../../models/estimators/registry'
import { isTrusted } from '../../models/fitting/result'
import { doubtsRows, findingWords } from '../../reading/finding'
import { heading, list, type Block } from '../blocks/blocks'
import type { Words } from '../blocks/words'
import { MOST_NAMED } from './advice-words'

/** An advised catch above this share of the stock is pointed out, unless a reference point allows it. */
const HEAVY_SHARE = 0.6

interface Caveat {
  /** Lower comes first. */
  rank: number
  text: string
}

function areaCaveats(words: Words, area: AreaOutcome): Caveat[] {
  const { t } = words
  const { result, quotaByIndex, account, advised, settings } = area.advice
  const { periods, verdict } = result
  const excluded = periods.filter(({ exclusion }) => exclusion !== undefined)
  const reasons = [...new Set(excluded.flatMap(({ exclusion }) => exclusion || []))]
  const findings = verdict.findings
    .filter(
      (finding) =>
        doubtsRows(finding) || finding.grade === 'unacceptable' || (finding.grade === 'marginal' && isTrusted(result)),
    )
    // Doubts about rows come first, since a wrong cell may be the cause of the other findings.
    .sort((a, b) => Number(doubtsRows(b)) - Number(doubtsRows(a)))
    .slice(0, 2)
  const span = periods.length > 0 && {
    from: words.periodName(periods[0]),
    to: words.periodName(periods[periods.length - 1]),
  }
  const flattered = flatteredBy(quotaByIndex)
  return [
    ...findings.map((finding, order) => ({
      rank: 2 * order,
      text: findingWords(finding).slice(0, 2).map(t.say).join(' '),
    })),
    ...(flattered ? [{ rank: 1, text: t(`caveat.${flattered}`) }] : []),
    ...((advised?.share ?? 0) > HEAVY_SHARE && !hasReference(settings)
      ? [{ rank: 0, text: t('caveat.heavy', { share: advised?.share ?? 0 }) }]
      : []),
    ...(area.shareIfDeclining ? [{ rank: 1, text: t('caveat.decline', { share: area.shareIfDeclining }) }] : []),
    ...(result.interval !== 'robust' && isTrusted(result) && hasReference(settings)
      ? [{ rank: 3, text: t('caveat.publishedLimits') }]
      : []),
    ...(span && account.caught > account.catchInWindow && isTrusted(result)
      ? [{ rank: 4, text: t(account.catchBefore > 0 ? 'caveat.lateWindow' : 'caveat.window', span) }]
      : []),
    ...(excluded.length > 0
      ? [
          {
            rank: 4,
            text: t('caveat.excluded', {
              periods: words.periods(excluded.length),
              count: excluded.length,
              reasons:
                reasons.length > 0 ? reasons.slice(0, 3).map((reason) => reason.slice(0, 60)) : t('report.noReason'),
            }),
          },
        ]
      : []),
  ]
}

/** What could make the advice wrong, weightiest first and no more than `most` items. */
export function caveatBlocks(words: Words, outcome: Outcome, fishery: Fishery, most: number): Block[] {
  const { t } = words
  const { areas } = fishery
  const own = areas.flatMap((area) => areaCaveats(words, area).map((caveat) => ({ ...caveat, name: area.name })))
  const joined = [...groupBy(own, ({ text }) => text)].map(([text, alike]): Caveat => {
    const label =
      alike.length > MOST_NAMED ? t('advice.manyAreas', { count: alike.length }) : t.list(alike.map(({ name }) => name))
    return { rank: alike[0].rank, text: areas.length > 1 ? t('report.detail', { label, value: text }) : text }
  })
  const idle = outcome.idleChoices().map(({ why }) => why)
  const all = [...[...fishery.warnings, ...idle].map((warning) => ({ rank: 1, text: t.say(warning) })), ...joined].sort(
    (a, b) => a.rank - b.rank,
  )
  const assumed = areas.some(({ advice }) => isTrusted(advice.result))
    ? [t(estimatorOf(outcome.choices.options.method).stock.closed ? 'caveat.closed' : 'caveat.open')]
    : []
  const rest = all.length > most ? [t('caveat.more', { count: all.length - most })] : []
  const items = [...all.slice(0, most).map(({ text }) => text), ...assumed, ...rest]
  return items.length > 0 ? [heading(t('caveat.title')), ...list(items)] : []
}
