<script setup lang="ts" generic="Value extends number | { share: number } | null">
import { computed, ref, watch } from 'vue'
import { toTwelveDigits } from '#shared/maths/summaries'
import type { ZodType } from 'zod'
import { numberOf } from '#shared/table/cells'
import { storedCell } from '#shared/table/typed-cell'
import { language, t, translate } from '../app/state'
import FieldLabel from './FieldLabel.vue'
/**
 * `schema` is the setting's own, so the field accepts exactly what the project does. With `percent` every number is a
 * percentage; with `orShare`, one typed with % is. `fallback` is shown in grey while the field is empty.
 */
const props = defineProps<{
  label: string
  hint?: string
  value: Value
  schema: ZodType
  percent?: boolean
  orShare?: boolean
  /** A weight that is typed with another unit is brought to this one. */
  unit?: string
  fallback?: Value
}>()
const emit = defineEmits<{ set: [value: Value] }>()

const spell = (value: number, inPercent = props.percent): string =>
  translate.value.number(toTwelveDigits(value * (inPercent ? 100 : 1)), 'plain')
const textOf = (value?: number | { share: number } | null): string =>
  typeof value === 'number' ? spell(value) : value ? `${spell(value.share, true)}%` : ''
const shown = computed(() => textOf(props.value))
const text = ref(shown.value)
const fault = ref('')
watch(shown, (next) => ([text.value, fault.value] = [next, '']))

function commit(): void {
  const isShare = text.value.includes('%')
  if (isShare && !props.percent && !props.orShare) return void (fault.value = t('field.notShare'))
  const inPercent = isShare || props.percent
  const typed = text.value.replace('%', '').trim()
  const number = numberOf(storedCell(typed, 'number', language.value, props.unit)) / (inPercent ? 100 : 1)
  const value = text.value.trim() === '' ? null : isShare && props.orShare ? { share: number } : number
  const [first] = props.schema.safeParse(value).error?.issues ?? []
  // A setting with several forms lists its plain number first, and its share second.
  const issue = first?.code === 'invalid_union' ? first.errors[Number(isShare)][0] : first
  if (!issue) emit('set', value as Value)
  const bound =
    issue?.code === 'too_big'
      ? t('field.atMost', { value: spell(Number(issue.maximum), inPercent) })
      : issue?.code === 'too_small'
        ? t('field.atLeast', { value: spell(Number(issue.minimum), inPercent) })
        : null
  fault.value = !issue ? '' : (bound ?? t(Number.isFinite(number) ? 'field.whole' : 'field.number'))
}
</script>

<template>
  <FieldLabel v-slot="link" :label="percent ? `${label} (%)` : label" :hint="hint" :fault="fault">
    <input
      v-bind="link"
      v-model="text"
      inputmode="decimal"
      autocomplete="off"
      :placeholder="textOf(fallback) || (orShare ? t('field.orShare') : '')"
      :aria-invalid="fault !== ''"
      @change="commit"
    />
  </FieldLabel>
</template>
