<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { numberOf } from '#shared/table/cells'
import { storedCell } from '#shared/table/typed-cell'
import { language, t, translate } from '../app/state'
import FieldLabel from './FieldLabel.vue'

/** Lines of `width` numbers each, typed or pasted from a spreadsheet. */
const props = defineProps<{ label: string; hint: string; value: number[][]; width: number; rows: number }>()
const emit = defineEmits<{ set: [value: number[][]] }>()

const shown = computed(() =>
  props.value.map((line) => line.map((number) => translate.value.number(number, 'plain')).join('\t')).join('\n'),
)
const text = ref(shown.value)
const fault = ref('')
watch(shown, (next) => ([text.value, fault.value] = [next, '']))

function commit(): void {
  const lines = text.value
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
  const numbers = lines.map((line) =>
    (props.width === 1 ? [line] : line.split(/[\t; ]+/)).map((word) =>
      numberOf(storedCell(word, 'number', language.value)),
    ),
  )
  const bad = numbers.findIndex((line) => line.length !== props.width || !line.every((number) => number >= 0))
  fault.value = bad < 0 ? '' : t('field.badLine', { text: lines[bad], count: props.width })
  if (bad < 0) emit('set', numbers)
}
</script>

<template>
  <FieldLabel v-slot="link" :label="label" :hint="hint" :fault="fault">
    <textarea v-bind="link" v-model="text" :rows="rows" @change="commit" />
  </FieldLabel>
</template>
