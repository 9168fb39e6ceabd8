<script setup lang="ts">
import { computed, ref, toRaw } from 'vue'
import { cellLook, cellText, numericColumns, type TableBlock, type TableCell } from '#shared/present/blocks/blocks'
import { tableHtml } from '#shared/present/blocks/table-html'
import { delimitedText, inertText } from '#shared/table/delimited'
import { message } from '#shared/words/message'
import { copyOut } from '../app/clipboard'
import { save } from '../app/files'
import { call } from '../app/host'
import { language, t, tell, translate } from '../app/state'

const props = defineProps<{ block: TableBlock; pickable?: boolean }>()
const emit = defineEmits<{ pick: [id: string] }>()

const PAGE = 60
const limit = ref(PAGE)
const sort = ref<{ column: number; way: 1 | -1 } | null>(null)
const right = computed(() => numericColumns(props.block))
const collator = new Intl.Collator(undefined, { numeric: true })

/** Empty cells go last either way, and words such as "none" after the numbers. */
function compare(a: TableCell, b: TableCell, way: number): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null)
  if (typeof a === 'string' || typeof b === 'string')
    return way * (typeof a === typeof b ? collator.compare(String(a), String(b)) : typeof a === 'string' ? 1 : -1)
  return way * (a.value - b.value)
}

const order = computed(() => {
  const { rows } = props.block
  const by = sort.value
  return by
    ? [...rows.keys()].sort((a, b) => compare(rows[a][by.column] ?? null, rows[b][by.column] ?? null, by.way))
    : [...rows.keys()]
})

function sortBy(column: number): void {
  sort.value = sort.value?.column !== column ? { column, way: 1 } : sort.value.way === 1 ? { column, way: -1 } : null
}

async function saveAs(format: 'csv' | 'xlsx'): Promise<void> {
  const { caption, columns, rows } = toRaw(props.block)
  const table = { caption, columns, rows: order.value.map((row) => rows[row]) }
  await save(await call('block.export', { table, format, language: language.value }))
}

/** Word takes the HTML and Excel either form, so numbers go without thousands marks. */
async function copy(): Promise<void> {
  const block = { ...props.block, rows: order.value.map((row) => props.block.rows[row]) }
  const number = (value: number): string =>
    translate.value.number(Number(value.toPrecision(Math.max(6, String(Math.round(value)).length))), 'plain')
  const text = delimitedText(
    [
      block.columns,
      ...block.rows.map((row) =>
        row.map((cell) => (cell === null ? '' : typeof cell === 'string' ? cell : number(cell.value))),
      ),
    ],
    '\t',
  )
  const html = tableHtml(translate.value, block, {
    text: inertText,
    number: (value, format) =>
      format === 'percent' || format === 'change' ? translate.value.number(value, format) : number(value),
  })
  await copyOut({ text, html })
  tell(message('app.copied'))
}
</script>

<template>
  <div>
    <div class="row tools">
      <span class="quiet grow">{{ block.caption }}</span>
      <button class="flat small quiet" @click="copy">{{ t('app.copy') }}</button>
      <button class="flat small quiet" @click="saveAs('xlsx')">{{ t('app.excel') }}</button>
      <button class="flat small quiet" @click="saveAs('csv')">CSV</button>
    </div>
    <div class="scroll">
      <table :aria-label="block.caption">
        <thead>
          <tr>
            <th
              v-for="(title, at) in block.columns"
              :key="at"
              :class="{ right: right[at] }"
              :aria-sort="sort?.column === at ? (sort.way === 1 ? 'ascending' : 'descending') : undefined"
            >
              <button class="link" @click="sortBy(at)">
                {{ title }}{{ sort?.column === at ? (sort.way === 1 ? ' ▴' : ' ▾') : '' }}
              </button>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="row in order.slice(0, limit)" :key="row">
            <td
              v-for="(cell, at) in block.rows[row]"
              :key="at"
              :class="[
                {
                  right: right[at],
                  short: cellText(translate, cell).length < (/\d$/.test(cellText(translate, cell)) ? 32 : 20),
                  bold: cellLook(block, row, at).bold,
                },
                cellLook(block, row, at).tone,
              ]"
            >
              <button v-if="at === 0 && pickable && block.ids" class="link" @click="emit('pick', block.ids[row])">
                {{ cellText(translate, cell) }}
              </button>
              <template v-else>{{ cellText(translate, cell) }}</template>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <button v-if="order.length > limit" class="link" @click="limit *= 5">
      {{ t('app.moreRows', { count: order.length - limit }) }}
    </button>
  </div>
</template>

<style scoped>
.tools {
  flex-wrap: nowrap;
  align-items: end;
  gap: 0;
}
.tools button {
  padding: 0 4px;
}
th button.link {
  color: inherit;
  font-weight: inherit;
}
td {
  background: var(--fill);
  color: var(--ink);
}
.bold {
  font-weight: 600;
}
.short {
  white-space: nowrap;
}
</style>
