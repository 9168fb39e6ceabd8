// Quotas, thresholds and a survey's estimate are stored in the unit of the results, so they must follow a change of it.
import { ADVICE, AREA_ADVICE } from '../jobs/advice/settings'
import { OPTIONS } from '../models/fitting/option-settings'
import type { Recipe } from '../reading/recipe/recipe'
import { catchUnit } from '../reading/series/stock-units'
import { findColumn, type ColumnHead, type Table } from '../table/table'
import { conversion, isWeight } from '../table/units'
import type { Settings } from '../words/setting'
import type { Analysis } from './items'

/** Enough that a round figure comes back from pounds as it was. */
const DIGITS = 7

/**
 * The unit that a recipe converts weights to. Empty where it gives numbers, or only labels catches that name no unit.
 * `ofRows` is the unit that is taken where each row has its own.
 */
export function shownWeight(recipe: Recipe, heads: readonly ColumnHead[], ofRows = ''): string {
  if (recipe.meanWeight !== null || recipe.meanWeightTable !== null) return ''
  if (recipe.catchUnits !== null) return recipe.unit ?? ofRows
  const written = heads.find(({ name }) => name === recipe.catch[0])?.unit ?? ''
  return isWeight(written) ? (recipe.unit ?? written) : ''
}

function scaled<Values extends object>(values: Values, settings: Settings, factor: number): Values {
  const times = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map(times)
      : typeof value === 'number'
        ? Number((value * factor).toPrecision(DIGITS))
        : value
  const amounts = Object.entries(values).filter(([name]) => {
    const control = (settings[name] as Settings[string] | undefined)?.control
    return control && 'amount' in control && control.amount
  })
  return { ...values, ...Object.fromEntries(amounts.map(([name, value]) => [name, times(value)])) }
}

/** The analysis with its amounts in another unit. It is unchanged unless both are weights. */
export function withAmountsIn(analysis: Analysis, from: string, to: string): Analysis {
  const factor = conversion(from, to)
  if (factor === 1) return analysis
  const areas = analysis.advice.areas.map((area) => scaled(area, AREA_ADVICE, factor))
  return {
    ...analysis,
    options: scaled(analysis.options, OPTIONS, factor),
    advice: { ...scaled(analysis.advice, ADVICE, factor), areas },
  }
}

/** A saved analysis of one table under another recipe, for the same table or a new one. */
export function underRecipe(saved: Analysis, savedTable: Table, recipe: Recipe, table: Table): Analysis {
  const shown = (own: Recipe, of: Table): string =>
    shownWeight(own, of.columns, findColumn(of.columns, own.catchUnits ?? '') && catchUnit(of, own))
  return withAmountsIn({ ...saved, recipe }, shown(saved.recipe, savedTable), shown(recipe, table))
}
