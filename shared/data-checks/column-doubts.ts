// Columns that were passed over, and effort or catch that may have been counted wrongly.
import { BLANK_IS_IDLE, BLANK_IS_ZERO, type Finding, type Remedy } from '../findings/finding'
import { unexplainedColumns } from '../guessing/guess-recipe'
import { areGrounds, hasRole, periodsArePasses, roleScore } from '../guessing/header-roles'
import { headerWords, shareWord } from '../guessing/header-words'
import { pairedEfforts } from '../guessing/paired-efforts'
import { sumColumn } from '../guessing/sum-column'
import { anyWord, PART } from '../guessing/lexicon'
import { message } from '../messages/message'
import { groupBy } from '../numerics/group-by'
import { indices, sumOf } from '../numerics/summaries'
import { combinations } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { amountColumns } from '../recipe/recipe-columns'
import { groupName, type Stocks } from '../series/series'
import { numberOf } from '../table/cells'
import { columnNamed, type Column, type Table } from '../table/table'
import { changeOf, confirmation, type Doubt, type Examined } from './doubt'

/** A header without the number, letter or part that tells it from its twin: "catch_kg_2" and "Catch (kg) B" are "catch kg". */
const stemOf = (name: string): string =>
  headerWords(name)
    .replace(new RegExp(`\\b(\\d+|[a-e]|${PART})\\b`, 'g'), '')
    .replace(/ +/g, ' ')
    .trim()

/** Whether a header names a part of a catch or an effort. */
export const isPart = (name: string): boolean => anyWord(PART).test(headerWords(name))

/** Discards that die are removed from the stock too. Only the user knows whether they do. */
const DISCARDS = /^(dead )?discard(s|ed)?( dead)?( \w{1,3})?$|^(rejets?|descartes?|rejeicoes|ruckwurfe?)\b/
/** A count of something other than the animals. */
const NUMBER_OF = /^(no|nr|n|num|number|nb|nombre) (of|de|d) (?!fish\b|animals|individ|poissons|pieces)/
const TOTAL = /\b(total|tot|all|by catch|discard\w*|gross|gutted|live|whole|round|meat)\b/

/** Looks for further catch and effort columns like those in use, and for a column that may be the missing effort. */
export function unusedAmounts(table: Table, recipe: Recipe): Doubt[] {
  if (recipe.confirmed.includes('columns') || recipe.passes.length > 0 || recipe.catch.includes(ROWS)) return []
  const used = [
    ...amountColumns(recipe),
    ...recipe.speciesColumns,
    ...recipe.effortColumns,
    ...recipe.by,
    recipe.period,
  ]
  const free = table.columns.filter(
    ({ name, type, values }) => type === 'number' && !used.includes(name) && values.some((cell) => numberOf(cell) > 0),
  )
  const first = columnNamed(table, recipe.catch[0])
  const score = roleScore(first.name, 'catch')
  // Passes may have a count for each species, as "BKT n" and "RBT n".
  const ofSpecies = score === 1 && periodsArePasses(recipe)
  const alike = ({ name, unit }: Column): boolean =>
    !TOTAL.test(headerWords(`${name} ${first.name}`)) &&
    unit === first.unit &&
    ((score >= 2 && roleScore(name, 'catch') === score) ||
      (ofSpecies && roleScore(name, 'catch') === 1 && shareWord(name, first.name)) ||
      /^(plus|unmeasured|bulk)( count| catch| fish)?$/.test(headerWords(name)))
  const isTwin = (column: Column): boolean =>
    stemOf(column.name) === stemOf(first.name) ||
    alike(column) ||
    (DISCARDS.test(headerWords(column.name)) && column.unit === first.unit)
  const twins = free.filter(isTwin).map(({ name }) => name)
  const total = sumColumn(table, [...recipe.catch, ...twins])
  // A total in use already holds its parts.
  if (total !== undefined && recipe.catch.includes(total)) return []
  const catches = twins.filter((name) => name !== total)
  const ofTotal = pairedEfforts(table.columns, total === undefined ? [] : [total]).map(({ name }) => name)
  const { effort } = recipe
  const paired = pairedEfforts(table.columns, catches).map(({ name }) => name)
  const twinOfEffort = ({ name }: Column): boolean =>
    effort !== null &&
    !ofTotal.includes(name) &&
    (stemOf(name) === stemOf(effort) ||
      (catches.length > 0 &&
        roleScore(name, 'effort') > 0 &&
        (headerWords(name).split(' ')[0] === headerWords(effort).split(' ')[0] || paired.includes(name))))
  const efforts = free.filter(twinOfEffort).map(({ name }) => name)
  const leave = confirmation(recipe, 'columns', 'remedy.leaveOut')
  if (catches.length + efforts.length > 0) {
    const change = { catch: [...recipe.catch, ...catches], moreEffort: [...recipe.moreEffort, ...efforts] }
    // Parts that name themselves, as small and large or day and night do, belong together.
    const parts = [...catches, ...efforts].every(isPart)
    // Grounds that each have their own effort are kept apart, as they would be under a column of areas.
    const ofGrounds =
      change.moreEffort.length + 1 === change.catch.length && paired.length > 0 && areGrounds(change.catch)
    const apart = (ofSpecies || ofGrounds) && !parts
    const remedies = [
      changeOf(change, message('remedy.addColumns'), parts),
      ...(catches.length > 0 ? [changeOf({ ...change, each: true }, message('remedy.each'), apart)] : []),
      leave,
    ]
    return [
      {
        groups: null,
        finding: {
          code: 'unused-column',
          grade: 'marginal',
          params: { columns: [...catches, ...efforts], count: catches.length + efforts.length },
          remedies,
        },
      },
    ]
  }
  const unexplained = unexplainedColumns(table, recipe).filter(
    (column) =>
      free.includes(column) &&
      (!hasRole(column.name, 'catch') || (score > 1 && NUMBER_OF.test(headerWords(column.name)))),
  )
  if (
    effort !== null ||
    periodsArePasses(recipe) ||
    !hasRole(first.name, 'catch') ||
    unexplained.length === 0 ||
    unexplained.length > 3
  )
    return []
  const remedies = [
    ...unexplained.map(({ name }) => changeOf({ effort: name }, message('remedy.asEffort', { column: name }))),
    leave,
  ]
  return [
    {
      groups: null,
      finding: {
        code: 'unused-column',
        wording: 'unused-effort',
        grade: 'marginal',
        params: { columns: unexplained.map(({ name }) => name) },
        remedies,
      },
    },
  ]
}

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
    ({ name, type }) => name === vessel || name === period || type === 'date' || hasRole(name, 'site', 'year', 'trip'),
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
