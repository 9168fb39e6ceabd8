<script setup lang="ts">
import { computed } from 'vue'
import { OPTIONS } from '#shared/fitting/options'
import { RECIPE, SOAK } from '#shared/recipe/recipe'
import { useAnalysis } from '../analysis/use-analysis'
import { t, translate } from '../app/state'
import { choicesOf } from '../controls/choice'
import { orNone } from '../controls/column-choices'
import OptionGroup from '../controls/OptionGroup.vue'
import SelectField from '../controls/SelectField.vue'
import SettingField from '../controls/SettingField.vue'
import SettingFields from '../controls/SettingFields.vue'
import ComputedColumns from './ComputedColumns.vue'
import JoinField from './JoinField.vue'
import RowFilters from './RowFilters.vue'

const { analysis, heads, fit, update, fieldsOf } = useAnalysis()
const recipe = computed(() => analysis.value.recipe)
const setSoak = (change: object | null): void =>
  update('recipe', { soak: RECIPE.soak.schema.parse(change && { ...recipe.value.soak, ...change }) })

/** Periods by their numbers, which hold for every year. */
const numbers = computed(() =>
  choicesOf([...new Set(fit.value?.series.periods.map(({ number, label }) => String(number ?? label)))]),
)
</script>

<template>
  <OptionGroup :title="t('fleet.title')"><SettingFields v-bind="fieldsOf('recipe')" panel="vessels" /></OptionGroup>
  <OptionGroup :title="translate.pick(RECIPE.effort.label)">
    <SettingFields v-bind="fieldsOf('recipe')" panel="effort" />
    <SettingField
      :setting="SOAK.column"
      :none="t('field.none')"
      :value="recipe.soak?.column ?? null"
      :surround="{ heads }"
      @set="setSoak($event === null ? null : { column: $event })"
    />
    <div v-if="recipe.soak" class="pair">
      <SettingFields :settings="SOAK" :values="recipe.soak" :only="['half', 'standard']" @set="setSoak" />
    </div>
  </OptionGroup>

  <OptionGroup :title="t('panel.weights')">
    <JoinField kind="meanWeight" />
    <JoinField kind="removals" />
  </OptionGroup>
  <ComputedColumns />
  <RowFilters />
  <OptionGroup :title="t('panel.seasonWindow')">
    <div class="pair">
      <SelectField
        v-for="edge in ['from', 'to'] as const"
        :key="edge"
        :label="translate.pick(OPTIONS[edge].label)"
        :value="analysis.options[edge]"
        :choices="orNone(numbers, t(edge === 'from' ? 'window.start' : 'window.end'))"
        @set="update('options', { [edge]: $event, windows: [] })"
      />
    </div>
  </OptionGroup>
  <OptionGroup :title="t('panel.otherColumns')" closed>
    <SettingFields v-bind="fieldsOf('recipe')" panel="other" />
  </OptionGroup>
</template>
