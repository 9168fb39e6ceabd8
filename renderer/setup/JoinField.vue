<script setup lang="ts">
import { computed } from 'vue'
import { roleScore } from '#shared/reading/guessing/header-roles'
import { RECIPE } from '#shared/reading/recipe/recipe'
import { useAnalysis } from '../analysis/use-analysis'
import { itemsOf, project, translate } from '../app/state'
import { amountHeads, columnChoices, orNone } from '../controls/column-choices'
import SelectField from '../controls/SelectField.vue'
import SettingField from '../controls/SettingField.vue'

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
  <SettingField
    v-if="!link"
    :setting="RECIPE[kind]"
    :value="analysis.recipe[kind]"
    :surround="{ heads }"
    @set="update('recipe', { [kind]: $event })"
  />
  <SelectField
    v-if="others.length > 0"
    :label="translate.pick(RECIPE[key].label)"
    :value="link?.dataset ?? null"
    :choices="orNone(others.map(({ id, name }) => ({ value: id, label: name })))"
    @set="useTable"
  />
  <div v-if="link" class="pair">
    <SelectField
      :label="translate.pick(RECIPE.period.label)"
      :value="link.period"
      :choices="columnChoices(headsOf(link.dataset))"
      @set="update('recipe', { [key]: { ...link, period: $event } })"
    />
    <SelectField
      :label="translate.pick(RECIPE[kind].label)"
      :value="link.value"
      :choices="columnChoices(amountHeads(headsOf(link.dataset)))"
      @set="update('recipe', { [key]: { ...link, value: $event } })"
    />
  </div>
</template>
