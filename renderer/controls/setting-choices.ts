import { ROWS, YEAR } from '#shared/reading/recipe/recipe'
import type { ColumnHead } from '#shared/table/table'
import type { Setting } from '#shared/words/setting'
import { t, translate } from '../app/state'
import { choicesOf, type Choice } from './choice'
import { amountHeads, columnChoices, orNone } from './column-choices'

/** What a field needs to know of the data in hand. */
export interface Surround {
  heads?: readonly ColumnHead[]
  periods?: readonly string[]
  traits?: readonly string[]
  /** The stock's unit, in words. */
  unit?: string
}

/** What a control offers to choose from, or null if it is not a list. */
export function choicesFor(
  { control, schema }: Setting,
  { heads = [], periods = [], traits = [] }: Surround,
  none?: string,
): Choice<string | number | null>[] | null {
  const { pick, number } = translate.value
  switch (control.kind) {
    case 'choice': {
      const choices = Object.entries(control.choices).map(([value, words]) => ({ value, label: pick(words) }))
      return none === undefined ? choices : orNone(choices, none)
    }
    case 'number':
      return control.presets
        ? choicesOf(control.presets, (value) =>
            value ? number(value, control.percent ? 'percent' : 'short') : t('field.none'),
          )
        : null
    case 'periods':
      return choicesOf(periods.slice(1), (label) => translate.value.period(label))
    case 'traits':
      return choicesOf(traits)
    case 'column': {
      const dated = heads.some(({ type }) => type === 'date')
      const standIns = control.also === 'rows' ? [ROWS] : control.also === 'year' && dated ? [YEAR] : []
      const choices = columnChoices(control.numeric ? amountHeads(heads) : heads, ...standIns)
      const mayBeEmpty = none !== undefined || schema.safeParse(null).success
      return mayBeEmpty ? orNone(choices, control.none ? pick(control.none) : none) : choices
    }
    default:
      return null
  }
}
