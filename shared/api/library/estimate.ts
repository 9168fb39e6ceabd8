import { assess } from '../../models/assessment/assess'
import { numbersJson } from '../json/numbers-json'
import { checkedOptions, checkedSeries } from './checked'
import type * as Public from './fishdown'

export const estimate: typeof Public.estimate = (season, given = {}) => {
  const series = checkedSeries(season)
  return numbersJson(assess(series, checkedOptions(series, given)))
}
