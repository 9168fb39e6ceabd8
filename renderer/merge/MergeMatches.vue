<script setup lang="ts">
import { withMatch, withName, type MergeChoices } from '#shared/project/merge/choices'
import type { UnseenName } from '#shared/project/merge/match-names'
import type { MergePreview } from '#shared/project/merge/plan-merge'
import { namesOf, type ColumnHead } from '#shared/table/table'
import { t } from '../app/state'
import { choicesOf, type Choice } from '../controls/choice'
import { orNone } from '../controls/column-choices'
import OptionGroup from '../controls/OptionGroup.vue'
import SelectField from '../controls/SelectField.vue'

/** The fields that match a file's names and columns to those of the dataset, whose columns are `heads`. */
const props = defineProps<{ plan: MergePreview; choices: MergeChoices; heads: ColumnHead[] }>()
const emit = defineEmits<{ set: [change: Partial<MergeChoices>] }>()

function spellingsOf({ column, from, likeliest }: UnseenName): Choice<string>[] {
  const known = props.plan.known.find((one) => one.column === column)?.names ?? []
  return [
    { value: from, label: t('merge.newName') },
    ...(likeliest === null ? [] : [{ value: likeliest, label: t('merge.likeliest', { name: likeliest }) }]),
    ...choicesOf(known.filter((name) => name !== likeliest)),
  ]
}
</script>

<template>
  <OptionGroup v-if="plan.names.length > 0" :title="t('merge.names')">
    <SelectField
      v-for="name in plan.names"
      :key="`${name.column} ${name.from}`"
      :label="t('merge.name', { column: name.column, from: name.from, rows: name.rows })"
      :value="name.to"
      :choices="spellingsOf(name)"
      @set="emit('set', withName(choices, { column: name.column, from: name.from, to: $event }))"
    />
    <p v-if="plan.counts.names > plan.names.length" class="quiet">
      {{ t('merge.moreNames', { count: plan.counts.names - plan.names.length }) }}
    </p>
  </OptionGroup>
  <OptionGroup :title="t('merge.columns')" :closed="plan.columns.every(({ by }) => by === 'name')">
    <SelectField
      v-for="{ from, to } in plan.columns"
      :key="from"
      :label="from"
      :value="to"
      :choices="orNone(choicesOf(namesOf(heads)), t('merge.newColumn'))"
      @set="emit('set', withMatch(choices, { from, to: $event }))"
    />
  </OptionGroup>
</template>
