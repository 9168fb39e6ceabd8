<script setup lang="ts">
import type { Preview } from '#shared/commands/commands'
import { importOptionsSchema, type ImportOptions } from '#shared/commands/import-types'
import { DATE_ORDERS } from '#shared/table/parse-date'
import { t } from '../app/state'
import { choicesOf } from '../controls/choice'
import NumberField from '../controls/NumberField.vue'
import SelectField from '../controls/SelectField.vue'

defineProps<{ preview: Preview; options: ImportOptions }>()
const emit = defineEmits<{ set: [change: ImportOptions] }>()

const SEPARATORS = { ',': 'comma', ';': 'semicolon', '\t': 'tab', '|': 'bar', ' ': 'space' } as const
const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'windows-1252',
  'macintosh',
  'cp850',
  'windows-1250',
  'windows-1251',
  'shift_jis',
]
</script>

<template>
  <SelectField
    v-if="preview.sheet !== null"
    :label="t('option.sheet')"
    :value="preview.sheet"
    :choices="choicesOf(preview.sheets)"
    @set="emit('set', { sheet: $event, headerLine: undefined })"
  />
  <NumberField
    :label="t('option.headerLine')"
    :value="preview.headerLine"
    :schema="importOptionsSchema.shape.headerLine"
    @set="emit('set', { headerLine: $event })"
  />
  <div v-if="preview.separator !== null && preview.encoding !== null" class="pair">
    <SelectField
      :label="t('option.separator')"
      :value="preview.separator"
      :choices="Object.entries(SEPARATORS).map(([value, name]) => ({ value, label: t(`separator.${name}`) }))"
      @set="emit('set', { separator: $event })"
    />
    <SelectField
      :label="t('option.encoding')"
      :value="preview.encoding"
      :choices="choicesOf(ENCODINGS)"
      @set="emit('set', { encoding: $event })"
    />
  </div>
  <div class="pair">
    <SelectField
      :label="t('option.decimal')"
      :value="options.decimal ?? null"
      :choices="choicesOf([null, '.', ','] as const, (mark) => (mark ? `1${mark}5` : t('field.guess')))"
      @set="emit('set', { decimal: $event ?? undefined })"
    />
    <SelectField
      :label="t('option.dateOrder')"
      :value="options.dateOrder ?? null"
      :choices="choicesOf([null, ...DATE_ORDERS], (order) => t(order ? `dateOrder.${order}` : 'field.guess'))"
      @set="emit('set', { dateOrder: $event ?? undefined })"
    />
  </div>
</template>
