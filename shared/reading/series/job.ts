import { isWeight } from '../../table/units'
import type { Recipe } from '../recipe/recipe'
import type { Stocks } from './series'

export type Job = Exclude<Recipe['job'], 'auto'>

/** The job that the user chose. Failing that, passes that count animals are a survey, unless `rules` for a quota were set. */
export const jobOf = ({ job }: Pick<Recipe, 'job'>, stocks: Pick<Stocks, 'arePasses' | 'units'>, rules = false): Job =>
  job !== 'auto' ? job : stocks.arePasses && !isWeight(stocks.units.stock) && !rules ? 'survey' : 'fishery'
