// Labels whose meaning shows in their cells: years, the names of sheets, and the year of a week that runs into January.
import { combinations } from '../recipe/group-rows'
import type { Recipe } from '../recipe/recipe'
import { holding, meaningOf, periodUnitOf, type Role } from '../recipe/roles'
import { isSeasonName } from '../series/areas'
import { wrapsWithin } from '../series/season-columns'
import { isMissing, isNumber } from '../table/cells'
import { VESSEL_PREFIX, YEAR_IN_NAME } from '../table/lexicon'
import type { Column, Table } from '../table/table'
import { areGrounds, hasRole } from './header-roles'
import { profileOf } from './profile'

/** Whether each sheet holds one vessel's log, by its name or by a column of vessels that follows the sheets. */
function namesVessels(table: Table, recipe: Recipe, sheets: Column): boolean {
  const [vessels] = holding(recipe, table.columns, 'vessel')
  return (
    sheets.values.every((name) => hasRole(name, 'vessel') || VESSEL_PREFIX.test(name)) ||
    (vessels?.values.length === sheets.values.length && countOfPairs(table, sheets, vessels) === sheets.values.length)
  )
}

function countOfPairs({ lines }: Table, one: Column, other: Column): number {
  const pairs = combinations([one, other])
  lines.forEach((_, row) => pairs.of(row))
  return pairs.labels.length
}

/** Sheets named after grounds are places, unless a column of places says otherwise: a vessel may be called North Star. */
function roleOfSheets(table: Table, recipe: Recipe, sheets: Column): Role {
  const varying = (role: Role): Column[] =>
    holding(recipe, table.columns, role).filter(({ values }) => values.length > 1)
  if (namesVessels(table, recipe, sheets)) return 'vessel'
  if (sheets.values.every((name) => YEAR_IN_NAME.test(name)))
    return varying('season').length > 0 ? 'period' : sheets.values.every(isSeasonName) ? 'season' : 'place'
  return areGrounds(sheets.values) && varying('place').length === 0 ? 'place' : 'unused'
}

/** Whether a column of years changes within a season that another column names, as it does when week 1 follows week 52. */
function changesMidSeason(table: Table, recipe: Recipe, years: Column): boolean {
  const numbers = table.columns.find(
    ({ name, type }) => type !== 'date' && ['week', 'month'].includes(periodUnitOf(recipe, name) ?? ''),
  )
  if (!numbers || !years.values.every(isNumber)) return false
  const cycle = periodUnitOf(recipe, numbers.name) === 'month' ? 12 : 52
  return (
    !wrapsWithin(years, numbers, cycle) &&
    holding(recipe, table.columns, 'season').some((other) => wrapsWithin(other, numbers, cycle))
  )
}

/** A column's role, where its cells say more than its header. Beside saved settings, only the names of sheets are looked at. */
export function roleInCells(table: Table, recipe: Recipe, column: Column): Role {
  const { role, marks, source } = meaningOf(recipe, column.name)
  if (role === 'unused' && marks.includes('sheet')) return roleOfSheets(table, recipe, column)
  if (source !== 'guessed') return role
  if (role === 'season') return changesMidSeason(table, recipe, column) ? 'period' : role
  const { distinct, filled, derived } = profileOf(table, column)
  if (derived && (role === 'catch' || role === 'effort')) return 'unused'
  // Figures under "Gear" that seldom repeat are amounts of it, and no kinds.
  if (role === 'fleet' && column.type === 'number' && distinct > filled / 2) return 'unused'
  if (role !== 'unused') return role
  const repeats = distinct > 1 && filled >= 3 * distinct && marks.length === 0
  return repeats && column.values.every((cell) => isMissing(cell) || isSeasonName(cell)) ? 'season' : role
}
