// Effort or catch that may have been counted wrongly.
import { groupBy } from '../../maths/group-by'
import { sumOf } from '../../maths/summaries'
import { message } from '../../words/message'
import { BLANK_IS_IDLE, BLANK_IS_ZERO, type Finding, type Remedy } from '../finding'
import { combinations } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { holds } from '../recipe/roles'
import { sharesEffort } from '../series/haul-effort'
import { changeOf, confirmation } from '../series/row-findings'
import { groupName, type Series, type Stocks } from '../series/series'
import { MATERIAL, type Doubt } from './doubt'
import type { Examined } from './examine'
import { totalCatch } from './observations'

/** Looks for one effort written on every row of its period and then summed. It matters where periods have unequal numbers of rows. */
export function repeatedEffort({ table, recipe, observations }: Examined): Doubt[] {
  const { effort, period, vessel } = recipe
  if (effort === null || effort === ROWS || period === null) return []
  if (sharesEffort(recipe) || recipe.confirmed.includes('effort')) return []
  // Rows of different vessels, places or dates are different hauls, whatever their effort.
  const naming = table.columns.filter(
    ({ name, type }) =>
      name === vessel || name === period || type === 'date' || holds(recipe, name, 'place', 'season', 'trip'),
  )
  const haulOf = combinations(naming).of
  const fished = observations.filter((one) => one.period && one.effort > 0)
  const hauls = [...groupBy(fished, ({ group, row }) => group * observations.length + haulOf(row)).values()]
  const several = hauls.filter(({ length }) => length > 1)
  const repeating = several.filter((own) => own.every((one) => one.effort === own[0].effort))
  if (repeating.length < Math.max(2, 0.9 * several.length) || hauls.every(({ length }) => length === hauls[0].length))
    return []
  // In a logbook, one effort throughout may be the true effort of every row.
  const arePasses = periodsArePasses(recipe)
  if (!arePasses && repeating.every(([first]) => first.effort === repeating[0][0].effort)) return []
  const remedies = [
    changeOf({ trip: naming.map(({ name }) => name) }, message('remedy.effortOnce'), arePasses),
    confirmation(recipe, 'effort', 'remedy.effortEach'),
  ]
  return [
    { groups: null, finding: { code: 'repeated-effort', grade: 'marginal', params: { column: effort }, remedies } },
  ]
}

function unreportedCatch({ key, periods }: Series): Doubt[] {
  const blank = sumOf(periods, (period) => period.unreportedEffort ?? 0)
  if (!(blank > 0)) return []
  const share = blank / (blank + sumOf(periods, (period) => period.effort ?? 0))
  const grade = share >= MATERIAL ? 'marginal' : 'acceptable'
  const remedies = [BLANK_IS_ZERO, changeOf({ blankCatch: 'usual' }, message('remedy.blankUsual'))]
  const finding: Finding = { code: 'missing-catch', wording: 'unreported', grade, params: { share }, remedies }
  return [{ groups: new Set([key]), finding }]
}

function undatedCatch({ recipe, observations, readers }: Examined): Doubt[] {
  if (!readers.periods || recipe.confirmed.includes('undated')) return []
  const undated = observations.filter(({ period, knownCatch }) => !period && knownCatch > 0)
  const share = totalCatch(undated) / totalCatch(observations)
  if (!(share >= MATERIAL)) return []
  const remedies: Remedy[] = [{ kind: 'row', row: undated[0].row }, confirmation(recipe, 'undated', 'remedy.leaveOut')]
  const finding: Finding = { code: 'missing-catch', wording: 'undated', grade: 'marginal', params: { share }, remedies }
  return [{ groups: null, finding }]
}

/** Looks for rows that were fished, and whose catch is not in the series. */
export const uncountedRows = (examined: Examined, { groups }: Stocks): Doubt[] => [
  ...groups.flatMap(unreportedCatch),
  ...undatedCatch(examined),
]

/** Passes with no count. Each sample's own verdict says so, and this one doubt offers the remedy for all. */
export function blankPasses({ groups, arePasses }: Stocks): Doubt[] {
  const blank = arePasses ? groups.filter(({ periods }) => periods.some((period) => period.catch === null)) : []
  if (blank.length === 0) return []
  const uncounted = blank.some(({ periods }) => periods.every((period) => period.catch === null))
  const finding: Finding = {
    code: 'missing-catch',
    wording: 'blank-count',
    grade: 'marginal',
    params: { count: blank.length, name: groupName(blank[0]) || '—' },
    remedies: [BLANK_IS_ZERO, ...(uncounted ? [BLANK_IS_IDLE] : [])],
  }
  return [{ groups: new Set(), finding }]
}

/** Sheets of the same workbook that seemed to hold more of the data, and could not be stacked. */
export function unreadSheets({ unread: sheets }: Recipe): Doubt[] {
  const remedies = [changeOf({ unread: [] }, message('remedy.leaveOut'))]
  const finding: Finding = { code: 'unused-column', wording: 'unread-sheets', grade: 'marginal', remedies }
  return sheets.length > 0 ? [{ groups: null, finding: { ...finding, params: { sheets } } }] : []
}
