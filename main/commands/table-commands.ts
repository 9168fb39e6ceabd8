import { indices } from '#shared/maths/summaries'
import { NEW_OPTIONS } from '#shared/models/fitting/options'
import { withMeanings } from '#shared/reading/guessing/meanings'
import { groupingColumn } from '#shared/reading/recipe/group-rows'
import { readColumn } from '#shared/reading/shaping/read-paste'
import { extendTable } from '#shared/table/computed-columns'
import { fold, rowAt, tableOf } from '#shared/table/table'
import { Refusal } from '#shared/words/message'
import { safeFileName } from '../store/file-names'
import type { Handlers } from './context'
import { addDataset } from './import-commands'
import { changing } from './project-commands'

const MOST_VALUES = 500

export const tableHandlers: Handlers<'table'> = {
  'table.new'({ name, heads, recipe, method }, { workspace }) {
    const table = tableOf(heads, [])
    const analysis = { recipe: withMeanings(table, recipe), options: { ...NEW_OPTIONS, method } }
    return addDataset(workspace, name, table, {}, analysis)
  },
  'table.rows'({ dataset, from, count }, { workspace }) {
    const table = workspace.project.table(dataset)
    return indices(Math.max(0, Math.min(count, table.lines.length - from))).map((offset) => rowAt(table, from + offset))
  },
  'table.edit': changing(({ dataset, edit }, { project }) => project.edit(dataset, edit)),
  'table.reread'({ dataset, column, head, ...how }, { workspace }) {
    const { values, codes } = workspace.project.table(dataset).columns.at(column) ?? {}
    if (!values || !codes) throw new Refusal('edit.noColumn')
    const { cells, question } = readColumn(values, head, how)
    return {
      respelt: values.flatMap((cell, code): [string, string][] => (cell === cells[code] ? [] : [[cell, cells[code]]])),
      question: question && { ...question, line: codes.indexOf(question.line - 1) + 1 },
    }
  },
  /** The next cell after this one that holds the text, going round the end. */
  'table.find'({ dataset, text, row, column }, { workspace }) {
    const { columns, lines } = workspace.project.table(dataset)
    const wanted = fold(text)
    const matches = columns.map(({ values, type }) =>
      values.map(
        (cell) => fold(cell).includes(wanted) || (type === 'number' && cell.includes(wanted.replace(',', '.'))),
      ),
    )
    const cells = lines.length * columns.length
    const start = Math.min(row * columns.length + column, cells - 1)
    for (let step = 1; step <= cells; step++) {
      const place = {
        row: Math.floor(((start + step) % cells) / columns.length),
        column: (start + step) % columns.length,
      }
      if (matches[place.column][columns[place.column].codes[place.row]]) return place
    }
    return null
  },
  'table.values'({ dataset, column, computed }, { workspace }) {
    const { table } = extendTable(workspace.project.table(dataset), computed)
    const { values, codes } = groupingColumn(table, column, null)
    const distinct = new Map([...new Set(codes)].reverse().map((code) => [fold(values[code]), values[code]]))
    return [...distinct.values()].sort(new Intl.Collator('en', { numeric: true }).compare).slice(0, MOST_VALUES)
  },
  async 'table.export'({ dataset, format, language }, { workspace: { project }, workers }, job) {
    const bytes = await workers.run('exportTable', { table: project.table(dataset), format, language }, job)
    return { fileName: `${safeFileName(project.anyItem(dataset).name)}.${format}`, bytes, warnings: [] }
  },
}
