<script setup lang="ts">
import { computed } from 'vue'
import { OPTIONS } from '#shared/models/fitting/option-settings'
import { findPeriods } from '#shared/models/season/find-period'
import { t, translate } from '../app/state'
import { choicesOf } from '../controls/choice'
import { orNone } from '../controls/column-choices'
import OptionGroup from '../controls/OptionGroup.vue'
import SelectField from '../controls/SelectField.vue'
import { useAnalysis } from './use-analysis'

defineProps<{ survey?: boolean }>()
const { analysis, fit, window, update, setWindow, togglePeriod } = useAnalysis()

const options = computed(() => analysis.value.options)
const groups = computed(() => ((fit.value?.groups.length ?? 0) > 1 ? (fit.value?.groups ?? []) : []))
const owners = computed(() =>
  groups.value.filter(({ key }) => options.value.windows.some(({ group }) => group === key)),
)
const periods = computed(() =>
  choicesOf(fit.value?.series.periods.map(({ label }) => label) ?? [], (label) => translate.value.period(label)),
)
const exclusions = computed(() =>
  options.value.exclusions.flatMap((exclusion) => {
    const { key, periods: all = [] } = fit.value?.series ?? {}
    const labels = (exclusion.group ?? key) === key ? findPeriods(all, exclusion.period).map((at) => all[at].label) : []
    return labels.length > 0 ? [{ exclusion, labels }] : []
  }),
)

/** Periods go by their numbers, which hold for every year. */
function shareWindow(): void {
  const numbered = (label: string | null): string | null =>
    label && String(fit.value?.series.periods.find((period) => period.label === label)?.number ?? label)
  update('options', { from: numbered(window.value.from), to: numbered(window.value.to), windows: [] })
}
</script>

<template>
  <OptionGroup
    :title="t(survey ? 'survey.passesUsed' : 'panel.periods')"
    :scope="groups.find(({ key }) => key === fit.value?.series.key)?.name"
    :closed="survey"
  >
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
    <button
      v-if="owners.some(({ key }) => key === fit.value?.series.key) && (window.from ?? window.to) !== null"
      class="link"
      @click="shareWindow"
    >
      {{ t('window.forAll') }}
    </button>
    <p v-if="groups.length > 0 && (options.from ?? options.to) !== null" class="quiet">
      {{ t('window.shared', { from: options.from ?? t('window.start'), to: options.to ?? t('window.end') }) }}
      <button class="link" @click="update('options', { from: null, to: null })">{{ t('window.clearShared') }}</button>
    </p>
    <p v-if="owners.length > 0" class="quiet">{{ t('window.owners', { names: owners.map(({ name }) => name) }) }}</p>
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
