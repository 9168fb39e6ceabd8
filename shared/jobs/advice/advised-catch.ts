import { roundDown } from '../../maths/summaries'
import { spansYears, usableAccount, type Result } from '../../models/fitting/result'
import type { Units } from '../../reading/series/series'
import { hasRule } from './area-settings'
import type { Chances } from './chances'
import { flatteredBy, type IndexChange } from './index-change'
import type { Reference } from './references'
import type { AdviceSettings } from './settings'

/** The rule behind a catch. `index` is the last quota times the change in catch rate, and `rise` caps its growth. */
export type Basis = Reference['kind'] | 'index' | 'rise' | 'lower-limit'

/** The one catch that is advised for next season. */
export interface Advised {
  quota: number
  basis: Basis
  /** The quota over the estimate of the stock. Null where there is no reliable one. */
  share: number | null
  /** What each rule allows. The quota is the least of them. */
  rules: { basis: Basis; quota: number }[]
}

/** Why no catch is advised. */
export type Withheld =
  'noRule' | 'noEstimate' | 'noSeasonBefore' | 'badData' | 'openQuestion' | 'oldSeason' | 'manyYears'

interface Facts {
  result: Result
  references: Reference[]
  /** Null where the fit cannot be trusted. */
  chances: Chances | null
  change: IndexChange | null
  /** The stock's lower limit. */
  least: number
}

/** The least catch that the user's rules allow, or why there is none. Next season's stock is taken to be like this one's. */
export function advisedCatch(
  { result, references, chances, change, least }: Facts,
  settings: AdviceSettings,
): Advised | Withheld {
  const { lastQuota, maxRise } = settings
  if (!hasRule(settings)) return 'noRule'
  if (spansYears(result)) return 'manyYears'
  // The catch rate alone must not set a catch that a reference point might forbid.
  if (references.length > 0 && !chances) return 'noEstimate'
  const rules: Advised['rules'] = [
    ...(chances ? references.map(({ kind, allows }) => ({ basis: kind, quota: chances.cautious(allows) })) : []),
    ...(lastQuota !== null && change?.ratio.estimate
      ? [{ basis: 'index' as const, quota: lastQuota * change.ratio.estimate }]
      : []),
  ]
  if (rules.length === 0) return 'noSeasonBefore'
  if (lastQuota !== null) rules.push({ basis: 'rise', quota: lastQuota * (1 + (flatteredBy(change) ? 0 : maxRise)) })
  rules.push({ basis: 'lower-limit', quota: least })
  const { basis, quota } = rules.reduce((best, rule) => (rule.quota < best.quota ? rule : best))
  const stock = usableAccount(result).available.estimate
  return { quota, basis, share: stock ? quota / stock : null, rules }
}

/** A catch as it is advised: cut to three digits, and to whole animals. */
export const roundedQuota = ({ stock }: Units, quota: number): number =>
  stock === 'fish' || stock === 'number' ? Math.floor(roundDown(quota)) : roundDown(quota)
