import type { Recipe } from '../recipe/recipe'
import { isWeight } from '../table/units'
import type { Stocks } from './series'

export type Job = Exclude<Recipe['job'], 'auto'>

/** The job that the user chose. Failing that, counted passes are a survey, unless they have a quota's `rules`. */
export const jobOf = ({ job }: Pick<Recipe, 'job'>, stocks: Pick<Stocks, 'arePasses' | 'units'>, rules = false): Job =>
  job !== 'auto' ? job : stocks.arePasses && !isWeight(stocks.units.stock) && !rules ? 'survey' : 'fishery'
