import { OTHER_METHOD } from '../table/lexicon'
import { columnNamed, namesOf, wordsOf, type Table } from '../table/table'
import { isWeight } from '../table/units'
import { message, type Message } from '../words/message'
import { passNumber } from './guessing/header-roles'
import { ROWS, type Recipe } from './recipe/recipe'
import { amountColumns, effortsInUse, periodsArePasses } from './recipe/recipe-columns'
import { holds } from './recipe/roles'

/** What a user should know about the columns that were converted or passed over. */
export function columnWarnings(table: Table, recipe: Recipe, unit: string): Message[] {
  const amounts = amountColumns(recipe).map((name) => columnNamed(table, name))
  const warnings = amounts
    .filter((column) => isWeight(column.unit) && isWeight(unit) && column.unit !== unit)
    .map((column) => message('series.converted', { column: column.name, from: column.unit, to: unit }))
  if (recipe.catchUnits !== null) warnings.push(message('series.rowUnits', { column: recipe.catchUnits, to: unit }))
  const unused = table.columns.filter(
    (column) => !amounts.includes(column) && ![...recipe.by, recipe.period, recipe.segment].includes(column.name),
  )
  for (const { name } of recipe.passes.length > 0 ? unused : [])
    if (passNumber(name) !== null) warnings.push(message('series.unusedPass', { column: name }))
  const { effort, soak, computed } = recipe
  const efforts = unused.filter(
    ({ name, type }) => type === 'number' && name !== soak?.column && holds(recipe, name, 'effort'),
  )
  if (effort !== null && effort !== ROWS && efforts.length > 0 && computed.length === 0 && !periodsArePasses(recipe))
    warnings.push(message('series.otherEffort', { effort: effortsInUse(recipe), columns: namesOf(efforts) }))
  for (const { column, values, keep } of recipe.filters)
    if (
      !keep &&
      periodsArePasses(recipe) &&
      values.some((cell) => column === recipe.period || OTHER_METHOD.test(wordsOf(cell)))
    )
      warnings.push(message('series.noPass', { labels: values }))
  return warnings
}
