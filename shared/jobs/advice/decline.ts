import { isTrusted, type Result } from '../../models/fitting/result'
import { seasonName, seasonNumber } from '../../reading/series/areas'

/** A stock that has fallen in each of its latest seasons. */
export interface Decline {
  /** The season before the first fall. */
  since: string
  falls: number
  /** The share of the starting stock that was lost over all of them. */
  lost: number
  /** What is kept from one season to the next, on average. */
  kept: number
}

const LEAST_FALLS = 2

/** Null unless adjacent, trusted estimates fell at least twice up to the last, and the limits of the two ends are apart. */
export function declineOf(seasons: readonly Result[]): Decline | null {
  const stock = (result: Result): number =>
    (isTrusted(result) &&
      !result.verdict.findings.some(({ wording }) => wording === 'unit-jump') &&
      result.account.opening.estimate) ||
    NaN
  const fellTo = (at: number): boolean =>
    at > 0 &&
    seasonNumber(seasons[at]) - seasonNumber(seasons[at - 1]) === 1 &&
    stock(seasons[at]) < stock(seasons[at - 1])
  const from = seasons.findLastIndex((_, at) => !fellTo(at))
  const falls = seasons.length - 1 - from
  if (falls < LEAST_FALLS) return null
  const [first, last] = [seasons[from], seasons[from + falls]]
  if ((last.account.opening.upper ?? Infinity) >= first.account.opening.lower) return null
  const ratio = stock(last) / stock(first)
  return { since: seasonName(first), falls, lost: 1 - ratio, kept: ratio ** (1 / falls) }
}
