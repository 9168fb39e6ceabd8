<script setup lang="ts">
import { computed } from 'vue'
import { recipeSchema, ROWS, YEAR } from '#shared/series/recipe'
import { amountHeads, columnChoices, orNone } from '../analysis/column-choices'
import { useAnalysis } from '../analysis/use-analysis'
import { t } from '../app/state'
import { choicesOf } from '../controls/choice'
import MultiField from '../controls/MultiField.vue'
import NumberField from '../controls/NumberField.vue'
import OptionGroup from '../controls/OptionGroup.vue'
import SelectField from '../controls/SelectField.vue'
import FilterField from './FilterField.vue'
import JoinField from './JoinField.vue'

const { analysis, heads, fit, update } = useAnalysis()
const recipe = computed(() => analysis.value.recipe)
const soakSchema = recipeSchema.shape.soak.unwrap().unwrap()

/** Periods by their numbers, which hold for every year. */
const numbers = computed(() =>
  choicesOf([...new Set(fit.value?.series.periods.map(({ number, label }) => String(number ?? label)))]),
)
</script>

<template>
  <OptionGroup :title="t('option.effort')">
    <MultiField
      :label="t('option.effortColumns')"
      :value="recipe.effortColumns"
      :choices="columnChoices(amountHeads(heads), ROWS)"
      @set="update('recipe', { effortColumns: $event })"
    />
    <MultiField
      :label="t('option.trip')"
      :hint="t('hint.trip')"
      :value="recipe.trip"
      :choices="columnChoices(heads)"
      @set="update('recipe', { trip: $event })"
    />
    <SelectField
      :label="t('option.soak')"
      :hint="t('hint.soak')"
      :value="recipe.soak?.column ?? null"
      :choices="orNone(columnChoices(amountHeads(heads)))"
      @set="update('recipe', { soak: $event === null ? null : soakSchema.parse({ ...recipe.soak, column: $event }) })"
    />
    <div v-if="recipe.soak" class="pair">
      <NumberField
        v-for="name in ['half', 'standard'] as const"
        :key="name"
        :label="t(`option.${name}`)"
        :value="recipe.soak[name]"
        :schema="soakSchema.shape[name]"
        @set="update('recipe', { soak: { ...recipe.soak, [name]: $event } })"
      />
    </div>
  </OptionGroup>
  <OptionGroup :title="t('panel.weights')">
    <JoinField kind="meanWeight" />
    <JoinField kind="removals" />
  </OptionGroup>
  <OptionGroup :title="t('option.filters')">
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
  <OptionGroup :title="t('panel.seasonWindow')">
    <div class="pair">
      <SelectField
        v-for="edge in ['from', 'to'] as const"
        :key="edge"
        :label="t(`option.${edge}`)"
        :value="analysis.options[edge]"
        :choices="orNone(numbers, t(edge === 'from' ? 'window.start' : 'window.end'))"
        @set="update('options', { [edge]: $event, windows: [] })"
      />
    </div>
  </OptionGroup>
  <OptionGroup :title="t('panel.otherColumns')" closed>
    <SelectField
      v-for="role in ['catchUnits', 'species', 'vessel', 'segment', 'length'] as const"
      :key="role"
      :label="t(`option.${role}`)"
      :value="recipe[role]"
      :choices="orNone(columnChoices(heads))"
      @set="update('recipe', { [role]: $event })"
    />
  </OptionGroup>
</template>
