import type { Control, Settings } from '../settings/setting'
import { RECIPE, ROWS, type Recipe } from './recipe'

type ColumnControl = Extract<Control, { kind: 'column' }>
type Values = Record<string, unknown>

/** A copy of some settings' values, with each column that they name passed through a function. */
function mapRoles(settings: Settings, values: Values, map: (name: string, role: ColumnControl) => string): Values {
  const result = { ...values }
  for (const [name, { control }] of Object.entries(settings)) {
    const value = values[name]
    if (value === null) continue
    if (control.kind === 'group') result[name] = mapRoles(control.settings, value as Values, map)
    else if (control.kind === 'column')
      result[name] = Array.isArray(value) ? value.map((one) => map(one, control)) : map(String(value), control)
  }
  return result
}

/** A copy of the recipe with each mention of one of its table's columns passed through a function. */
export const mapColumns = (recipe: Recipe, map: (name: string) => string): Recipe => ({
  ...(mapRoles(RECIPE, recipe, (name) => map(name)) as Recipe),
  filters: recipe.filters.map((filter) => ({ ...filter, column: map(filter.column) })),
})

/** The columns whose numbers reach an estimate. */
export function amountColumns(recipe: Recipe): string[] {
  const names: string[] = []
  mapRoles(RECIPE, recipe, (name, { fitted }) => {
    if (fitted && name !== ROWS) names.push(name)
    return name
  })
  return names
}

/** The effort columns in use: summed, or one for each pass. */
export const effortsInUse = ({ effort, moreEffort }: Recipe): string[] =>
  effort === null ? [] : [effort, ...moreEffort]
