<script setup lang="ts">
import { computed } from 'vue'
import { sizesInUse } from '#shared/jobs/trust/stress'
import { STRESS_SIZES, stressSizesSchema, type StressSizes } from '#shared/models/simulation/stress-cases'
import { useAnalysis } from '../analysis/use-analysis'
import { t, translate } from '../app/state'
import OptionGroup from '../controls/OptionGroup.vue'
import SliderField from '../controls/SliderField.vue'

const { analysis, fit, scope, sliding, update } = useAnalysis()
const sizes = computed(() =>
  sizesInUse(analysis.value.stress, analysis.value.options, fit.value?.result.periods.length ?? 1),
)

function set(change: Partial<StressSizes>): void {
  update('stress', change)
  sliding.value = {}
}
</script>

<template>
  <OptionGroup :title="t('trust.sizes')" :scope="scope">
    <p class="quiet">{{ t('trust.sizesAbout') }}</p>
    <SliderField
      v-for="({ control: { kind, ...range }, label }, name) in STRESS_SIZES"
      :key="kind + name"
      v-bind="range"
      :label="translate.pick(label)"
      :value="sizes[name] ?? 0"
      @slide="sliding = { [name]: $event }"
      @set="set({ [name]: $event })"
    />
    <button @click="set(stressSizesSchema.parse({}))">{{ t('trust.reset') }}</button>
  </OptionGroup>
</template>
