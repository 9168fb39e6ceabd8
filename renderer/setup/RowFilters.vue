<script setup lang="ts">
import { computed } from 'vue'
import { RECIPE, YEAR } from '#shared/reading/recipe/recipe'
import { useAnalysis } from '../analysis/use-analysis'
import { t, translate } from '../app/state'
import { columnChoices, orNone } from '../controls/column-choices'
import OptionGroup from '../controls/OptionGroup.vue'
import SelectField from '../controls/SelectField.vue'
import FilterField from './FilterField.vue'

const { analysis, heads, update } = useAnalysis()
const recipe = computed(() => analysis.value.recipe)
</script>

<template>
  <OptionGroup :title="translate.pick(RECIPE.filters.label)">
    <FilterField
      v-for="(filter, at) in recipe.filters"
      :key="at"
      :dataset="analysis.dataset"
      :filter="filter"
      @set="update('recipe', { filters: recipe.filters.toSpliced(at, 1, ...($event ? [$event] : [])) })"
    />
    <SelectField
      :key="recipe.filters.length"
      :label="t('filter.add')"
      :value="null"
      :choices="orNone(columnChoices(heads, ...(heads.some(({ type }) => type === 'date') ? [YEAR] : [])), '')"
      @set="
        $event !== null &&
        update('recipe', { filters: [...recipe.filters, { column: $event, values: [], keep: true }] })
      "
    />
  </OptionGroup>
</template>
