// Columns that were passed over, or wrongly taken, though their headers say how they stand to the catch or the effort.
import { numberOf } from '../../table/cells'
import {
  anyWord,
  DISCARDS,
  EFFORT_UNITS,
  HOURS_WORD,
  MINUTES_ALONE,
  NUMBER_OF,
  PART,
  PLUS_COUNT,
  SO_MUCH_EACH,
  WHOLE_CATCH,
} from '../../table/lexicon'
import { columnNamed, fold, freeName, holdsNumbers, namesOf, type Column, type Table } from '../../table/table'
import { message, type MessageKey } from '../../words/message'
import { changeOf, confirmation, type Doubt } from '../checks/doubt'
import type { Remedy } from '../finding'
import { unexplainedColumns } from '../guessing/catch-columns'
import { areGrounds, hasRole, roleScore } from '../guessing/header-roles'
import { headerWords, says, shareWord, wordList } from '../guessing/header-words'
import { pairedEfforts } from '../guessing/paired-efforts'
import { profileOf, sumColumn } from '../guessing/profile'
import { ROWS, type Recipe } from '../recipe/recipe'
import { effortsInUse, freeColumns, periodsArePasses, usingEfforts } from '../recipe/recipe-columns'
import { hasMark, isSet, meaningOf } from '../recipe/roles'
import { asking } from './asking'

const UNUSED = { code: 'unused-column' } as const

/** A header without the number, letter or part that tells it from its twin: "catch_kg_2" and "Catch (kg) B" are "catch kg". */
const stemOf = (name: string): string =>
  headerWords(name)
    .replace(anyWord(`\\d+|[a-e]|${PART}`, 'g'), '')
    .replace(/ +/g, ' ')
    .trim()

/** Whether a header names a part of a catch or an effort, as "small" and "night" do. */
export const isPart = (name: string): boolean => says(name, anyWord(PART))

/** Passes may have a count for each species, as "BKT n" and "RBT n". */
const countsSpecies = (recipe: Recipe): boolean => roleScore(recipe.catch[0], 'catch') === 1 && periodsArePasses(recipe)

/** Whether a column seems to hold more of what the `first` catch column holds. */
function isTwin(table: Table, recipe: Recipe, first: Column, column: Column): boolean {
  const { name, unit } = column
  const score = roleScore(first.name, 'catch')
  if ((profileOf(table, column).derived?.as ?? 'ratio') !== 'ratio') return false
  if (stemOf(name) === stemOf(first.name)) return true
  const namedAlike =
    roleScore(name, 'catch') === score && (score >= 2 || (countsSpecies(recipe) && shareWord(name, first.name)))
  const adds = (namedAlike || says(name, PLUS_COUNT)) && !says(`${name} ${first.name}`, WHOLE_CATCH)
  return unit === first.unit && (adds || says(name, DISCARDS))
}

/** With no effort, a few unexplained columns may hold it. */
function unusedEffort(table: Table, recipe: Recipe, free: Column[], leave: Remedy): Doubt[] {
  const score = roleScore(recipe.catch[0], 'catch')
  const vague = score === 0 && (recipe.catch.length > 1 || meaningOf(recipe, recipe.catch[0]).source === 'assumed')
  if (recipe.effort !== null || periodsArePasses(recipe) || vague) return []
  const columns = namesOf(unexplainedColumns(table, recipe).filter((column) => free.includes(column))).filter(
    (name) => !hasRole(name, 'catch') || (score > 1 && says(name, NUMBER_OF)),
  )
  if (columns.length === 0 || columns.length > 3) return []
  const remedies = columns.map((column) => changeOf({ effort: column }, message('remedy.asEffort', { column })))
  return asking('unused-effort', { columns }, [...remedies, leave], UNUSED)
}

/** Looks for further catch and effort columns like those in use, and for a column that may be the missing effort. */
export function unusedAmounts(table: Table, recipe: Recipe): Doubt[] {
  if (recipe.confirmed.includes('columns') || recipe.passes.length > 0 || recipe.catch.includes(ROWS)) return []
  const free = freeColumns(table, recipe)
    .filter(({ name }) => ![...recipe.speciesColumns, ...recipe.effortColumns].includes(name))
    .filter((column) => holdsNumbers(column) && column.values.some((cell) => numberOf(cell) > 0))
  const first = columnNamed(table, recipe.catch[0])
  const twins = namesOf(free.filter((column) => isTwin(table, recipe, first, column)))
  const released = namesOf(free).filter((name) => hasMark(recipe, name, 'released'))
  const total = sumColumn(table, [...recipe.catch, ...twins])
  // A total in use already holds its parts.
  if (recipe.catch.includes(total ?? sumColumn(table, [...recipe.catch, ...twins, ...released]) ?? '')) return []
  const catches = twins.filter((name) => name !== total)
  const [paired, ofTotal] = [catches, total ? [total] : []].map((names) => pairedEfforts(table, names))
  const { effort } = recipe
  const efforts = namesOf(free).filter((name) => {
    if (effort === null || ofTotal.includes(name)) return false
    const goesWithCatch = wordList(name)[0] === wordList(effort)[0] || paired.includes(name)
    return stemOf(name) === stemOf(effort) || (catches.length > 0 && hasRole(name, 'effort') && goesWithCatch)
  })
  const columns = [...catches, ...efforts]
  const leave = confirmation(recipe, 'columns', 'remedy.leaveOut')
  if (columns.length === 0) return unusedEffort(table, recipe, free, leave)
  const change = { catch: [...recipe.catch, ...catches], moreEffort: [...recipe.moreEffort, ...efforts] }
  // Named parts belong together. Grounds that each have an effort are kept apart, as under a column of areas.
  const together = columns.every(isPart)
  const grounds = change.moreEffort.length + 1 === change.catch.length && paired.length > 0 && areGrounds(change.catch)
  const each = changeOf(
    { ...change, each: true },
    message('remedy.each'),
    !together && (countsSpecies(recipe) || grounds),
  )
  const remedies = [changeOf(change, message('remedy.addColumns'), together), ...(catches.length > 0 ? [each] : [])]
  return asking(undefined, { columns, count: columns.length }, [...remedies, leave], UNUSED)
}

/** Among areas or fleets side by side, looks for a total, and for a catch that is set against another's effort. */
export function columnSets(table: Table, recipe: Recipe): Doubt[] {
  if (recipe.confirmed.includes('column-sets')) return []
  const right = confirmation(recipe, 'column-sets', 'remedy.valueRight')
  const total = sumColumn(table, recipe.catch)
  const parts = recipe.catch.filter((name) => name !== total)
  const [own, efforts] = [pairedEfforts(table, parts), effortsInUse(recipe)]
  const mended = (change: Partial<Recipe>, words: MessageKey): Remedy =>
    changeOf({ ...change, ...(own.length > 0 && usingEfforts(own)) }, message(words), true)
  if (total)
    return asking('sum-column', { column: total }, [mended({ catch: parts }, 'remedy.withoutSum'), right], UNUSED)
  if (efforts.length === 0 || isSet(recipe, recipe.effort)) return []
  if (own.length > 0 && own.every((name, at) => shareWord(name, parts[at])) && own.join() !== efforts.join())
    return asking('other-effort', { columns: own }, [mended({}, 'remedy.ownEffort'), right], UNUSED)
  // Without an effort apiece, every catch is set against the sum of them all.
  const shared = recipe.each && efforts.length < parts.length && [parts, efforts].every(areGrounds)
  return shared ? asking('shared-effort', { columns: efforts }, [right], UNUSED) : []
}

/** The formula that joins the effort to a column that completes it, as minutes do hours, and hours per diver do divers. */
function joinedEffort(effort: string, { name, values }: Column): string | null {
  if (says(effort, HOURS_WORD) && says(name, MINUTES_ALONE))
    return values.every((cell) => !(numberOf(cell) >= 60)) ? `[${effort}] + [${name}] / 60` : null
  const [, amount = '', each] = SO_MUCH_EACH.exec(headerWords(name)) ?? []
  const multiplies = hasRole(amount, 'effort') && wordList(effort).some((word) => word.startsWith(each))
  return multiplies ? `[${effort}] * [${name}]` : null
}

/** Looks for effort that is written over two columns: as two amounts, or as an amount and a unit that varies. */
export function splitEffort(table: Table, recipe: Recipe, rows: Uint32Array): Doubt[] {
  const { effort, computed, confirmed } = recipe
  if (effort === null || effort === ROWS || confirmed.includes('effort-columns') || namesOf(computed).includes(effort))
    return []
  const leave = confirmation(recipe, 'effort-columns', 'remedy.leaveOut')
  return freeColumns(table, recipe).flatMap((column) => {
    const formula = holdsNumbers(column) ? joinedEffort(effort, column) : null
    if (!formula && !(column.type === 'text' && says(column.name, EFFORT_UNITS))) return []
    const cells = column.values.map(fold)
    if (new Set(Array.from(rows, (row) => cells[column.codes[row]]).filter(Boolean)).size < 2) return []
    const params = { column: column.name, effort }
    if (!formula) return asking('effort-units', params, [leave], { ...UNUSED, grade: 'unacceptable' })
    const name = freeName('Effort', namesOf(table.columns))
    const change = { effort: name, computed: [...computed, { name, formula }] }
    return asking('split-effort', params, [changeOf(change, message('remedy.formula', { formula })), leave], UNUSED)
  })
}
