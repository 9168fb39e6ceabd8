// A place, vessel or species that is renamed, or merged with another, keeps what was set for it.
import { distinctBy, groupBy } from '../maths/group-by'
import type { AreaAdvice } from '../jobs/advice/settings'
import { KEY_SEPARATOR } from '../reading/recipe/group-rows'
import { YEAR, type Recipe } from '../reading/recipe/recipe'
import { yearColumn } from '../reading/series/areas'
import { valueId } from '../reading/series/row-findings'
import type { Edit } from '../table/edits'
import { cellAt, findColumns, fold, type Column, type Table } from '../table/table'
import type { Analysis } from './items'

/** All the rows that held `from` now hold `to`. `row` is one of them. `merged` says that others held `to` already. */
export interface Renaming {
  column: Column
  from: string
  to: string
  row: number
  merged: boolean
}

/** The names that an edit of one column did away with. An edit of several columns puts other rows in their place instead. */
export function renamingsBy(edit: Edit, before: Table, after: Table): Renaming[] {
  const ofOneColumn =
    edit.kind === 'replace' ||
    (edit.kind === 'fillDown' && edit.columns === 1) ||
    (edit.kind === 'cells' && edit.cells.every(({ length }) => length === 1))
  if (!ofOneColumn) return []
  const [old, column] = [before, after].map(({ columns }) => columns[edit.column])
  if (!old) return []
  const present = new Set(column.values)
  const lost = old.values.map((cell) => cell !== '' && !present.has(cell))
  const rows: number[] = []
  if (lost.includes(true)) for (let row = 0; row < old.codes.length; row++) if (lost[old.codes[row]]) rows.push(row)
  const [had, has] = [old, column].map(({ values }) => new Set(rows.length > 0 ? values.map(fold) : []))
  const byName = groupBy([...groupBy(rows, (row) => old.codes[row]).values()], ([row]) => fold(cellAt(old, row)))
  return [...byName].flatMap(([name, spellings]) => {
    const own = spellings.flat()
    const [row] = own
    const to = cellAt(column, row)
    if (has.has(name) || to === '' || own.some((other) => column.codes[other] !== column.codes[row])) return []
    return { column, from: cellAt(old, row), to, row, merged: had.has(fold(to)) }
  })
}

/** A key with one of its labels renamed. The last label may end in the number of a repeated visit. */
function renamedKey(key: string, at: number, { from, to }: Renaming): string {
  const labels = key.split(KEY_SEPARATOR)
  const [, label, repeat = ''] = /^(.*?)(#\d+)?$/s.exec(labels[at] ?? '') ?? []
  if (at < 0 || (label !== fold(from) && labels[at] !== fold(from))) return key
  return labels.with(at, fold(to) + (labels[at] === fold(from) ? '' : repeat)).join(KEY_SEPARATOR)
}

/** Of two areas that become one, these are added up. For any other setting, that of the area whose name stays is kept. */
const ADDED_UP: readonly string[] = ['lastQuota', 'escapement', 'area']

function joinedAreas(staying: AreaAdvice, joining: AreaAdvice): AreaAdvice {
  const entries = Object.entries(staying).map(([name, own]) => {
    const other = joining[name as keyof AreaAdvice]
    const adds = ADDED_UP.includes(name) && typeof own === 'number' && typeof other === 'number'
    return [name, adds ? own + other : (own ?? other)]
  })
  return Object.fromEntries(entries) as AreaAdvice
}

/** The place of a column's label in the key of an area, which is a group less its year. −1 if it has none there. */
function placeInAreaKey(table: Table, recipe: Recipe, { column, row }: Renaming): number {
  const labelOf = (name: string): string =>
    findColumns(table, [name])
      .map((one) => cellAt(one, row))
      .join()
  const group = Object.fromEntries(recipe.by.map((name) => [name, labelOf(name)]))
  const year = recipe.by.includes(YEAR) ? YEAR : yearColumn({ group, roles: recipe.roles })
  return recipe.by.filter((name) => name !== year).indexOf(column.name)
}

function renamedRecipe(recipe: Recipe, { column, from, to, merged }: Renaming): Recipe {
  const renamed = (name: string): string => (fold(name) === fold(from) ? to : name)
  const ofSpecies = recipe.species === column.name
  const { classes, dominant } = recipe
  const ownBreaks = classes?.bySpecies.toSorted(
    (a, b) => Number(renamed(a.species) !== a.species) - Number(renamed(b.species) !== b.species),
  )
  return {
    ...recipe,
    // Rows that were left out under a stray name must not take the rest of their place with them.
    filters: recipe.filters.map((filter) =>
      filter.column !== column.name || filter.compare || (merged && !filter.keep)
        ? filter
        : { ...filter, values: distinctBy(filter.values.map(renamed), fold) },
    ),
    confirmed: recipe.confirmed.map((id) => (id === valueId(column, from) && !merged ? valueId(column, to) : id)),
    dominant: ofSpecies && dominant !== null ? renamed(dominant) : dominant,
    classes:
      ofSpecies && classes && ownBreaks
        ? {
            ...classes,
            bySpecies: distinctBy(
              ownBreaks.map((one) => ({ ...one, species: renamed(one.species) })),
              ({ species }) => fold(species),
            ),
          }
        : classes,
  }
}

/** An analysis of the `table` after a renaming in it. `roles` are those of its columns, which an old recipe does not store. */
export function withRenaming(analysis: Analysis, table: Table, roles: Recipe['roles'], renaming: Renaming): Analysis {
  const { recipe, options, advice } = analysis
  const group = (key: string): string => renamedKey(key, recipe.by.indexOf(renaming.column.name), renaming)
  const inArea = placeInAreaKey(table, { ...recipe, roles }, renaming)
  const area = (key: string): string => renamedKey(key, inArea, renaming)
  const hasOwnWindow = (key: string): boolean => options.windows.some((window) => window.group === key)
  const { priorGroup } = options
  return {
    ...analysis,
    recipe: renamedRecipe(recipe, renaming),
    options: {
      ...options,
      windows: options.windows.flatMap((window) =>
        group(window.group) !== window.group && hasOwnWindow(group(window.group))
          ? []
          : { ...window, group: group(window.group) },
      ),
      exclusions: options.exclusions.map((one) => ({ ...one, group: one.group && group(one.group) })),
      priorGroup: priorGroup && group(fold(priorGroup)) !== fold(priorGroup) ? group(fold(priorGroup)) : priorGroup,
    },
    advice: {
      ...advice,
      areas: [...groupBy(advice.areas, ({ key }) => area(key))].map(([key, alike]) => ({
        ...alike.toSorted((a, b) => Number(b.key === key) - Number(a.key === key)).reduce(joinedAreas),
        key,
      })),
    },
  }
}
