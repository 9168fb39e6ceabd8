import type { Translator } from '../messages/translator'
import { ROWS, YEAR, type Recipe } from './recipe'

export const columnLabel = (t: Translator, name: string): string =>
  name === ROWS ? t('column.rows') : name === YEAR ? t('column.year') : name

/** The parts of a recipe that bear on the numbers, as labels and values. `hidden` columns have their values left out. */
export function describeRecipe(
  t: Translator,
  recipe: Recipe,
  hidden: (column: string) => boolean = () => false,
): [string, string][] {
  const roles = (
    [
      'passes',
      'catch',
      'catchUnits',
      'effort',
      'period',
      'by',
      'removals',
      'meanWeight',
      'dominant',
      'recaptures',
      'trip',
    ] as const
  ).map((role): [string, string] => {
    const names = [recipe[role] ?? []].flat().map((name) => columnLabel(t, name))
    return [t(`option.${role}`), names.join(', ') || (role === 'effort' ? t('column.equalEffort') : '')]
  })
  const { per, soak, passCount, removalsTable, meanWeightTable } = recipe
  const rows: [string, string][] = [
    ...roles,
    [t('option.per'), per ? t(`per.${per}`) : ''],
    [t('option.removalsTable'), removalsTable?.value ?? ''],
    [t('option.meanWeightTable'), meanWeightTable?.value ?? ''],
    [t('option.soak'), soak ? t('recipe.soak', soak) : ''],
    [t('option.passCount'), String(passCount ?? '')],
    ...describeScope(t, recipe, hidden),
  ]
  return rows.filter(([, value]) => value !== '')
}

/** The filters and map squares that limit a recipe to part of its table. */
export function describeScope(
  t: Translator,
  { filters, position }: Recipe,
  hidden: (column: string) => boolean,
): [string, string][] {
  const rows: [string, string][] = [
    [
      t('option.squares'),
      position?.squares.length
        ? t('recipe.squares', { count: position.squares.length, minutes: position.squareMinutes })
        : '',
    ],
    ...filters.map(({ column, values, keep }): [string, string] => [
      `${t(keep ? 'filter.keep' : 'filter.drop')} ${columnLabel(t, column)}`,
      hidden(column) ? t('recipe.hidden', { count: values.length }) : values.join(', '),
    ]),
  ]
  return rows.filter(([, value]) => value !== '')
}
