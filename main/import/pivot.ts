// Excel's compact pivot table puts every level of label in one column: a place, with its subtotal, and then its weeks.
import { passNumber } from '#shared/guessing/header-roles'
import { PIVOT_CORNER, PIVOT_SUM } from '#shared/guessing/layout-words'
import { message } from '#shared/messages/message'
import { indices, sumOf } from '#shared/numerics/summaries'
import { freeName, wordsOf } from '#shared/table/table'
import type { Body } from './body-rows'
import type { Grid, RawCell } from './grid'
import { isValue } from './layout'
import { isSeason, periodOfHeader } from './period-headers'
import type { Sections } from './sections'
import { amountOf } from './totals/columns'
import { totalWord } from './totals/total-words'

/** The name for a column of labels like this one. A label that is no time or pass is taken for a place. */
function levelName(cell: RawCell): string {
  if (isSeason(cell)) return 'Year'
  const kind = periodOfHeader(cell)?.kind
  if (kind) return kind === 'number' ? 'Period' : kind
  return isValue(cell) ? 'Period' : passNumber(String(cell)) === null ? 'Area' : 'Pass'
}

/** The groups of a table whose first column holds periods, with rows of another kind of label at the head of each group. */
export function pivotSections(grid: Grid, names: string[], { rows, left }: Body): Sections | null {
  const leading = grid.columns.findIndex(({ values }) => values.length > 1)
  const { values, codes } = grid.columns[leading]
  const levels: string[] = []
  const levelOf = (row: number): string => (levels[codes[row]] ??= levelName(values[codes[row]]))
  const isLabelled = (row: number): boolean =>
    codes[row] !== 0 && (totalWord(values[codes[row]]) ?? 'doubtful') === 'doubtful'
  const setAside = [...left.total, ...left.note].filter(isLabelled)
  const lastRow = rows.subarray(-20).findLast((row) => isLabelled(row) && levelOf(row) !== 'Area')
  const firstRow = setAside.reduce((first, row) => Math.min(first, row), rows[0])
  if (lastRow === undefined || levelOf(firstRow) === levelOf(lastRow)) return null
  const inner = levelOf(lastRow)
  const all = [...new Set([...rows, ...setAside])]
    .filter((row) => row <= lastRow && isLabelled(row))
    .sort((a, b) => a - b)

  // The headings over the first period give the depth. A later run of fewer headings replaces the innermost ones.
  const depth = all.findIndex((row) => levelOf(row) === inner)
  if (depth < 1) return null
  const groups: { path: number[]; parts: number[] }[] = []
  let run: number[] = []
  for (const row of all) {
    if (levelOf(row) !== inner) run.push(row)
    else {
      if (run.length > depth) return null
      if (run.length > 0)
        groups.push({ path: [...(groups.at(-1)?.path ?? []).slice(0, depth - run.length), ...run], parts: [] })
      groups[groups.length - 1].parts.push(row)
      run = []
    }
  }
  const sumsParts = ({ path, parts }: (typeof groups)[number]): boolean =>
    grid.columns.slice(leading + 1).some((column) =>
      (['.', ','] as const).some((mark) => {
        const amount = (row: number): number => amountOf(column.values[column.codes[row]], mark) || 0
        const own = amount(path[depth - 1])
        return own > 0 && Math.abs(sumOf(parts, amount) - own) <= own / 200
      }),
    )
  const isCorner = PIVOT_CORNER.test(wordsOf(names[leading]))
  const evident = isCorner || (groups.length > 1 && groups.filter(sumsParts).length >= 0.8 * groups.length)
  // A header such as "Area / Week" names the levels itself.
  const ownNames = names[leading].split(/\s*[\\/>]\s*/)
  const named = ownNames.length === depth + 1
  const renamed: string[] = []
  names.forEach((name, column) => {
    const periods = named ? ownNames[depth] : isCorner || !periodOfHeader(`${name} 1`) ? inner : name
    const wanted = column === leading ? periods : name.replace(PIVOT_SUM, '')
    renamed.push(wanted && freeName(wanted, renamed))
  })
  return {
    starts: groups.map(({ parts }) => parts[0]),
    labels: indices(depth).map((level) => ({
      name: named ? ownNames[level] : levelOf(groups[0].path[level]),
      cells: groups.map(({ path }) => String(values[codes[path[level]]])),
    })),
    evident,
    headings: new Set(groups.flatMap(({ path }) => path)),
    names: renamed,
    told: (columns) => message('import.pivot', { text: String(values[codes[all[0]]]), columns }),
  }
}
