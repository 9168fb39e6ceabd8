<script setup lang="ts">
import { computed } from 'vue'
import type { MergePreview } from '#shared/project/merge/plan-merge'
import { shownCell } from '#shared/table/typed-cell'
import { language, t } from '../app/state'

/** The changed rows, each old figure beside the new, and then the first new rows. `leftOut` are changed rows that are unticked. */
const props = defineProps<{ plan: MergePreview; leftOut: number[] }>()
const emit = defineEmits<{ set: [leftOut: number[]] }>()

const unshown = computed(() => props.plan.counts.changed + props.plan.counts.added - props.plan.shown.length)
const shown = (cell: string): string => shownCell(cell, 'number', language.value)
const toggle = (row: number): void =>
  emit('set', props.leftOut.includes(row) ? props.leftOut.filter((other) => other !== row) : [...props.leftOut, row])
</script>

<template>
  <div v-if="plan.shown.length > 0" class="scroll grow rows" tabindex="0">
    <table :aria-label="t('merge.rows')">
      <thead>
        <tr>
          <th class="right">{{ t('import.line') }}</th>
          <th>{{ t('quality.row') }}</th>
          <th v-for="header in plan.headers" :key="header">{{ header }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ row, line, isNew, cells } in plan.shown" :key="row">
          <td class="right quiet">{{ line }}</td>
          <td v-if="isNew" class="quiet">{{ t('merge.new') }}</td>
          <td v-else>
            <input
              type="checkbox"
              :aria-label="t('merge.take', { line })"
              :checked="plan.action !== 'keep' && !leftOut.includes(row)"
              :disabled="plan.action === 'keep'"
              @change="toggle(row)"
            />
            {{ t('merge.changed') }}
          </td>
          <td v-for="({ now, before }, at) in cells" :key="at">
            <template v-if="before === undefined">{{ shown(now) }}</template>
            <template v-else>
              <del class="quiet">{{ shown(before) || t('history.empty') }}</del> →
              <strong>{{ shown(now) || t('history.empty') }}</strong>
            </template>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="unshown > 0" class="quiet">{{ t('merge.moreRows', { count: unshown }) }}</p>
  </div>
</template>

<style scoped>
.rows {
  padding: 0 20px 10px;
}
td {
  white-space: nowrap;
}
input {
  vertical-align: middle;
}
</style>
