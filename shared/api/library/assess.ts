import { stressTest } from '../../jobs/trust/stress'
import { assess as assessSeries } from '../../models/assessment/assess'
import { stressSizesSchema } from '../../models/simulation/stress-cases'
import { translator } from '../../words/translator'
import { resultJson } from '../json/result-json'
import { checkedLanguage, checkedOptions, checkedSeries } from './checked'
import type * as Public from './fishdown'

export const assess: typeof Public.assess = (season, { lang, ...given } = {}) => {
  const series = checkedSeries(season)
  const options = checkedOptions(series, given)
  const stress = stressTest(series, options, stressSizesSchema.parse({}))
  const result = resultJson(translator(checkedLanguage(lang)), assessSeries(series, options, { tryRemedies: true }))
  return { ...result, stress: stress?.cases ?? null, stressRange: stress?.range ?? null }
}
