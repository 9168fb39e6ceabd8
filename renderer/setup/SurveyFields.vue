<script setup lang="ts">
import { computed } from 'vue'
import { guessExtent } from '#shared/reading/guessing/guess-measures'
import { RECIPE } from '#shared/reading/recipe/recipe'
import { findColumn, type ColumnHead } from '#shared/table/table'
import { useAnalysis } from '../analysis/use-analysis'
import { itemsOf, project, t, translate } from '../app/state'
import { orNone } from '../controls/column-choices'
import OptionGroup from '../controls/OptionGroup.vue'
import SelectField from '../controls/SelectField.vue'
import SettingField from '../controls/SettingField.vue'
import SettingFields from '../controls/SettingFields.vue'

const { analysis, heads, update, fieldsOf } = useAnalysis()

const recipe = computed(() => analysis.value.recipe)
const others = computed(() => itemsOf('dataset').filter(({ id }) => id !== analysis.value.dataset))
const headsOf = (dataset: string | undefined): ColumnHead[] => project.value?.tables[dataset ?? '']?.heads ?? []
/** The size of a reach may stand in either table. */
const sized = computed(() => [
  ...heads.value,
  ...headsOf(recipe.value.visitsTable?.dataset).filter(({ name }) => !findColumn(heads.value, name)),
])

function link(name: 'visitsTable' | 'countsTable', dataset: string | null): void {
  const { area, reach } = recipe.value
  const own = [...area, reach ?? []].flat().filter((column) => findColumn(heads.value, column))
  const extent = name === 'visitsTable' && own.length === 0 ? guessExtent(headsOf(dataset ?? undefined)) : {}
  update('recipe', { [name]: dataset && { dataset }, ...extent })
}
</script>

<template>
  <OptionGroup :title="t('survey.sizes')">
    <SettingField
      v-for="name in ['area', 'reach'] as const"
      :key="name"
      :setting="RECIPE[name]"
      :value="recipe[name]"
      :surround="{ heads: sized }"
      @set="update('recipe', { [name]: $event })"
    />
    <SettingField
      v-for="name in ['length', 'fishWeight'] as const"
      :key="name"
      :setting="RECIPE[name]"
      :value="recipe[name]"
      :surround="{ heads }"
      @set="update('recipe', { [name]: $event })"
    />
  </OptionGroup>
  <OptionGroup :title="t('survey.otherTables')" :closed="others.length === 0">
    <p v-if="others.length === 0" class="quiet">{{ t('survey.importOthers') }}</p>
    <template v-else>
      <SelectField
        v-for="name in ['visitsTable', 'countsTable'] as const"
        :key="name"
        :label="translate.pick(RECIPE[name].label)"
        :hint="translate.pick(RECIPE[name].hint)"
        :value="recipe[name]?.dataset ?? null"
        :choices="orNone(others.map((other) => ({ value: other.id, label: other.name })))"
        @set="link(name, $event)"
      />
    </template>
  </OptionGroup>
  <OptionGroup :title="t('panel.otherColumns')" closed>
    <SettingFields
      v-bind="fieldsOf('recipe')"
      panel="other"
      :only="['species', 'blankCatch', 'passCountFrom', 'asPasses', 'pooled', 'job']"
    />
  </OptionGroup>
</template>
