<script setup lang="ts">
import { computed, ref } from 'vue'
import { estimatorOf, ESTIMATORS } from '#shared/models/estimators/registry'
import { OPTIONS } from '#shared/models/fitting/option-settings'
import { RECIPE } from '#shared/reading/recipe/recipe'
import { say, t, translate } from '../app/state'
import { useRequest } from '../app/use-request'
import { choicesOf } from '../controls/choice'
import { amountHeads, columnChoices, orNone } from '../controls/column-choices'
import OptionGroup from '../controls/OptionGroup.vue'
import SelectField from '../controls/SelectField.vue'
import SettingFields from '../controls/SettingFields.vue'
import OpenOptions from '../open/OpenOptions.vue'
import PeriodOptions from './PeriodOptions.vue'
import { useAnalysis } from './use-analysis'

/** `periods` adds the window and exclusions of the group in hand. */
const props = defineProps<{ survey?: boolean; periods?: boolean }>()
const { analysis, fit, heads, scope, update, fieldsOf } = useAnalysis()

const options = computed(() => analysis.value.options)
const estimator = computed(() => estimatorOf(options.value.method))
const choice = computed(() => fit.value?.choice)
const showsAll = ref(false)
const species = useRequest('table.values', () => {
  const { dataset, recipe } = analysis.value
  return estimator.value.needs === 'dominant' && recipe.species !== null && recipe.by.includes(recipe.species)
    ? { dataset, column: recipe.species }
    : null
})

// A method that lacks only a column stays open to choice, since choosing it brings up the field for that column.
const methods = computed(() =>
  ESTIMATORS.filter(
    ({ id, usualFor }) =>
      showsAll.value ||
      id === options.value.method ||
      id === choice.value?.recommended ||
      (usualFor === (props.survey ? 'survey' : 'fishery') &&
        [undefined, 'reason.tooFewPeriods'].includes(choice.value?.unavailable[id]?.key)),
  )
    .toSorted((a, b) => (props.survey ? Number(b.ofPasses ?? 0) - Number(a.ofPasses ?? 0) : 0))
    .map(({ id, name, needs }) => {
      const why = needs ? undefined : choice.value?.unavailable[id]
      // The closed list shows the chosen method, and has room for its name alone.
      const note =
        id !== options.value.method && (id === choice.value?.recommended ? t('method.recommended') : why && say(why))
      return {
        value: id,
        label: note ? `${t(name)} — ${note}` : t(name),
        disabled: why !== undefined && why.key !== 'reason.tooFewPeriods',
      }
    }),
)
</script>

<template>
  <OptionGroup :title="t('section.fit')" :scope="scope">
    <SelectField
      :label="translate.pick(OPTIONS.method.label)"
      :value="options.method"
      :choices="methods"
      :hint="
        choice?.recommended === options.method ? t('method.isRecommended', { use: t(estimator.use) }) : t(estimator.use)
      "
      @set="update('options', { method: $event })"
    />
    <button class="link quiet" @click="showsAll = !showsAll">
      {{ t(showsAll ? 'method.showFew' : 'method.showAll', { count: ESTIMATORS.length }) }}
    </button>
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
  <PeriodOptions v-if="periods" :survey="survey" />
  <OptionGroup
    :title="t(survey ? 'panel.bootstrap' : 'panel.more')"
    :scope="scope"
    :closed="options.bootstrap === 0 && options.tagsReleased === null"
  >
    <template v-if="!survey">
      <SettingFields v-bind="fieldsOf('options')" panel="tags" />
      <SettingFields v-bind="fieldsOf('recipe')" panel="tags" />
    </template>
    <SettingFields v-bind="fieldsOf('options')" panel="bootstrap" />
  </OptionGroup>
</template>
