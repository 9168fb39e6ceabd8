import { computed, shallowReactive, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue'
import { indices } from '#shared/maths/summaries'
import { delimitedText } from '#shared/table/delimited'
import type { Edit } from '#shared/table/edits'
import { nextCell, seriesFor } from '#shared/table/fill-series'
import type { ColumnHead } from '#shared/table/table'
import { shownCell, storedCell } from '#shared/table/typed-cell'
import { copyOut } from '../app/clipboard'
import { call } from '../app/host'
import { change, inTurn, itemsOf, language, project, showError } from '../app/state'
import { pasteEdits } from './paste'
import { areaOf, selectionAt, SPARE_ROWS, type Area, type Place, type Selection } from './selection'
import { wantedCell } from './wanted-cell'

const PAGE = 200
const MOST_PAGES = 40
const AFTER_ESTIMATE = 60
const MOST_COPIED = 1_100_000

/** A dataset as the grid sees it: the rows in sight, the selection, and the edits that act on them. */
export interface Sheet {
  heads: ComputedRef<ColumnHead[]>
  rows: ComputedRef<number>
  selection: ShallowRef<Selection>
  area: ComputedRef<Area>
  /** A stored cell. A row that has not arrived yet is asked for, and empty until it does. */
  cellAt: (row: number, column: number) => string
  edit: (edit: Edit) => Promise<void>
  /** Writes typed text, read in the user's locale. */
  write: (at: Place, typed: string[][]) => void
  copy: () => Promise<void>
  paste: (text: string) => Promise<void>
  /** Continues the top of the selection down it. A single row follows on from those above it. */
  fillDown: () => Promise<void>
}

export function useSheet(dataset: string): Sheet {
  const table = computed(() => project.value?.tables[dataset] ?? { heads: [], rows: 0, revision: 0 })
  const heads = computed(() => table.value.heads)
  const pages = shallowReactive(new Map<number, { revision: number; rows: string[][] }>())
  const asked = new Set<string>()
  // Cells that were typed and are not yet back from the disk. Fast typing runs ahead of the saves.
  const typed = shallowReactive(new Map<string, { row: number; cell: string; settled: number }>())
  const rows = computed(() => Math.max(table.value.rows, ...[...typed.values()].map(({ row }) => row + 1)))
  const wanted = wantedCell.value
  const selection = shallowRef(
    selectionAt({
      row: wanted.row,
      column: Math.max(
        0,
        heads.value.findIndex(({ name }) => name === wanted.column),
      ),
    }),
  )
  const area = computed(() => areaOf(selection.value))
  wantedCell.value = { row: 0 }

  async function load(page: number, revision: number): Promise<void> {
    const key = `${page} ${revision}`
    if (asked.has(key)) return
    asked.add(key)
    // After an edit, the estimate beside the sheet is asked for first: the typed cell is on show already.
    if (typed.size > 0) await new Promise((resume) => setTimeout(resume, AFTER_ESTIMATE))
    const loaded = await call('table.rows', { dataset, from: page * PAGE, count: PAGE })
    asked.delete(key)
    if (revision < (pages.get(page)?.revision ?? 0)) return
    if (pages.size > MOST_PAGES) pages.delete(pages.keys().next().value ?? 0)
    pages.set(page, { revision, rows: loaded })
    for (const [place, { row, settled }] of typed)
      if (Math.floor(row / PAGE) === page && settled <= revision) typed.delete(place)
  }

  function cellAt(row: number, column: number): string {
    const page = pages.get(Math.floor(row / PAGE))
    if (page?.revision !== table.value.revision) load(Math.floor(row / PAGE), table.value.revision).catch(showError)
    return typed.get(`${row} ${column}`)?.cell ?? page?.rows[row % PAGE]?.[column] ?? ''
  }

  const edit = (one: Edit): Promise<void> => change('table.edit', { dataset, edit: one })

  function write({ row, column }: Place, texts: string[][]): void {
    const under = heads.value.slice(column)
    const cells = texts.map((line) =>
      line.map((text, across) => storedCell(text, under[across]?.type ?? 'text', language.value, under[across]?.unit)),
    )
    const place = `${row} ${column}`
    const entry = { row, cell: cells[0][0], settled: Infinity }
    if (cells.length === 1 && cells[0].length === 1) typed.set(place, entry)
    const settle = (saved: boolean): void => {
      entry.settled = table.value.revision
      if (typed.get(place) === entry && (!saved || pages.get(Math.floor(row / PAGE))?.revision === entry.settled))
        typed.delete(place)
    }
    edit({ kind: 'cells', row, column, cells }).then(
      () => settle(true),
      (error) => (settle(false), showError(error)),
    )
  }

  async function selectedText(): Promise<string> {
    const { row, column, rows: count, columns } = area.value
    const lines = await inTurn(() => call('table.rows', { dataset, from: row, count: Math.min(count, MOST_COPIED) }))
    const shown = lines.map((line) =>
      line
        .slice(column, column + columns)
        .map((cell, across) => shownCell(cell, heads.value[column + across].type, language.value)),
    )
    return delimitedText(shown, '\t')
  }

  const copy = (): Promise<void> => copyOut({ text: selectedText() })

  async function paste(text: string): Promise<void> {
    await Promise.all((await pasteEdits(text, heads.value, area.value)).map(edit))
  }

  const isPeriod = (column: number): boolean =>
    itemsOf('analysis').some(({ body }) => body.dataset === dataset && body.recipe.period === heads.value[column].name)

  async function fillDown(): Promise<void> {
    const { row, column, rows: count, columns } = area.value
    const places = indices(columns).map((across) => column + across)
    if (count > 1) {
      // Cells that are still on their way to the disk count too.
      const pending = new Map(typed)
      const lines = await call('table.rows', { dataset, from: row, count: Math.min(count, MOST_COPIED) })
      const selected = (at: number): string[] =>
        indices(Math.min(count, MOST_COPIED)).map(
          (down) => pending.get(`${row + down} ${at}`)?.cell ?? lines[down]?.[at] ?? '',
        )
      const series = places.map((at) => seriesFor(selected(at), isPeriod(at)))
      return edit({ kind: 'fillDown', row, column, rows: count, columns, series })
    }
    if (row === 0) return
    const above = (at: number): string[] => (row > 1 ? [row - 2, row - 1] : [0]).map((one) => cellAt(one, at))
    write({ row, column }, [
      places.map((at) => shownCell(nextCell(above(at), isPeriod(at)), heads.value[at].type, language.value)),
    ])
  }

  watch([rows, heads], () => {
    const inside = ({ row, column }: Place, spare = 0): Place => ({
      row: Math.min(row, rows.value + spare),
      column: Math.max(0, Math.min(column, heads.value.length - 1)),
    })
    const { active, corner, home } = selection.value
    const held = { active: inside(active), corner: inside(corner, corner.row === active.row ? 0 : SPARE_ROWS), home }
    if (JSON.stringify(held) !== JSON.stringify(selection.value)) selection.value = held
  })

  return { heads, rows, selection, area, cellAt, edit, write, copy, paste, fillDown }
}
