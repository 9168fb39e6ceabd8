<script setup lang="ts">
import { computed, onBeforeUnmount, ref, useTemplateRef, watch } from 'vue'
import type { ItemOf } from '#shared/project/items'
import { groupKey } from '#shared/reading/recipe/group-rows'
import { YEAR } from '#shared/reading/recipe/recipe'
import { amountColumns } from '#shared/reading/recipe/recipe-columns'
import type { ColumnHead } from '#shared/table/table'
import { shownCell, storedCell } from '#shared/table/typed-cell'
import { message } from '#shared/words/message'
import { actionsTaken, isTyping } from '../app/actions'
import { dialog, openDialog } from '../app/dialogs'
import { mergeFiles, pickFile, save } from '../app/files'
import { call } from '../app/host'
import { keysOf, shortcutText } from '../app/shortcuts'
import { change, itemsOf, language, t, tell } from '../app/state'
import type { MenuEntry } from '../controls/menu-entry'
import PopupMenu from '../controls/PopupMenu.vue'
import PromptDialog from '../controls/PromptDialog.vue'
import ScreenLayout from '../controls/ScreenLayout.vue'
import ColumnDialog from './ColumnDialog.vue'
import LiveEstimate from './LiveEstimate.vue'
import { askingDateOrder } from './paste'
import { selectionAt } from './selection'
import SheetGrid from './SheetGrid.vue'
import { useSheet } from './use-sheet'

const props = defineProps<{ item: ItemOf<'dataset'> }>()
const dataset = props.item.id
const sheet = useSheet(dataset)
const { heads, rows, selection, area, cellAt, edit } = sheet

const grid = useTemplateRef('grid')
const popups = useTemplateRef('popups')
const finder = useTemplateRef('finder')
const wanted = ref('')
const analysis = computed(() => itemsOf('analysis').find(({ body }) => body.dataset === dataset))
const rowGroup = computed(() => {
  const { by = [], period } = analysis.value?.body.recipe ?? {}
  const cellOf = (name: string | null | undefined): string =>
    cellAt(
      selection.value.active.row,
      heads.value.findIndex((head) => head.name === name),
    )
  return groupKey(by.map((name) => (name === YEAR ? cellOf(period).slice(0, 4) : cellOf(name)))) || null
})

async function editColumn(kind: 'insertColumn' | 'changeColumn', column: number): Promise<void> {
  const start: ColumnHead = kind === 'changeColumn' ? heads.value[column] : { name: '', type: 'number', unit: '' }
  const head = await openDialog<ColumnHead>(ColumnDialog, {
    title: t(kind === 'changeColumn' ? 'sheet.column' : 'sheet.newColumn'),
    head: start,
  })
  if (!head) return
  if (kind === 'insertColumn' || head.type === start.type) await edit({ kind, column, head })
  else {
    const read = await askingDateOrder((how) => call('table.reread', { dataset, column, head, ...how }))
    if (read) await edit({ kind, column, head, respelt: read.respelt })
  }
  if (kind === 'insertColumn') selection.value = selectionAt({ row: 0, column })
}

async function replace(): Promise<void> {
  const { row, column } = selection.value.active
  const [head, from] = [heads.value[column], cellAt(row, column)]
  const value = shownCell(from, head.type, language.value)
  const typed = await openDialog<string>(PromptDialog, {
    title: t('sheet.replaceTitle', { value, column: head.name }),
    label: t('sheet.replaceWith'),
    value,
    mayBeBlank: true,
  })
  if (typed !== undefined)
    await edit({ kind: 'replace', column, from, to: storedCell(typed, head.type, language.value, head.unit) })
}

async function find(): Promise<void> {
  const place = wanted.value
    ? await call('table.find', { dataset, text: wanted.value, ...selection.value.active })
    : undefined
  if (place) selection.value = selectionAt(place)
  else if (place === null) tell(message('sheet.notFound', { text: wanted.value }))
}

/** A menu gives the keyboard back to the sheet. */
const entry = (label: string, run: () => unknown, more: Partial<MenuEntry> = {}): MenuEntry => ({
  label,
  ...more,
  run: () => (grid.value?.focus(), run()),
})

const menus = computed((): [string, MenuEntry[]][] => {
  const { row, column, rows: count } = area.value
  return [
    [
      t('sheet.rows'),
      [
        entry(t('sheet.insertRows', { count }), () => edit({ kind: 'insertRows', row, rows: count })),
        entry(t('sheet.deleteRows', { count }), () => edit({ kind: 'deleteRows', row, rows: count })),
        entry(t('sheet.fillDown'), () => grid.value?.fillDown(), { keys: shortcutText('Mod+D') }),
      ],
    ],
    [
      t('sheet.column'),
      [
        entry(t('sheet.changeColumn'), () => editColumn('changeColumn', column)),
        entry(t('sheet.replace'), replace),
        entry(t('sheet.insertLeft'), () => editColumn('insertColumn', column)),
        entry(t('sheet.insertRight'), () => editColumn('insertColumn', column + 1)),
        entry(t('sheet.deleteColumn'), () => edit({ kind: 'deleteColumn', column })),
        ...[false, true].map((descending) =>
          entry(t(descending ? 'sheet.sortDown' : 'sheet.sortUp'), () => edit({ kind: 'sort', column, descending })),
        ),
      ],
    ],
    [
      t('sheet.table'),
      [
        entry(t('sheet.append'), async () => mergeFiles([await pickFile('data')], dataset)),
        ...(['csv', 'xlsx'] as const).map((format) =>
          entry(t(`sheet.export.${format}`), async () =>
            save(await call('table.export', { dataset, format, language: language.value })),
          ),
        ),
        entry(t('sheet.restore'), () => edit({ kind: 'restore', block: props.item.body.block }), {
          disabled: props.item.body.source === null,
        }),
      ],
    ],
  ]
})

// Otherwise what is typed next would be lost on a button, and Enter would press it again.
watch([actionsTaken, dialog], () => !dialog.value && !isTyping() && grid.value?.focus(), { flush: 'post' })

function onFindKey(event: KeyboardEvent): void {
  if (keysOf(event) !== 'Mod+F') return
  event.preventDefault()
  finder.value?.select()
}
addEventListener('keydown', onFindKey)
onBeforeUnmount(() => removeEventListener('keydown', onFindKey))
</script>

<template>
  <ScreenLayout :title="item.name" fill wide-side>
    <template #actions>
      <PopupMenu
        v-for="[label, entries] in menus"
        ref="popups"
        :key="label"
        :label="label"
        :symbol="`${label} ▾`"
        :entries="entries"
      />
      <input
        ref="finder"
        v-model="wanted"
        class="finder"
        type="search"
        :placeholder="t('sheet.find')"
        :aria-label="t('sheet.find')"
        @keydown.enter="find"
        @keydown.esc="grid?.focus()"
      />
    </template>
    <SheetGrid
      ref="grid"
      :sheet="sheet"
      :amounts="analysis ? amountColumns(analysis.body.recipe) : []"
      @column="editColumn('changeColumn', $event)"
      @menu="
        (onHeader, event) =>
          popups?.find((popup) => popup?.isNamed(menus[Number(onHeader)][0]))?.showAt(event.clientX, event.clientY)
      "
    />
    <footer class="quiet clip" :class="{ bad: grid?.fault }" role="status">
      {{
        grid?.fault ??
        [
          t('sheet.count', { count: rows }),
          item.body.credit?.[language] ?? item.body.source?.file ?? t('sheet.keys'),
        ].join(' · ')
      }}
    </footer>
    <template #options>
      <LiveEstimate v-if="analysis" :key="analysis.id" :item="analysis" :row-group="rowGroup" />
      <div v-else class="stack alone">
        <p>{{ t('sheet.noAnalysis') }}</p>
        <button
          class="primary"
          @click="change('item.add', { kind: 'analysis', name: item.name, from: dataset, language })"
        >
          {{ t('item.newAnalysis') }}
        </button>
      </div>
    </template>
  </ScreenLayout>
</template>

<style scoped>
input.finder[type='search'] {
  width: 130px;
}
footer {
  flex: none;
  padding: 4px 12px;
  border-top: 1px solid var(--line);
}
footer.bad {
  color: var(--unacceptable);
}
.alone {
  padding: 14px;
}
</style>
