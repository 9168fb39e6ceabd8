<script setup lang="ts">
import { computed } from 'vue'
import { roleScore } from '#shared/series/header-roles'
import { amountHeads, columnChoices, orNone } from '../analysis/column-choices'
import { useAnalysis } from '../analysis/use-analysis'
import { itemsOf, project, t } from '../app/state'
import SelectField from '../controls/SelectField.vue'

/** Landings or mean weights: from a column of this table, or from another table. */
const props = defineProps<{ kind: 'removals' | 'meanWeight' }>()
const { analysis, heads, update } = useAnalysis()

const key = computed(() => `${props.kind}Table` as const)
const link = computed(() => analysis.value.recipe[key.value])
const others = computed(() => itemsOf('dataset').filter(({ id }) => id !== analysis.value.dataset))
const headsOf = (id: string): typeof heads.value => project.value?.tables[id]?.heads ?? []

function useTable(dataset: string | null): void {
  const columns = headsOf(dataset ?? '')
  const period =
    columns.find(({ type }) => type === 'date') ??
    columns.find(({ name }) => roleScore(name, 'period') > 0) ??
    columns[0]
  const value = columns.findLast(({ type }) => type === 'number') ?? columns[0]
  update('recipe', { [props.kind]: null, [key.value]: dataset && { dataset, period: period.name, value: value.name } })
}
</script>

<template>
  <SelectField
    v-if="!link"
    :label="t(`option.${kind}`)"
    :hint="t(`hint.${kind}`)"
    :value="analysis.recipe[kind]"
    :choices="orNone(columnChoices(amountHeads(heads)))"
    @set="update('recipe', { [kind]: $event })"
  />
  <SelectField
    v-if="others.length > 0"
    :label="t(`option.${key}`)"
    :value="link?.dataset ?? null"
    :choices="orNone(others.map(({ id, name }) => ({ value: id, label: name })))"
    @set="useTable"
  />
  <div v-if="link" class="pair">
    <SelectField
      :label="t('option.period')"
      :value="link.period"
      :choices="columnChoices(headsOf(link.dataset))"
      @set="update('recipe', { [key]: { ...link, period: $event } })"
    />
    <SelectField
      :label="t(`option.${kind}`)"
      :value="link.value"
      :choices="columnChoices(amountHeads(headsOf(link.dataset)))"
      @set="update('recipe', { [key]: { ...link, value: $event } })"
    />
  </div>
</template>
