<script setup lang="ts">
import { computed } from 'vue'
import { estimatorOf, ESTIMATORS } from '#shared/estimators/registry'
import { OPTIONS } from '#shared/fitting/options'
import { RECIPE } from '#shared/recipe/recipe'
import { findPeriods } from '#shared/season/find-period'
import { say, t, translate } from '../app/state'
import { useRequest } from '../app/use-request'
import { choicesOf } from '../controls/choice'
import { amountHeads, columnChoices, orNone } from '../controls/column-choices'
import OptionGroup from '../controls/OptionGroup.vue'
import SelectField from '../controls/SelectField.vue'
import SettingFields from '../controls/SettingFields.vue'
import OpenOptions from '../open/OpenOptions.vue'
import { useAnalysis } from './use-analysis'

/** A survey has few passes and seldom leaves one out, so there the periods are folded away. */
defineProps<{ survey?: boolean }>()
const { analysis, fit, heads, window, update, setWindow, togglePeriod, fieldsOf } = useAnalysis()

const options = computed(() => analysis.value.options)
const estimator = computed(() => estimatorOf(options.value.method))
const choice = computed(() => fit.value?.choice)
const periods = computed(() => choicesOf(fit.value?.series.periods.map(({ label }) => label) ?? []))
const exclusions = computed(() =>
  options.value.exclusions.flatMap((exclusion) => {
    const { key, periods: all = [] } = fit.value?.series ?? {}
    const labels = (exclusion.group ?? key) === key ? findPeriods(all, exclusion.period).map((at) => all[at].label) : []
    return labels.length > 0 ? [{ exclusion, labels }] : []
  }),
)
const species = useRequest('table.values', () => {
  const { dataset, recipe } = analysis.value
  return estimator.value.needs === 'dominant' && recipe.species !== null && recipe.by.includes(recipe.species)
    ? { dataset, column: recipe.species }
    : null
})

// A method that lacks only a column stays open to choice, since choosing it brings up the field for that column.
const methods = computed(() =>
  ESTIMATORS.toSorted((a, b) => (fit.value?.shape ? Number(b.ofPasses ?? 0) - Number(a.ofPasses ?? 0) : 0)).map(
    ({ id, name, needs }) => {
      const why = needs ? undefined : choice.value?.unavailable[id]
      const note =
        id === choice.value?.recommended ? t('method.recommended') : why && id !== options.value.method && say(why)
      return {
        value: id,
        label: note ? `${t(name)} — ${note}` : t(name),
        disabled: why !== undefined && why.key !== 'reason.tooFewPeriods',
      }
    },
  ),
)
</script>

<template>
  <OptionGroup :title="t('section.fit')">
    <SelectField
      :label="translate.pick(OPTIONS.method.label)"
      :value="options.method"
      :choices="methods"
      :hint="t(estimator.use)"
      @set="update('options', { method: $event })"
    />
    <p v-if="choice && choice.recommended !== options.method && !fit.value?.pooling" class="quiet">
      {{ t('method.advice', { method: t(estimatorOf(choice.recommended).name), why: choice.why }) }}
    </p>
    <SelectField
      v-if="estimator.needs === 'dominant'"
      :label="translate.pick(RECIPE.dominant.label)"
      :value="analysis.recipe.dominant"
      :choices="orNone(species.value ? choicesOf(species.value) : columnChoices(amountHeads(heads)))"
      @set="update('recipe', { dominant: $event })"
    />
    <SettingFields v-bind="fieldsOf('options')" panel="method" :only="estimator.options" />
    <div class="pair"><SettingFields v-bind="fieldsOf('options')" panel="limits" /></div>
  </OptionGroup>
  <OpenOptions v-if="estimator.takesFleets" />
  <OptionGroup v-if="fit.value && fit.value.idle.length > 0" :title="t('panel.idle')">
    <p v-for="({ why, without }, at) in fit.value.idle" :key="at" class="notice marginal">
      {{ say(why) }} <button class="small" @click="update('options', without)">{{ t('filter.remove') }}</button>
    </p>
  </OptionGroup>
  <OptionGroup :title="t(survey ? 'survey.passesUsed' : 'panel.periods')" :closed="survey">
    <div class="pair">
      <SelectField
        :label="translate.pick(OPTIONS.from.label)"
        :value="window.from"
        :choices="orNone(periods, t('window.start'))"
        @set="setWindow($event, window.to)"
      />
      <SelectField
        :label="translate.pick(OPTIONS.to.label)"
        :value="window.to"
        :choices="orNone(periods, t('window.end'))"
        @set="setWindow(window.from, $event)"
      />
    </div>
    <button v-if="window.from !== null || window.to !== null" class="link" @click="setWindow(null, null)">
      {{ t('window.whole') }}
    </button>
    <div v-for="{ exclusion, labels } in exclusions" :key="exclusion.period" class="row">
      <span class="grow quiet">{{ t('exclude.entry', { period: labels, reason: exclusion.reason }) }}</span>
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
          periods.filter(({ value }) => !exclusions.some(({ labels }) => labels.includes(value))),
          '',
        )
      "
      @set="$event !== null && togglePeriod($event)"
    />
  </OptionGroup>
</template>
