<script setup lang="ts">
import { computed } from 'vue'
import * as z from 'zod'
import { isSurveyed } from '#shared/models/assessment/assess'
import { fixedExponents } from '#shared/models/estimators/open/observations'
import type { Options } from '#shared/models/fitting/options'

import { useAnalysis } from '../analysis/use-analysis'
import { t } from '../app/state'
import NumberField from '../controls/NumberField.vue'
import OptionGroup from '../controls/OptionGroup.vue'

import SettingFields from '../controls/SettingFields.vue'

const { analysis, fit, scope, update, fieldsOf } = useAnalysis()

const EXPONENT = z.number().min(0.01).max(10)
const NO_SURVEY = { prior: null, priorCv: null, priorShare: null, priorShareCv: null }

const options = computed(() => analysis.value.options)
const names = computed(() => fit.value?.series.fleets ?? [''])
const exponents = computed(() => {
  const given = fixedExponents(options.value)
  return given.length > 0 ? names.value.map((_, at) => given[at] ?? given[0]) : []
})

function setExponent(fleet: number, side: number, value: number): void {
  const values = exponents.value.flat().with(2 * fleet + side, value)
  update('options', { exponents: values.every((one) => one === 1) ? '1' : values.join(',') })
}

/** A survey belongs to the group in hand. Another group's is not shown, and typing here replaces it. */
const ofAnother = computed(
  () => options.value.prior !== null && fit.value !== null && !isSurveyed(fit.value.series, options.value),
)
const priorFields = computed(() => ({
  ...fieldsOf('options'),
  values: { ...options.value, ...(ofAnother.value && NO_SURVEY) },
  onSet: (change: Partial<Options>) =>
    update(
      'options',
      'priorSeasons' in change
        ? change
        : { ...(ofAnother.value && NO_SURVEY), ...change, priorGroup: fit.value?.series.key ?? null },
    ),
}))
</script>

<template>
  <OptionGroup
    v-if="exponents.length > 0"
    :title="t('panel.fleets')"
    :scope="scope"
    :closed="options.exponents === '1'"
  >
    <div v-for="(pair, fleet) in exponents" :key="fleet" class="pair">
      <NumberField
        v-for="(key, side) in ['fleets.effortExponent', 'fleets.stockExponent'] as const"
        :key="key"
        :label="[t(key), names[fleet]].filter(Boolean).join(', ')"
        :value="pair[side]"
        :schema="EXPONENT"
        @set="setExponent(fleet, side, $event)"
      />
    </div>
  </OptionGroup>
  <OptionGroup
    :title="t('panel.prior')"
    :scope="scope && fit.value?.groups.find(({ key }) => key === fit.value?.series.key)?.name"
    :closed="options.prior === null && !options.priorSeasons"
  >
    <p v-if="ofAnother" class="quiet">{{ t('prior.ofAnother') }}</p>
    <SettingFields v-bind="priorFields" panel="prior" />
  </OptionGroup>
</template>
