<script setup lang="ts">
import { computed } from 'vue'
import { optionsSchema } from '#shared/estimators/options'
import { estimatorOf, ESTIMATORS } from '#shared/estimators/registry'
import { say, t, translate } from '../app/state'
import { useRequest } from '../app/use-request'
import CheckField from '../controls/CheckField.vue'
import { choicesOf } from '../controls/choice'
import MultiField from '../controls/MultiField.vue'
import NumberField from '../controls/NumberField.vue'
import OptionGroup from '../controls/OptionGroup.vue'
import SelectField from '../controls/SelectField.vue'
import { amountHeads, columnChoices, orNone } from './column-choices'
import { useAnalysis } from './use-analysis'

const { analysis, fit, heads, window, update, setWindow, togglePeriod } = useAnalysis()

const options = computed(() => analysis.value.options)
const estimator = computed(() => estimatorOf(options.value.method))
const choice = computed(() => fit.value?.choice)
const periods = computed(() => choicesOf(fit.value?.series.periods.map(({ label }) => label) ?? []))
const exclusions = computed(() =>
  options.value.exclusions.filter(({ group }) => group === null || group === fit.value?.series.key),
)
const species = useRequest('table.values', () => {
  const { dataset, recipe } = analysis.value
  return estimator.value.family === 'competing' && recipe.species !== null && recipe.by.includes(recipe.species)
    ? { dataset, column: recipe.species }
    : null
})

// A method that lacks only a column stays open to choice, since choosing it brings up the field for that column.
const methods = computed(() =>
  ESTIMATORS.map(({ id, name, family }) => {
    const why = family === 'competing' ? undefined : choice.value?.unavailable[id]
    const note =
      id === choice.value?.recommended ? t('method.recommended') : why && id !== options.value.method && say(why)
    return {
      value: id,
      label: note ? `${t(name)} — ${note}` : t(name),
      disabled: why !== undefined && why.key !== 'reason.tooFewPeriods',
    }
  }),
)
</script>

<template>
  <OptionGroup :title="t('section.fit')">
    <SelectField
      :label="t('option.method')"
      :value="options.method"
      :choices="methods"
      :hint="t(estimator.use)"
      @set="update('options', { method: $event })"
    />
    <p v-if="choice && choice.recommended !== options.method" class="quiet">
      {{ t('method.advice', { method: t(estimatorOf(choice.recommended).name), why: choice.why }) }}
    </p>
    <SelectField
      v-if="estimator.family === 'competing'"
      :label="t('option.dominant')"
      :value="analysis.recipe.dominant"
      :choices="orNone(species.value ? choicesOf(species.value) : columnChoices(amountHeads(heads)))"
      @set="update('recipe', { dominant: $event })"
    />
    <SelectField
      v-if="estimator.options.includes('cumulative')"
      :label="t('option.cumulative')"
      :value="options.cumulative"
      :choices="choicesOf(['mid', 'start'] as const, (value) => t(`cumulative.${value}`))"
      @set="update('options', { cumulative: $event })"
    />
    <template v-if="estimator.options.includes('mortality')">
      <NumberField
        v-if="options.mortality !== 'fit'"
        :label="t('option.mortality')"
        :value="options.mortality"
        :schema="optionsSchema.shape.mortality.unwrap().options[0]"
        @set="update('options', { mortality: $event })"
      />
      <CheckField
        :label="t('option.fitMortality')"
        :value="options.mortality === 'fit'"
        @set="update('options', { mortality: $event ? 'fit' : 0 })"
      />
    </template>
    <CheckField
      v-if="estimator.options.includes('exponents')"
      :label="t('option.fitExponents')"
      :value="options.exponents === 'fit'"
      @set="update('options', { exponents: $event ? 'fit' : '1' })"
    />
    <MultiField
      v-if="estimator.options.includes('pulses')"
      :label="t('option.pulses')"
      :hint="t('hint.pulses')"
      :value="options.pulses"
      :choices="periods.slice(1)"
      @set="update('options', { pulses: $event })"
    />
    <SelectField
      v-if="estimator.options.includes('errors')"
      :label="t('option.errors')"
      :value="options.errors"
      :choices="choicesOf(['lognormal', 'normal'] as const, (value) => t(`errors.${value}`))"
      @set="update('options', { errors: $event })"
    />
    <div class="pair">
      <SelectField
        :label="t('option.level')"
        :value="options.level"
        :choices="choicesOf([0.8, 0.9, 0.95, 0.99], (level) => translate.number(level, 'percent'))"
        @set="update('options', { level: $event })"
      />
      <SelectField
        :label="t('option.interval')"
        :value="options.interval"
        :choices="choicesOf(['default', 'wald'] as const, (value) => t(`interval.${value}`))"
        @set="update('options', { interval: $event })"
      />
    </div>
  </OptionGroup>
  <OptionGroup :title="t('panel.periods')">
    <div class="pair">
      <SelectField
        :label="t('option.from')"
        :value="window.from"
        :choices="orNone(periods, t('window.start'))"
        @set="setWindow($event, window.to)"
      />
      <SelectField
        :label="t('option.to')"
        :value="window.to"
        :choices="orNone(periods, t('window.end'))"
        @set="setWindow(window.from, $event)"
      />
    </div>
    <button v-if="window.from !== null || window.to !== null" class="link" @click="setWindow(null, null)">
      {{ t('window.whole') }}
    </button>
    <div v-for="exclusion in exclusions" :key="exclusion.period" class="row">
      <span class="grow quiet">{{ t('exclude.entry', { period: exclusion.period, reason: exclusion.reason }) }}</span>
      <button
        class="small"
        @click="update('options', { exclusions: options.exclusions.filter((other) => other !== exclusion) })"
      >
        {{ t('exclude.undo') }}
      </button>
    </div>
    <SelectField
      :key="exclusions.length"
      :label="t('exclude.choose')"
      :value="null"
      :choices="
        orNone(
          periods.filter(({ value }) => !exclusions.some(({ period }) => period === value)),
          '',
        )
      "
      @set="$event !== null && togglePeriod($event)"
    />
  </OptionGroup>
</template>
