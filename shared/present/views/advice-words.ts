import type { Advice } from '../../jobs/advice/advise'
import type { Basis } from '../../jobs/advice/advised-catch'
import { hasReference } from '../../jobs/advice/area-settings'
import type { AreaOutcome } from '../../jobs/advice/fishery'
import { flatteredBy } from '../../jobs/advice/index-change'
import { statusAt } from '../../jobs/advice/references'
import type { AdviceSettings } from '../../jobs/advice/settings'
import { groupBy } from '../../maths/group-by'
import { isTrusted } from '../../models/fitting/result'
import type { Translator } from '../../words/translator'
import { chanceText, inArea, type Words } from '../blocks/words'

/** "320 kg", or "40% of the stock". */
export const thresholdText = ({ t, amount }: Words, escapement: AdviceSettings['escapement']): string =>
  typeof escapement === 'number'
    ? amount(escapement, 'exact')
    : t('advice.shareOfStock', { share: escapement?.share ?? 0 })

/** Where the season stands against each reference point, as one clause. Empty with none set. */
export function statusClause(words: Words, { thresholds, settings }: Advice): string {
  const { t } = words
  if (!hasReference(settings)) return ''
  if (thresholds.length === 0) return t('status.untrusted')
  const clauses = thresholds.map(({ kind, chance }) =>
    t(`status.${kind}.${chance > 0.5 && chance < 0.95 ? 'probably' : statusAt(chance, settings.risk)}`, {
      chance: chanceText(t, chance),
      target: settings.targetRate ?? 0,
      threshold: thresholdText(words, settings.escapement),
    }),
  )
  return clauses.join(t('advice.and'))
}

const NO_RISE = { openedLater: 'basis.noRise', paused: 'basis.paused' } as const

/** The rule that sets a catch, as a clause. */
export function basisClause(words: Words, { settings, quotaByIndex, result }: Advice, basis: Basis): string {
  const { t, amount } = words
  const flattered = flatteredBy(quotaByIndex)
  const special =
    basis === 'lower-limit' && !isTrusted(result)
      ? 'basis.catch'
      : basis === 'rise' && flattered
        ? NO_RISE[flattered]
        : null
  return t(special ?? `basis.${basis}`, {
    target: settings.targetRate ?? 0,
    threshold: thresholdText(words, settings.escapement),
    risk: settings.risk,
    last: amount(settings.lastQuota ?? 0, 'exact'),
    rise: settings.maxRise,
    change: (quotaByIndex?.ratio.estimate ?? 1) - 1,
    periods: words.periods(quotaByIndex?.periods ?? 0),
  })
}

/** One sentence for each distinct clause, naming the areas that it applies to. A fishery's only area is not named. */
export function byArea(
  t: Translator,
  areas: readonly AreaOutcome[],
  clauseOf: (area: AreaOutcome) => string,
): string[] {
  return [...groupBy(areas, clauseOf)].flatMap(([clause, alike]) => {
    if (clause === '') return []
    const names =
      alike.length > MOST_NAMED ? t('advice.manyAreas', { count: alike.length }) : t.list(alike.map(({ name }) => name))
    return [inArea(t, areas.length === 1 ? '' : names, clause)]
  })
}

/** More areas than this are counted in a sentence, and left to the table to name. */
export const MOST_NAMED = 4
