<script setup lang="ts">
import type { Preview } from '#shared/api/commands/commands'
import { IMPORT_OPTIONS, type ImportOptions } from '#shared/reading/shaping/import-types'
import { t, translate } from '../app/state'
import CheckField from '../controls/CheckField.vue'
import { choicesOf } from '../controls/choice'
import SelectField from '../controls/SelectField.vue'
import SettingField from '../controls/SettingField.vue'
import SettingFields from '../controls/SettingFields.vue'
import LeftOutRows from './LeftOutRows.vue'

defineProps<{ preview: Preview; options: ImportOptions }>()
const emit = defineEmits<{ set: [change: ImportOptions] }>()

/** An answer that is taken back leaves the importer to guess. */
const answer = (change: ImportOptions): void =>
  emit('set', Object.fromEntries(Object.entries(change).map(([name, value]) => [name, value ?? undefined])))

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
  'euc-jp',
  'gbk',
  'big5',
  'euc-kr',
]
</script>

<template>
  <CheckField
    v-if="preview.stackable.length > 0"
    :label="translate.pick(IMPORT_OPTIONS.stackSheets.label)"
    :value="preview.stacked"
    @set="emit('set', { stackSheets: $event, sheet: undefined, putBack: undefined })"
  />
  <CheckField
    v-if="preview.yearsAcross"
    :label="translate.pick(IMPORT_OPTIONS.stackYears.label)"
    :value="options.stackYears ?? true"
    @set="emit('set', { stackYears: $event })"
  />
  <SelectField
    v-if="preview.sheet !== null && !preview.stacked"
    :label="translate.pick(IMPORT_OPTIONS.sheet.label)"
    :value="preview.sheet"
    :choices="choicesOf(preview.sheets)"
    @set="emit('set', { sheet: $event, headerLine: undefined, putBack: undefined })"
  />
  <SettingField
    :setting="IMPORT_OPTIONS.headerLine"
    :value="preview.headerLine"
    @set="emit('set', { headerLine: $event })"
  />
  <div v-if="preview.separator !== null && preview.encoding !== null" class="pair">
    <SelectField
      :label="translate.pick(IMPORT_OPTIONS.separator.label)"
      :value="preview.separator"
      :choices="Object.entries(SEPARATORS).map(([value, name]) => ({ value, label: t(`separator.${name}`) }))"
      @set="emit('set', { separator: $event })"
    />
    <SelectField
      :label="translate.pick(IMPORT_OPTIONS.encoding.label)"
      :value="preview.encoding"
      :choices="choicesOf(ENCODINGS)"
      @set="emit('set', { encoding: $event })"
    />
  </div>
  <div class="pair">
    <SettingFields
      :settings="IMPORT_OPTIONS"
      :values="options"
      panel="reading"
      :none="t('field.guess')"
      @set="answer"
    />
  </div>
  <LeftOutRows v-if="preview.leftOut.length > 0" :rows="preview.leftOut" @set="emit('set', { putBack: $event })" />
</template>
