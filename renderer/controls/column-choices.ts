import { hasRole } from '#shared/reading/guessing/header-roles'
import { columnLabel } from '#shared/reading/recipe/describe-recipe'
import type { ColumnHead } from '#shared/table/table'
import { t, translate } from '../app/state'
import { choicesOf, type Choice } from './choice'

/** A table's columns, and any of the stand-ins for a column, as choices. */
export const columnChoices = (heads: readonly ColumnHead[], ...extras: string[]): Choice<string>[] =>
  choicesOf([...heads.map(({ name }) => name), ...extras], (name) => columnLabel(translate.value, name))

export const orNone = <Value>(choices: Choice<Value>[], label = t('field.none')): Choice<Value | null>[] => [
  { value: null, label },
  ...choices,
]

/** A column of numbers with many typos is taken for text, so only dates, positions and vessels' names are ruled out. */
export const amountHeads = (heads: readonly ColumnHead[]): ColumnHead[] =>
  heads
    .filter(
      ({ name, type }) =>
        type !== 'date' &&
        !hasRole(name, 'latitude', 'longitude') &&
        !(type === 'text' && hasRole(name, 'vessel') && !hasRole(name, 'effort', 'catch')),
    )
    .toSorted((a, b) => Number(a.type === 'text') - Number(b.type === 'text'))
