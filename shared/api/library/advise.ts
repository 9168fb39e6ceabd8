import { adviceSchema } from '../../jobs/advice/settings'
import { Outcome } from '../../jobs/outcome'
import { NEW_OPTIONS } from '../../models/fitting/options'
import { stressSizesSchema } from '../../models/simulation/stress-cases'
import type { Stocks } from '../../reading/series/series'
import { translator } from '../../words/translator'
import { adviceJson } from '../json/advice-json'
import { checkedLanguage, checkedOptions, checkedSeries, checkedSettings } from './checked'
import type * as Public from './fishdown'

export const advise: typeof Public.advise = (season, chosen = {}) => {
  const { lang, targetRate, escapement, risk, plannedEffort, catchOptions, ...given } = chosen
  const series = checkedSeries(season)
  const stocks: Stocks = {
    groups: [series],
    units: { stock: 'unknown', effort: '' },
    hasEffort: season.effort !== undefined,
    arePasses: false,
    species: [],
    efforts: [],
    warnings: [],
  }
  const outcome = new Outcome(stocks, {
    options: checkedOptions(series, { ...given, interval: given.interval ?? NEW_OPTIONS.interval }),
    advice: checkedSettings(adviceSchema, { targetRate, escapement, risk, plannedEffort, catchOptions }),
    stress: stressSizesSchema.parse({}),
  })
  return adviceJson(translator(checkedLanguage(lang)), outcome, series, outcome.advice(series))
}
