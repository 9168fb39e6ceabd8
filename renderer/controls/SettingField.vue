<script setup lang="ts" generic="Value">
import { computed, ref } from 'vue'
import { ROWS } from '#shared/reading/recipe/recipe'
import type { Setting } from '#shared/words/setting'
import { t, translate } from '../app/state'
import CheckField from './CheckField.vue'
import type { Choice } from './choice'
import MultiField from './MultiField.vue'
import NumberField from './NumberField.vue'
import NumbersField from './NumbersField.vue'
import SelectField from './SelectField.vue'
import { choicesFor, type Surround } from './setting-choices'
import TextField from './TextField.vue'

/** The field of one declared setting. `label` and `hint` replace its own words, and `none` names an empty choice. */
const props = defineProps<{
  setting: Setting
  value: Value
  surround?: Surround
  label?: string
  hint?: string
  placeholder?: string
  none?: string
  /** What holds while the field is empty. */
  fallback?: unknown
}>()
const emit = defineEmits<{ set: [value: Value] }>()

const control = computed(() => props.setting.control)
const words = computed(() => {
  const { label, hint } = props.setting
  const unit = 'amount' in control.value && props.surround?.unit
  return {
    label: props.label ?? translate.value.pick(label) + (unit ? ` (${unit})` : ''),
    hint: props.hint ?? (hint && translate.value.pick(hint)),
  }
})
const choices = computed(() => choicesFor(props.setting, props.surround ?? {}, props.none))
const isMany = computed(() => Array.isArray(props.value))
/** The control's kind says which type the value has, which the compiler cannot follow. */
const given = computed(() => (props.value ?? null) as never)
const set = (value: unknown): void => emit('set', value as Value)

const fault = ref('')

/** Text that the schema refuses stays in the field, unsaved. Where there may be none, an empty field means none. */
function setText(text: string): void {
  const { schema, placeholder: form = '' } = props.setting
  const value = text.trim() === '' && schema.safeParse(null).success ? null : text
  fault.value = schema.safeParse(value).success ? '' : t('field.form', { form })
  if (fault.value === '') set(value)
}
</script>

<template>
  <MultiField
    v-if="choices && isMany"
    v-bind="words"
    :value="given"
    :choices="choices as Choice<string>[]"
    :alone="ROWS"
    @set="set"
  />
  <SelectField v-else-if="choices" v-bind="words" :value="given" :choices="choices" @set="set" />
  <NumberField
    v-else-if="control.kind === 'number' || control.kind === 'amountOrShare'"
    v-bind="words"
    :value="given"
    :schema="setting.schema"
    :percent="control.kind === 'number' && control.percent"
    :or-share="control.kind === 'amountOrShare'"
    :unit="control.amount ? surround?.unit : undefined"
    :fallback="fallback as never"
    @set="set"
  />
  <template v-else-if="control.kind === 'numberOrFit'">
    <NumberField v-if="value !== 'fit'" v-bind="words" :value="given" :schema="setting.schema" @set="set" />
    <CheckField :label="translate.pick(control.fitLabel)" :value="value === 'fit'" @set="set($event ? 'fit' : 0)" />
  </template>
  <NumbersField
    v-else-if="control.kind === 'numbers'"
    :label="words.label"
    :hint="words.hint ?? ''"
    :width="1"
    :rows="2"
    :value="(given as number[]).map((number) => [number])"
    @set="set($event.flat())"
  />
  <CheckField
    v-else-if="control.kind === 'check'"
    :label="control.label ? translate.pick(control.label) : words.label"
    :value="given === (control.values?.[1] ?? true)"
    @set="set(control.values?.[Number($event)] ?? $event)"
  />
  <TextField
    v-else-if="control.kind === 'text'"
    v-bind="words"
    :value="String(value ?? '')"
    :rows="control.rows"
    :placeholder="placeholder"
    :fault="fault"
    @set="setText"
  />
</template>
