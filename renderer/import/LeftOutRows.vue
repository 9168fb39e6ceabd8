<script setup lang="ts">
import { computed, ref } from 'vue'
import type { LeftOutRow } from '#shared/reading/shaping/import-types'
import { t } from '../app/state'
import CheckField from '../controls/CheckField.vue'

const props = defineProps<{ rows: LeftOutRow[] }>()
const emit = defineEmits<{ set: [putBack: string[]] }>()

const PAGE = 50
const shown = ref(PAGE)
const anyBack = computed(() => props.rows.some(({ putBack }) => putBack))

const toggle = (changed: LeftOutRow, back: boolean): void =>
  emit(
    'set',
    props.rows.filter((row) => (row.id === changed.id ? back : row.putBack)).map(({ id }) => id),
  )
</script>

<template>
  <div class="stack rows" role="group" :aria-label="t('import.leftOut')">
    <p class="quiet">{{ t('import.leftOut') }}</p>
    <button v-if="rows.length > 2" class="link" @click="emit('set', anyBack ? [] : rows.map(({ id }) => id))">
      {{ t(anyBack ? 'import.leaveAll' : 'import.putAllBack') }}
    </button>
    <CheckField
      v-for="row in rows.slice(0, shown)"
      :key="row.id"
      :label="t('import.leftOutRow', { line: row.id, kind: t(`import.kind.${row.kind}`), text: row.text })"
      :value="row.putBack"
      @set="toggle(row, $event)"
    />
    <button v-if="rows.length > shown" @click="shown += PAGE">
      {{ t('import.leftOutMore', { count: Math.min(PAGE, rows.length - shown) }) }}
    </button>
  </div>
</template>

<style scoped>
.rows {
  gap: 4px;
  overflow-wrap: anywhere;
}
</style>
