<script setup lang="ts">
import { adviceSchema, type AdviceSettings } from '#shared/advice/settings'
import type { MessageKey } from '#shared/messages/message'
import { useAnalysis } from '../analysis/use-analysis'
import { t } from '../app/state'
import NumberField from '../controls/NumberField.vue'
import NumbersField from '../controls/NumbersField.vue'
import OptionGroup from '../controls/OptionGroup.vue'

const props = defineProps<{ indexOnly: boolean }>()
const { analysis, words, update } = useAnalysis()

interface Field {
  name: Exclude<keyof AdviceSettings, 'catchOptions'>
  label: MessageKey
  hint?: MessageKey
  kind?: 'percent' | 'amount'
}

const GROUPS: { title: MessageKey; fields: Field[] }[] = [
  {
    title: 'panel.references',
    fields: [
      { name: 'targetRate', label: 'option.targetRate', hint: 'hint.targetRate', kind: 'percent' },
      { name: 'escapement', label: 'option.escapement', hint: 'hint.escapement', kind: 'amount' },
    ],
  },
  { title: 'quota.title', fields: [{ name: 'lastQuota', label: 'option.lastQuota', kind: 'amount' }] },
  {
    title: 'label.meanCpue',
    fields: [
      { name: 'indexFrom', label: 'option.indexFrom' },
      { name: 'indexTo', label: 'option.indexTo', hint: 'hint.indexPart' },
    ],
  },
  {
    title: 'panel.precision',
    fields: [{ name: 'widthGoal', label: 'option.widthGoal', hint: 'hint.widthGoal', kind: 'percent' }],
  },
  {
    title: 'density.title',
    fields: [
      { name: 'area', label: 'option.groundArea' },
      { name: 'contour', label: 'option.contour' },
      { name: 'catchShare', label: 'option.catchShare', kind: 'percent' },
      { name: 'meanWeight', label: 'option.animalWeight' },
    ],
  },
]

const isShown = (title: MessageKey): boolean => !props.indexOnly || title === 'label.meanCpue'
const withUnit = (label: MessageKey): string => words.value?.withUnit(label) ?? t(label)
</script>

<template>
  <OptionGroup
    v-for="{ title, fields } in GROUPS.filter((group) => isShown(group.title))"
    :key="title"
    :title="t(title)"
  >
    <NumberField
      v-for="{ name, label, hint, kind } in fields"
      :key="name"
      :label="kind === 'amount' ? withUnit(label) : t(label)"
      :hint="hint && t(hint)"
      :percent="kind === 'percent'"
      :value="analysis.advice[name]"
      :schema="adviceSchema.shape[name]"
      @set="update('advice', { [name]: $event })"
    />
    <NumbersField
      v-if="title === 'quota.title'"
      :label="withUnit('option.catchOptions')"
      :hint="t('hint.catchOptions')"
      :width="1"
      :rows="2"
      :value="analysis.advice.catchOptions.map((amount) => [amount])"
      @set="update('advice', { catchOptions: $event.flat() })"
    />
  </OptionGroup>
</template>
