<script setup lang="ts">
import { computed } from 'vue'
import { RECIPE, SOAK } from '#shared/reading/recipe/recipe'
import { useAnalysis } from '../analysis/use-analysis'
import { t, translate } from '../app/state'
import OptionGroup from '../controls/OptionGroup.vue'
import SettingField from '../controls/SettingField.vue'
import SettingFields from '../controls/SettingFields.vue'
import MapOptions from '../map/MapOptions.vue'
import JoinField from './JoinField.vue'

const { analysis, heads, update, fieldsOf } = useAnalysis()
const recipe = computed(() => analysis.value.recipe)
const setSoak = (change: object | null): void =>
  update('recipe', { soak: RECIPE.soak.schema.parse(change && { ...recipe.value.soak, ...change }) })
const free = computed(() => {
  const { catch: catches, effort, period, by } = recipe.value
  return heads.value.filter(({ name }) => ![...catches, effort, period, ...by].includes(name))
})
</script>

<template>
  <OptionGroup :title="t('panel.vessels')" :closed="(recipe.vessel ?? recipe.fleet) === null">
    <SettingFields v-bind="fieldsOf('recipe')" panel="vessels" />
  </OptionGroup>
  <OptionGroup
    :title="translate.pick(RECIPE.effort.label)"
    :closed="!recipe.soak && recipe.moreEffort.length + recipe.trip.length === 0"
  >
    <SettingFields v-bind="fieldsOf('recipe')" panel="effort" />
    <SettingField
      :setting="SOAK.column"
      :none="t('field.none')"
      :value="recipe.soak?.column ?? null"
      :surround="{ heads: free }"
      @set="setSoak($event === null ? null : { column: $event })"
    />
    <div v-if="recipe.soak" class="pair">
      <SettingFields :settings="SOAK" :values="recipe.soak" :only="['half', 'standard']" @set="setSoak" />
    </div>
  </OptionGroup>
  <OptionGroup
    :title="t('panel.weights')"
    :closed="(recipe.meanWeight ?? recipe.removals ?? recipe.meanWeightTable ?? recipe.removalsTable) === null"
  >
    <JoinField kind="meanWeight" />
    <JoinField kind="removals" />
  </OptionGroup>
  <MapOptions />
  <OptionGroup :title="t('section.species')" :closed="recipe.speciesColumns.length === 0">
    <SettingFields v-bind="fieldsOf('recipe')" panel="species" />
  </OptionGroup>
  <OptionGroup :title="t('panel.otherColumns')" closed>
    <SettingFields v-bind="fieldsOf('recipe')" panel="other" />
  </OptionGroup>
</template>
