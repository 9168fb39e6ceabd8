<script setup lang="ts" generic="Value extends number | null">
import { computed, ref, watch } from 'vue'
import type { ZodType } from 'zod'
import { numberOf } from '#shared/table/cells'
import { storedCell } from '#shared/table/typed-cell'
import { language, t, translate } from '../app/state'
import FieldLabel from './FieldLabel.vue'

/** `schema` is the setting's own, so the field accepts exactly what the project does. */
const props = defineProps<{ label: string; hint?: string; value: Value; schema: ZodType; percent?: boolean }>()
const emit = defineEmits<{ set: [value: Value] }>()

const scale = props.percent ? 100 : 1
const spell = (value: number): string => translate.value.number(Number((value * scale).toPrecision(12)), 'plain')
const shown = computed(() => (props.value === null ? '' : spell(props.value)))
const text = ref(shown.value)
const fault = ref('')
watch(shown, (next) => ([text.value, fault.value] = [next, '']))

function commit(): void {
  const typed = text.value.replace('%', '').trim()
  const value = typed === '' ? null : numberOf(storedCell(typed, 'number', language.value)) / scale
  const [first] = props.schema.safeParse(value).error?.issues ?? []
  // A setting that may also be a word lists its number first.
  const issue = first?.code === 'invalid_union' ? first.errors[0][0] : first
  if (!issue) emit('set', value as Value)
  const bound =
    issue?.code === 'too_big'
      ? t('field.atMost', { value: spell(Number(issue.maximum)) })
      : issue?.code === 'too_small'
        ? t('field.atLeast', { value: spell(Number(issue.minimum)) })
        : null
  fault.value = !issue ? '' : (bound ?? t(Number.isFinite(value) ? 'field.whole' : 'field.number'))
}
</script>

<template>
  <FieldLabel v-slot="link" :label="percent ? `${label} (%)` : label" :hint="hint" :fault="fault">
    <input
      v-bind="link"
      v-model="text"
      inputmode="decimal"
      autocomplete="off"
      :aria-invalid="fault !== ''"
      @change="commit"
    />
  </FieldLabel>
</template>
