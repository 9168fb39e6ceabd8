// Questions about what a table's columns mean, where two readings are plausible and give different results.
import { confirmation, type Doubt } from '../data-checks/doubt'
import type { Finding, Remedy } from '../findings/finding'
import { headerWords } from '../guessing/header-words'
import { profileOf } from '../guessing/profile'
import { message } from '../messages/message'
import { largest, mean, median, smallest } from '../numerics/summaries'
import type { Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { hasMark, holds, isGuessed, meaningOf } from '../recipe/roles'
import { buildStocks, type Built, type OtherTables } from '../series/build-stocks'
import type { Stocks } from '../series/series'
import { amountFault } from '../table/cells'
import { AREA_WORD } from '../table/lexicon'
import type { Column, Table } from '../table/table'
import { isWeight } from '../table/units'
import { amountQuestions } from './amount-questions'
import { answer, asking, isWhole, MOST_OFFERED, spareFigures } from './asking'
import { whichCatch } from './catch-questions'

/** More rows than this in one series, with no column of time, are more likely trips than periods. */
const MOST_UNTIMED = 60

/** With no column of time, the rows' order was taken for it. That is doubtful where each row names something else. */
function rowsWithNoTime(table: Table, recipe: Recipe, { groups }: Stocks): Doubt[] {
  if (recipe.period !== null || recipe.passes.length > 0 || recipe.confirmed.includes('order')) return []
  const label = table.columns.find((column) => {
    const { name, type } = column
    const { distinct, figures } = profileOf(table, column)
    const names =
      type === 'text' ? holds(recipe, name, 'unused', 'place', 'vessel', 'species') : holds(recipe, name, 'place')
    const rows = Math.min(table.lines.length, figures.length || MOST_UNTIMED)
    return (
      names &&
      isGuessed(recipe, name) &&
      !hasMark(recipe, name, 'remark') &&
      !recipe.by.includes(name) &&
      distinct > rows / 2
    )
  })
  const inOrder = confirmation(recipe, 'order', 'answer.inOrder')
  if (label) {
    const column = label.name
    return asking('no-time', { column }, [
      inOrder,
      answer(recipe, message('answer.places', { column }), [column, 'place']),
    ])
  }
  if (!isGuessed(recipe, recipe.catch[0]) || groups.every(({ periods }) => periods.length <= MOST_UNTIMED)) return []
  const times = spareFigures(table, recipe).filter((column) => isWhole(table, column))
  const asPeriod = ({ name: column }: Column): Remedy =>
    answer(recipe, message('answer.period', { column }), [column, 'period'])
  return asking('many-rows', {}, [inOrder, ...times.slice(0, MOST_OFFERED).map(asPeriod)])
}

/** A fishery's rows were parted into stocks by a column whose header does not say what it holds. */
function unknownGroups(recipe: Recipe, { groups }: Stocks): Doubt[] {
  const unknown = recipe.by.filter(
    (name) => isGuessed(recipe, name) && holds(recipe, name, 'unused') && !hasMark(recipe, name, 'sheet'),
  )
  return (periodsArePasses(recipe) ? [] : unknown).flatMap((column) =>
    asking('what-label', { column, examples: [...new Set(groups.map(({ group }) => group[column]))].slice(0, 3) }, [
      answer(recipe, message('answer.places', { column }), [column, 'place']),
      answer(recipe, message('answer.seasons'), [column, 'season']),
      answer(recipe, message('answer.vessels'), [column, 'vessel']),
    ]),
  )
}

/** Growth of more than this over a season hides a fall in numbers from a catch that is weighed. */
const GROWTH = 1.15

/** The catch is a weight, and the animals' mean weight grows while it is taken. */
function growingAnimals(table: Table, recipe: Recipe, stocks: Stocks, others: OtherTables): Doubt[] {
  const weights = spareFigures(table, recipe).find(
    ({ name, unit }) => hasMark(recipe, name, 'mean') && (isWeight(unit) || hasMark(recipe, name, 'weight')),
  )
  if (!weights || stocks.arePasses || !isWeight(stocks.units.stock) || weights.values.some(amountFault)) return []
  const column = weights.name
  const growths = buildStocks(table, { ...recipe, meanWeight: column }, others).stocks.groups.flatMap(({ periods }) => {
    const known = periods.flatMap(({ meanWeight }) => meanWeight ?? [])
    const third = Math.ceil(known.length / 3)
    return known.length < 3 ? [] : mean(known.slice(-third)) / mean(known.slice(0, third))
  })
  if (!(median(growths) > GROWTH)) return []
  return asking('growth', { column, share: median(growths) - 1 }, [
    answer(recipe, message('answer.numbers'), [column, 'meanWeight']),
    answer(recipe, message('answer.weights'), [column, 'unused']),
  ])
}

/** In a survey, figures under a header such as "Area" may be the sites' names or their sizes. Sizes are large and scattered. */
function sizeOrName(table: Table, recipe: Recipe, { arePasses }: Stocks): Doubt[] {
  if (!arePasses || recipe.area.length > 0) return []
  const sizes = table.columns.find((column) => {
    if (column.type !== 'number' || !isGuessed(recipe, column.name) || !AREA_WORD.test(headerWords(column.name)))
      return false
    const { figures, distinct } = profileOf(table, column)
    const known = [...figures].filter(Number.isFinite)
    return smallest(known) >= 10 && largest(known) - smallest(known) > 3 * (distinct - 1)
  })
  if (!sizes) return []
  const column = sizes.name
  return asking('size-or-name', { column }, [
    answer(recipe, message('answer.size'), [column, 'area']),
    answer(recipe, message('answer.names'), [column, 'place']),
  ])
}

/** The questions about guessed roles. `asked` are the doubts that have been raised already. */
export function roleQuestions(
  { table, recipe }: Built,
  stocks: Stocks,
  asked: readonly Doubt[],
  others: OtherTables,
): Doubt[] {
  if (!recipe.roles.some(({ source }) => source === 'guessed')) return []
  const twins = asked.flatMap(({ finding }) =>
    finding.code === 'unused-column' ? [finding.params?.columns ?? []].flat().map(String) : [],
  )
  return [
    ...whichCatch(table, recipe, twins),
    ...amountQuestions(table, recipe, stocks),
    ...rowsWithNoTime(table, recipe, stocks),
    ...unknownGroups(recipe, stocks),
    ...growingAnimals(table, recipe, stocks, others),
    ...sizeOrName(table, recipe, stocks),
  ]
}

/**
 * Whether a doubt is about what the table means, with readings to choose from, rather than about a cell or a row. A doubt
 * about what was saved or given as flags only lowers the grade.
 */
export function isQuestion(recipe: Recipe, { code, grade, params, remedies = [] }: Finding): boolean {
  const about =
    code === 'mixed-samples' && typeof params?.column === 'string' ? [meaningOf(recipe, params.column)] : recipe.roles
  return (
    code === 'open-question' ||
    (['mixed-samples', 'unused-column', 'repeated-effort'].includes(code) &&
      grade !== 'acceptable' &&
      remedies.filter(({ kind }) => kind === 'recipe').length > 1 &&
      about.some(({ source }) => source !== 'assumed'))
  )
}
