import type { Advice } from '../../jobs/advice/advise'
import { Outcome } from '../../jobs/outcome'
import type { Series } from '../../reading/series/series'
import type { Translator } from '../../words/translator'
import type { CatchAdvice } from '../library/fishdown'
import { resultJson } from './result-json'

/** One area's advice in the shape that docs/command-line.md promises. */
export function adviceJson(t: Translator, outcome: Outcome, series: Series, whole: Advice): CatchAdvice {
  const { result, settings, ...advice } = whole
  const { exploitation, left } = advice.account
  const stressed = { stressed: outcome.stressedAdvice(series, whole) }
  return {
    ...advice,
    exploitation,
    remaining: left,
    risk: settings.risk,
    ...stressed,
    result: resultJson(t, result),
  }
}
