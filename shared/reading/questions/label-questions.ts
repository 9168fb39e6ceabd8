// Questions about the columns that give each row its time and its place.
import { largest, smallest } from '../../maths/summaries'
import { AREA_WORD } from '../../table/lexicon'
import { holdsNumbers, type Table } from '../../table/table'
import { confirmation, type Doubt } from '../checks/doubt'
import { says } from '../guessing/header-words'
import { profileOf } from '../guessing/profile'
import type { Recipe } from '../recipe/recipe'
import { hasMark, holds, isGuessed, type Role } from '../recipe/roles'
import type { Stocks } from '../series/series'
import { answer, asking, isWhole, MOST_OFFERED, spareFigures } from './asking'

/** More rows than this in one series, with no column of time, are more likely trips than periods. */
const MOST_UNTIMED = 60

/** With no column of time, the rows' order was taken for it. That is doubtful where each row names something else. */
export function rowsWithNoTime(table: Table, recipe: Recipe, { groups }: Stocks): Doubt[] {
  if (recipe.period !== null || recipe.passes.length > 0 || recipe.confirmed.includes('order')) return []
  const label = table.columns.find((column) => {
    const { name, type } = column
    const { distinct, figures } = profileOf(table, column)
    const roles: Role[] = type === 'text' ? ['unused', 'place', 'vessel', 'species'] : ['place']
    const open = isGuessed(recipe, name) && !hasMark(recipe, name, 'remark') && !recipe.by.includes(name)
    const rows = Math.min(table.lines.length, figures.length || MOST_UNTIMED)
    return open && holds(recipe, name, ...roles) && distinct > rows / 2
  })?.name
  const inOrder = confirmation(recipe, 'order', 'answer.inOrder')
  if (label) return asking('no-time', { column: label }, [inOrder, answer(recipe, 'answer.places', [label, 'place'])])
  if (!isGuessed(recipe, recipe.catch[0]) || groups.every(({ periods }) => periods.length <= MOST_UNTIMED)) return []
  const times = spareFigures(table, recipe).filter((column) => isWhole(table, column))
  const answers = times.slice(0, MOST_OFFERED).map(({ name }) => answer(recipe, 'answer.period', [name, 'period']))
  return asking('many-rows', { columns: recipe.catch }, [inOrder, ...answers])
}

/** A fishery's rows were parted into stocks by a column whose header does not say what it holds. */
export function unknownGroups(_: Table, recipe: Recipe, { groups, arePasses }: Stocks): Doubt[] {
  const unknown = recipe.by.filter(
    (name) => !arePasses && isGuessed(recipe, name) && holds(recipe, name, 'unused') && !hasMark(recipe, name, 'sheet'),
  )
  return unknown.flatMap((column) =>
    asking('what-label', { column, examples: [...new Set(groups.map(({ group }) => group[column]))].slice(0, 3) }, [
      answer(recipe, 'answer.places', [column, 'place']),
      answer(recipe, 'answer.seasons', [column, 'season']),
      answer(recipe, 'answer.vessels', [column, 'vessel']),
    ]),
  )
}

/** In a survey, figures under a header such as "Area" may be the sites' names or their sizes. Sizes are large and scattered. */
export function sizeOrName(table: Table, recipe: Recipe, { arePasses }: Stocks): Doubt[] {
  if (!arePasses || recipe.area.length > 0) return []
  const column = table.columns.find((one) => {
    if (!holdsNumbers(one) || !isGuessed(recipe, one.name) || !says(one.name, AREA_WORD)) return false
    const { figures, distinct } = profileOf(table, one)
    const known = [...figures].filter(Number.isFinite)
    return smallest(known) >= 10 && largest(known) - smallest(known) > 3 * (distinct - 1)
  })?.name
  if (!column) return []
  return asking('size-or-name', { column }, [
    answer(recipe, 'answer.size', [column, 'area']),
    answer(recipe, 'answer.names', [column, 'place']),
  ])
}
