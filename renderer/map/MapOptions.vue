<script setup lang="ts">
import { computed } from 'vue'
import { POSITION, RECIPE, recipeSchema, type PositionRecipe } from '#shared/reading/recipe/recipe'
import { useAnalysis } from '../analysis/use-analysis'
import { t, translate } from '../app/state'
import OptionGroup from '../controls/OptionGroup.vue'
import SettingField from '../controls/SettingField.vue'
import SettingFields from '../controls/SettingFields.vue'

/** Beside the map, only the size of its squares is set. */
defineProps<{ beside?: boolean }>()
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
  <OptionGroup :title="translate.pick(RECIPE.position.label)" :closed="!beside"
    ><SettingField
      v-if="!beside"
      :setting="POSITION.latitude"
      :none="t('field.none')"
      :value="position?.latitude ?? null"
      :surround="{ heads }"
      @set="setLatitude"
    />
    <SettingFields
      v-if="position"
      :settings="POSITION"
      :values="position"
      :surround="{ heads }"
      panel="position"
      :only="beside ? ['squareMinutes'] : undefined"
      @set="set"
    />
  </OptionGroup>
</template>
