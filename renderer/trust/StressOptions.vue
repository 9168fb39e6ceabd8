<script setup lang="ts">
import { computed } from 'vue'
import { sizesInUse } from '#shared/trust/stress'
import { stressSizesSchema, type StressSizes } from '#shared/trust/stress-cases'
import { useAnalysis } from '../analysis/use-analysis'
import { t } from '../app/state'
import OptionGroup from '../controls/OptionGroup.vue'
import SliderField from '../controls/SliderField.vue'

const { analysis, fit, sliding, update } = useAnalysis()
const sizes = computed(() =>
  sizesInUse(analysis.value.stress, analysis.value.options, fit.value?.result.periods.length ?? 1),
)

const SLIDERS = {
  step: { min: 0, max: 0.6, step: 0.01, percent: true },
  drift: { min: 1, max: 5, step: 0.05 },
  recruits: { min: 0, max: 0.7, step: 0.01, percent: true },
  mixed: { min: 1, max: 6, step: 0.1 },
  mortality: { min: 0, max: 2, step: 0.01 },
  unreported: { min: 0, max: 0.6, step: 0.01, percent: true },
}

function set(change: Partial<StressSizes>): void {
  update('stress', change)
  sliding.value = {}
}
</script>

<template>
  <OptionGroup :title="t('trust.sizes')">
    <p class="quiet">{{ t('trust.sizesAbout') }}</p>
    <SliderField
      v-for="(range, name) in SLIDERS"
      :key="name"
      v-bind="range"
      :label="t(`size.${name}`)"
      :value="sizes[name] ?? 0"
      @slide="sliding = { [name]: $event }"
      @set="set({ [name]: $event })"
    />
    <button @click="set(stressSizesSchema.parse({}))">{{ t('trust.reset') }}</button>
  </OptionGroup>
</template>
