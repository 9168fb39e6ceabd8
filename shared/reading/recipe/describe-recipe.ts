import { settingLines } from '../../words/describe-settings'
import type { Translator } from '../../words/translator'
import { COMPARISON_SIGNS } from './filter'
import { POSITION, RECIPE, ROWS, YEAR, type Classes, type Recipe } from './recipe'

export const columnLabel = (t: Translator, name: string): string =>
  name === ROWS ? t('column.rows') : name === YEAR ? t('column.year') : name

function classesText(t: Translator, { column, breaks, bySpecies }: Classes): string {
  const spelt = (values: readonly number[]): string =>
    values.map((value) => t.number(value, 'plain')).join(' | ') || '–'
  return [
    `${column} ${breaks.length > 0 ? spelt(breaks) : ''}`.trim(),
    ...bySpecies.map((own) => `${own.species} ${spelt(own.breaks)}`),
  ].join(', ')
}

/** The parts of a recipe that bear on the numbers, as labels and values. `hidden` columns have their values left out. */
export function describeRecipe(
  t: Translator,
  recipe: Recipe,
  hidden: (column: string) => boolean = () => false,
): [string, string][] {
  const lines = settingLines(t, RECIPE, recipe, (name, { control }) => {
    if (recipe[name] === false || (name === 'blankCatch' && recipe.blankCatch === 'missing')) return ''
    if (name === 'soak') return recipe.soak ? t('recipe.soak', recipe.soak) : ''
    if (name === 'removalsTable' || name === 'meanWeightTable') return recipe[name]?.value ?? ''
    if (name === 'visitsTable' || name === 'countsTable') return recipe[name] ? t('answer.yes') : ''
    if (name === 'classes') return recipe.classes ? classesText(t, recipe.classes) : ''
    if (name === 'effort' && recipe.effort === null) return recipe.visitsTable ? '' : t('column.equalEffort')
    if (control.kind !== 'column') return undefined
    return [recipe[name] ?? []]
      .flat()
      .map((column) => columnLabel(t, String(column)))
      .join(', ')
  })
  const formulas = recipe.computed.map(({ name, formula }): [string, string] => [t('computed.line', { name }), formula])
  return [...lines, ...formulas, ...describeScope(t, recipe, hidden)]
}

/** The filters and map squares that limit a recipe to part of its table. */
export function describeScope(
  t: Translator,
  { filters, position }: Recipe,
  hidden: (column: string) => boolean,
): [string, string][] {
  const rows: [string, string][] = [
    [
      t.pick(POSITION.squares.label),
      position?.squares.length
        ? t('recipe.squares', { count: position.squares.length, minutes: position.squareMinutes })
        : '',
    ],
    ...filters.map(({ column, values, keep, compare }): [string, string] => [
      `${t(keep ? 'filter.keep' : 'filter.drop')} ${columnLabel(t, column)}`,
      hidden(column)
        ? t('recipe.hidden', { count: values.length })
        : values.map((value) => (compare ? `${COMPARISON_SIGNS[compare]} ${value}` : value)).join(', '),
    ]),
  ]
  return rows.filter(([, value]) => value !== '')
}
