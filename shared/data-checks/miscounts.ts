// Effort or catch that may have been counted wrongly.
import { BLANK_IS_IDLE, BLANK_IS_ZERO, type Finding, type Remedy } from '../findings/finding'
import { message } from '../messages/message'
import { groupBy } from '../numerics/group-by'
import { indices, sumOf } from '../numerics/summaries'
import { combinations } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { holds } from '../recipe/roles'
import { groupName, type Stocks } from '../series/series'
import { changeOf, confirmation, type Doubt, type Examined } from './doubt'

/** Looks for one effort written on every row of its period and then summed. It matters where periods have unequal numbers of rows. */
export function repeatedEffort({ table, recipe, rows, groupOf, periodOf, readers, whole }: Examined): Doubt[] {
  const { effort, period, trip, vessel, confirmed } = recipe
  if (
    !whole ||
    effort === null ||
    effort === ROWS ||
    period === null ||
    trip.length > 0 ||
    recipe.catch.includes(ROWS) ||
    confirmed.includes('effort')
  )
    return []
  // Rows of different vessels, places or dates are different hauls, whatever their effort.
  const haulColumns = table.columns.filter(
    ({ name, type }) =>
      name === vessel || name === period || type === 'date' || holds(recipe, name, 'place', 'season', 'trip'),
  )
  const hauls = combinations(haulColumns)
  const lists = [
    ...groupBy(
      indices(rows.length).filter((at) => periodOf[at] && readers.effortOf(rows[at]) > 0),
      (at) => groupOf[at] * rows.length + hauls.of(rows[at]),
    ).values(),
  ]
  const efforts = lists.map((list) => list.map((at) => readers.effortOf(rows[at])))
  const several = efforts.filter(({ length }) => length > 1)
  const repeating = several.filter((own) => own.every((value) => value === own[0]))
  const varies = (values: number[]): boolean => new Set(values).size > 1
  const telling = periodsArePasses(recipe) || varies(repeating.map(([value]) => value))
  if (
    repeating.length < 2 ||
    repeating.length < 0.9 * several.length ||
    !telling ||
    !varies(efforts.map(({ length }) => length))
  )
    return []
  const once = changeOf(
    { trip: haulColumns.map(({ name }) => name) },
    message('remedy.effortOnce'),
    periodsArePasses(recipe),
  )
  return [
    {
      groups: null,
      finding: {
        code: 'repeated-effort',
        grade: 'marginal',
        params: { column: effort },
        remedies: [once, confirmation(recipe, 'effort', 'remedy.effortEach')],
      },
    },
  ]
}

/** Rows with no catch, or no period, bias the estimate once they hold this share of the fishing. */
const MATERIAL = 0.02

/** Looks for rows that were fished, and whose catch is not in the series. */
export function uncountedRows({ recipe, rows, periodOf, readers }: Examined, { groups }: Stocks): Doubt[] {
  const remedies = [BLANK_IS_ZERO, changeOf({ blankCatch: 'usual' }, message('remedy.blankUsual'))]
  const unreported = groups.flatMap(({ key, periods }): Doubt[] => {
    const blank = sumOf(periods, (period) => period.unreportedEffort ?? 0)
    const share = blank / (blank + sumOf(periods, (period) => period.effort ?? 0))
    if (!(blank > 0)) return []
    return [
      {
        groups: new Set([key]),
        finding: {
          code: 'missing-catch',
          wording: 'unreported',
          grade: share >= MATERIAL ? 'marginal' : 'acceptable',
          params: { share },
          remedies,
        },
      },
    ]
  })
  const caught = (row: number): number => sumOf(readers.catches, (read) => read(row) || 0)
  const undated = readers.periods ? [...rows.filter((_, at) => !periodOf[at])].filter((row) => caught(row) > 0) : []
  const share = undated.length > 0 ? sumOf(undated, caught) / sumOf([...rows], caught) : 0
  if (share < MATERIAL || recipe.confirmed.includes('undated')) return unreported
  const mend: Remedy[] = [{ kind: 'row', row: undated[0] }, confirmation(recipe, 'undated', 'remedy.leaveOut')]
  return [
    ...unreported,
    {
      groups: null,
      finding: { code: 'missing-catch', wording: 'undated', grade: 'marginal', params: { share }, remedies: mend },
    },
  ]
}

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
export const unreadSheets = ({ unread }: Recipe): Doubt[] =>
  unread.slice(0, 1).map(() => ({
    groups: null,
    finding: {
      code: 'unused-column',
      wording: 'unread-sheets',
      grade: 'marginal',
      params: { sheets: unread },
      remedies: [changeOf({ unread: [] }, message('remedy.leaveOut'))],
    },
  }))
