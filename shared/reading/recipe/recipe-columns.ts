import type { Column, Table } from '../../table/table'
import type { Control, Settings } from '../../words/setting'
import { RECIPE, ROWS, YEAR, type Recipe } from './recipe'
import { holds, isSet, type WithRoles } from './roles'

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
  roles: recipe.roles.map((meaning) => ({
    ...meaning,
    column: map(meaning.column),
    // A column of weights names the catch column that it weighs.
    ...(meaning.part && recipe.catch.includes(meaning.part) && { part: map(meaning.part) }),
  })),
})

/** A copy of the recipe that makes no use of a column, though it may still filter on it. */
export function withoutColumn(recipe: Recipe, column: string): Recipe {
  const result: Values = { ...recipe }
  for (const [name, { control }] of Object.entries(RECIPE)) {
    const value = result[name]
    if (control.kind === 'column' && Array.isArray(value)) result[name] = value.filter((one) => one !== column)
    else if (
      control.kind === 'column'
        ? value === column
        : control.kind === 'group' && Object.values(value ?? {}).includes(column)
    )
      result[name] = null
  }
  const efforts = usingEfforts(effortsInUse(recipe).filter((name) => name !== column))
  const undated = column === recipe.period && { per: null, asPasses: false }
  return { ...(result as Recipe), ...efforts, ...undated }
}

/** Whether a recipe's periods are the passes of a removal experiment. */
export const periodsArePasses = (recipe: Recipe): boolean =>
  recipe.passes.length > 0 || recipe.asPasses || holds(recipe, recipe.period, 'pass')

export const isSeasonColumn = (known: WithRoles, name: string): boolean => name === YEAR || holds(known, name, 'season')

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

export const usingEfforts = (names: readonly string[]): Pick<Recipe, 'effort' | 'moreEffort'> => ({
  effort: names.at(0) ?? null,
  moreEffort: names.slice(1),
})

/** The columns that give no amount, period or group, and whose role the user has not set. */
export function freeColumns({ columns }: Table, recipe: Recipe): Column[] {
  const used = [...amountColumns(recipe), ...recipe.by, recipe.period, recipe.passCountFrom]
  return columns.filter(({ name }) => !isSet(recipe, name) && !used.includes(name))
}
