<script setup lang="ts">
import { computed } from 'vue'
import { recipeSchema, type PositionRecipe } from '#shared/series/recipe'
import { POSITION_FORMATS } from '#shared/table/parse-position'
import { columnChoices, orNone } from '../analysis/column-choices'
import { useAnalysis } from '../analysis/use-analysis'
import { t } from '../app/state'
import CheckField from '../controls/CheckField.vue'
import { choicesOf } from '../controls/choice'
import OptionGroup from '../controls/OptionGroup.vue'
import SelectField from '../controls/SelectField.vue'

const { analysis, heads, update } = useAnalysis()
const position = computed(() => analysis.value.recipe.position)

/** Any change moves or resizes the squares, so the chosen ones are let go. */
function set(change: Partial<PositionRecipe>): void {
  update('recipe', { position: recipeSchema.shape.position.parse({ ...position.value, ...change, squares: [] }) })
}

function setLatitude(latitude: string | null): void {
  const next = heads.value[heads.value.findIndex(({ name }) => name === latitude) + 1] ?? heads.value[0]
  if (latitude === null) update('recipe', { position: null })
  else set({ latitude, longitude: position.value?.longitude ?? next.name })
}
</script>

<template>
  <OptionGroup :title="t('map.positions')">
    <SelectField
      :label="t('option.latitude')"
      :value="position?.latitude ?? null"
      :choices="orNone(columnChoices(heads))"
      @set="setLatitude"
    />
    <template v-if="position">
      <SelectField
        :label="t('option.longitude')"
        :value="position.longitude"
        :choices="columnChoices(heads)"
        @set="set({ longitude: $event })"
      />
      <SelectField
        :label="t('option.format')"
        :value="position.format"
        :choices="choicesOf(POSITION_FORMATS, (format) => t(`position.${format}`))"
        @set="set({ format: $event })"
      />
      <CheckField
        :label="t('option.unsignedWest')"
        :value="position.unsignedWest"
        @set="set({ unsignedWest: $event })"
      />
      <SelectField
        :label="t('option.squareMinutes')"
        :value="position.squareMinutes"
        :choices="choicesOf([1, 2, 3, 5, 10, 15, 30, 60])"
        @set="set({ squareMinutes: $event })"
      />
    </template>
  </OptionGroup>
</template>
