// Effort that is written over two columns: hours and minutes, divers and hours each, or an amount and its unit.
import { changeOf, confirmation, type Doubt, type Examined } from '../data-checks/doubt'
import type { Finding } from '../findings/finding'
import { hasRole } from '../guessing/header-roles'
import { headerWords } from '../guessing/header-words'
import { message } from '../messages/message'
import { ROWS } from '../recipe/recipe'
import { effortsInUse } from '../recipe/recipe-columns'
import { isSet } from '../recipe/roles'
import { numberOf } from '../table/cells'
import { EFFORT_UNITS, HOURS_WORD, MINUTES_ALONE, SO_MUCH_EACH } from '../table/lexicon'
import { cellAt, fold, freeName, type Column } from '../table/table'

const ID = 'effort-columns'

/** The formula that joins the effort in use to another column, if that completes it. */
function joined(effort: string, { name, values }: Column): string | null {
  const [own, other] = [headerWords(effort), headerWords(name)]
  if (HOURS_WORD.test(own) && MINUTES_ALONE.test(other))
    return values.every((cell) => !(numberOf(cell) >= 60)) ? `[${effort}] + [${name}] / 60` : null
  const [, amount = '', each] = SO_MUCH_EACH.exec(other) ?? []
  return hasRole(amount, 'effort') && own.split(' ').some((word) => word.startsWith(each))
    ? `[${effort}] * [${name}]`
    : null
}

export function splitEffort({ table, recipe, rows }: Examined): Doubt[] {
  const { effort, computed, confirmed } = recipe
  if (effort === null || effort === ROWS || confirmed.includes(ID) || computed.some(({ name }) => name === effort))
    return []
  const leave = confirmation(recipe, ID, 'remedy.leaveOut')
  return table.columns.flatMap((column): Doubt[] => {
    if (isSet(recipe, column.name)) return []
    const params = { column: column.name, effort }
    const formula =
      column.type === 'number' && !effortsInUse(recipe).includes(column.name) ? joined(effort, column) : null
    const isUnits = column.type === 'text' && EFFORT_UNITS.test(headerWords(column.name))
    if (formula === null && (!isUnits || recipe.by.includes(column.name))) return []
    const kinds = new Set(Array.from(rows, (row) => fold(cellAt(column, row))).filter(Boolean))
    if (kinds.size < 2) return []
    const name = freeName(
      'Effort',
      table.columns.map((one) => one.name),
    )
    const finding: Finding =
      formula === null
        ? { code: 'unused-column', wording: 'effort-units', grade: 'unacceptable', params, remedies: [leave] }
        : {
            code: 'unused-column',
            wording: 'split-effort',
            grade: 'marginal',
            params,
            remedies: [
              changeOf(
                { effort: name, computed: [...computed, { name, formula }] },
                message('remedy.formula', { formula }),
              ),
              leave,
            ],
          }
    return [{ groups: null, finding }]
  })
}
