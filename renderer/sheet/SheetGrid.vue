<script setup lang="ts">
import { computed, nextTick, onBeforeUnmount, onMounted, ref, useTemplateRef, watch } from 'vue'
import { clamp, indices } from '#shared/maths/summaries'
import { amountFault, typeFault } from '#shared/table/cells'
import { shownCell } from '#shared/table/typed-cell'
import { keysOf } from '../app/shortcuts'
import { language, t } from '../app/state'
import { afterKey, contains, selectionAt, SPARE_ROWS, wholeSheet, type Place } from './selection'
import type { Sheet } from './use-sheet'
import { HEADER_HEIGHT, ROW_HEIGHT, useViewport } from './use-viewport'

/** `amounts` are the columns that an analysis reads as catch or effort, where a negative number is bad too. */
const props = defineProps<{ sheet: Sheet; amounts: string[] }>()
const emit = defineEmits<{ column: [index: number]; menu: [onHeader: boolean, event: MouseEvent] }>()
const { heads, rows, selection, area, cellAt, edit, write, copy, paste, fillDown } = props.sheet

const scroller = useTemplateRef('scroller')
const editor = useTemplateRef('editor')
const { first, pageRows, height, width, scrollHeight, onScroll, reveal } = useViewport(scroller, () =>
  Math.max(rows.value, selection.value.corner.row),
)
const gutter = computed(() => (rows.value < 9000 ? 44 : 64))
/** Columns narrow to bring more of them into sight, as far as a date allows. */
const cellWidth = computed(() => clamp(Math.floor((width.value - gutter.value) / heads.value.length), 92, 118))
const inSight = computed(() => indices(pageRows.value + 1).map((offset) => first.value + offset))
const active = computed(() => selection.value.active)
/** Arrows leave a cell that is being typed over, and move the caret in one that is being amended. */
const mode = ref<'idle' | 'typing' | 'amending'>('idle')
let leaving = false

const textAt = (row: number, column: number): string =>
  shownCell(cellAt(row, column), heads.value[column]?.type ?? 'text', language.value)

function faultAt(row: number, column: number): string | undefined {
  const { name, type } = heads.value[column] ?? { name: '', type: 'text' }
  const fault = props.amounts.includes(name) ? amountFault(cellAt(row, column)) : typeFault(cellAt(row, column), type)
  return fault ? t('sheet.fault', { value: textAt(row, column), fault: t(fault) }) : undefined
}

function finish(keep: boolean): void {
  if (!editor.value) return
  if (keep && mode.value !== 'idle') write(active.value, [[editor.value.value]])
  editor.value.value = ''
  mode.value = 'idle'
}

function amend(): void {
  if (editor.value && mode.value === 'idle') editor.value.value = textAt(active.value.row, active.value.column)
  mode.value = 'amending'
}

const clear = (): unknown => edit({ kind: 'clear', ...area.value })
const selectAll = (): unknown => (selection.value = wholeSheet(rows.value, heads.value.length))
const IDLE_KEYS: Record<string, (() => unknown) | undefined> = {
  Delete: clear,
  Backspace: clear,
  'Mod+D': fillDown,
  'Mod+A': selectAll,
}

function onKey(event: KeyboardEvent): unknown {
  const { key, shiftKey: shift } = event
  const jump = event.ctrlKey || event.metaKey
  const idle = mode.value === 'idle'
  // Escape and then Tab leave the sheet, which would otherwise keep the keyboard for ever.
  if (event.isComposing || (leaving && key === 'Tab') || key === 'Shift') return
  leaving = idle && key === 'Escape'
  if (key === 'Escape') return finish(false)
  const command = key === 'F2' ? amend : idle ? (IDLE_KEYS[key] ?? IDLE_KEYS[keysOf(event)]) : undefined
  if (command) return (event.preventDefault(), command())
  if (!(idle || key === 'Enter' || key === 'Tab' || (mode.value === 'typing' && key.startsWith('Arrow')))) return
  const extent = {
    rows: Math.max(rows.value, idle ? 0 : active.value.row + 1),
    columns: heads.value.length,
    pageRows: pageRows.value,
  }
  const next = afterKey(selection.value, key, { shift, jump }, extent)
  if (!next) return
  event.preventDefault()
  finish(true)
  return (selection.value = next)
}

function placeOf(event: MouseEvent): Place {
  const box = (event.currentTarget as HTMLElement).getBoundingClientRect()
  return {
    row: first.value + Math.floor((event.clientY - box.top - HEADER_HEIGHT) / ROW_HEIGHT),
    column: Math.floor((event.clientX - box.left - gutter.value) / cellWidth.value),
  }
}

const inside = ({ row, column }: Place, spare = 0): Place => ({
  row: clamp(row, 0, rows.value + spare),
  column: clamp(column, 0, heads.value.length - 1),
})

/** After a dialog the field has the focus again but no caret, and would take no keys until it is focused afresh. */
function focus(): void {
  editor.value?.blur()
  editor.value?.focus({ preventScroll: true })
}

/** A press on a header takes the whole column, and one on a row number the whole row. */
function press(event: MouseEvent): void {
  if (event.target === editor.value) return
  event.preventDefault()
  focus()
  const { row, column } = placeOf(event)
  if (event.button !== 0 && row >= first.value && contains(area.value, row, Math.max(0, column))) return
  if (row < first.value)
    selection.value = {
      ...selectionAt(inside({ row: 0, column })),
      corner: inside({ row: rows.value - 1, column: column < 0 ? Infinity : column }),
    }
  else if (column < 0)
    selection.value = {
      ...selectionAt(inside({ row: event.shiftKey ? active.value.row : row, column })),
      corner: inside({ row, column: Infinity }),
    }
  else
    selection.value = event.shiftKey
      ? { ...selection.value, corner: inside({ row, column }, SPARE_ROWS) }
      : selectionAt(inside({ row, column }))
}

function drag(event: MouseEvent): void {
  const { row, column } = placeOf(event)
  if (event.buttons === 1 && mode.value === 'idle' && row >= first.value)
    selection.value = {
      ...selection.value,
      corner: inside({ row, column: column < 0 ? Infinity : column }, SPARE_ROWS),
    }
}

async function onClipboard(event: ClipboardEvent): Promise<void> {
  if (mode.value !== 'idle') return
  event.preventDefault()
  if (event.type === 'paste') return paste(event.clipboardData?.getData('text/plain') ?? '')
  const cut = area.value
  await copy()
  if (event.type === 'cut') await edit({ kind: 'clear', ...cut })
}

function follow(): void {
  const { row, column } = selection.value.corner
  const element = scroller.value
  if (area.value.rows !== rows.value || area.value.rows === 1) reveal(row)
  if (element && area.value.columns < heads.value.length)
    element.scrollLeft = clamp(
      element.scrollLeft,
      gutter.value + (column + 1) * cellWidth.value - element.clientWidth,
      column * cellWidth.value,
    )
}

watch(selection, follow, { flush: 'post' })
onMounted(() => nextTick(() => (follow(), focus())))
onBeforeUnmount(() => finish(true))
defineExpose({
  focus,
  fillDown,
  fault: computed(() => faultAt(active.value.row, active.value.column)),
})
</script>

<template>
  <div ref="scroller" class="scroll grow" @scroll="onScroll">
    <div :style="{ height: `${scrollHeight}px`, width: `${gutter + heads.length * cellWidth}px` }">
      <div
        class="window"
        :style="{
          height: `${height}px`,
          '--row': `${ROW_HEIGHT}px`,
          '--header': `${HEADER_HEIGHT}px`,
          '--gutter': `${gutter}px`,
          '--width': `${cellWidth}px`,
        }"
        @mousedown="press"
        @mousemove="drag"
        @contextmenu.prevent="emit('menu', placeOf($event).row < first, $event)"
        @dblclick="placeOf($event).row < first ? emit('column', active.column) : amend()"
      >
        <div role="grid" :aria-label="t('sheet.grid')" :aria-rowcount="rows + 1" aria-multiselectable="true">
          <div role="row" class="header" aria-rowindex="1">
            <div role="columnheader">
              <span class="unseen">{{ t('quality.row') }}</span>
            </div>
            <div
              v-for="{ name, type, unit } in heads"
              :key="name"
              role="columnheader"
              :title="name"
              :class="{ right: type === 'number' }"
            >
              <div class="clip">{{ name }}</div>
              <div class="clip quiet">
                {{
                  [t(`type.${type}`), unit === 'number' || unit === 'unknown' ? '' : unit].filter(Boolean).join(' · ')
                }}
              </div>
            </div>
          </div>
          <div v-for="(row, offset) in inSight" :key="offset" role="row" :aria-rowindex="row + 2">
            <div role="rowheader">
              {{ row <= rows ? row + 1 : '' }}<span v-if="row > rows" class="unseen">{{ row + 1 }}</span>
            </div>
            <div
              v-for="({ type }, column) in heads"
              :key="column"
              role="gridcell"
              class="clip"
              :class="{ right: type === 'number', active: row === active.row && column === active.column }"
              :aria-selected="contains(area, row, column)"
              :aria-invalid="faultAt(row, column) !== undefined"
              :title="faultAt(row, column)"
            >
              {{ textAt(row, column) }}
            </div>
          </div>
        </div>
        <textarea
          ref="editor"
          rows="1"
          wrap="off"
          spellcheck="false"
          :class="{ idle: mode === 'idle' }"
          :style="{
            top: `${HEADER_HEIGHT + clamp(active.row - first, 0, pageRows - 1) * ROW_HEIGHT}px`,
            left: `${gutter + active.column * cellWidth}px`,
          }"
          :aria-label="
            t('sheet.cell', {
              column: heads[active.column]?.name ?? '',
              row: active.row + 1,
              value: textAt(active.row, active.column),
            })
          "
          @keydown="onKey"
          @selectall="mode === 'idle' && ($event.preventDefault(), selectAll())"
          @input="mode === 'idle' && ((mode = 'typing'), reveal(active.row))"
          @focus="editor?.select()"
          @blur="finish(true)"
          @copy="onClipboard"
          @cut="onClipboard"
          @paste="onClipboard"
        />
      </div>
    </div>
  </div>
</template>

<style scoped src="./sheet-grid.css" />
