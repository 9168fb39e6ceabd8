<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import type { Fitted } from '#shared/api/commands/commands'
import { METHOD_WITH_DOMINANT } from '#shared/models/assessment/choose-method'
import { estimatorOf } from '#shared/models/estimators/registry'
import { hasWindow, isTrusted } from '#shared/models/fitting/result'
import { wordsFor } from '#shared/present/blocks/words'
import { accountTable } from '#shared/present/views/account-view'
import {
  fitRemarks,
  mainFigure,
  methodPanels,
  periodTable,
  sideFigures,
  tagBlocks,
} from '#shared/present/views/fit-view'
import { headline, keyFacts } from '#shared/present/views/summary'
import { say, t, translate } from '../app/state'
import { useRequest } from '../app/use-request'
import BlockList from '../blocks/BlockList.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'
import PulseSearch from '../open/PulseSearch.vue'
import { usePulseClick } from '../open/use-pulses'
import { useAnalysis, useView } from './use-analysis'
import VerdictPanel from './VerdictPanel.vue'

const props = defineProps<{ fitted: Fitted; credit?: string }>()
const { analysis, group, update, togglePeriod, setWindow } = useAnalysis()

const words = computed(() => wordsFor(translate.value, props.fitted))
const result = computed(() => props.fitted.result)
const options = computed(() => analysis.value.options)
// Only the likelihood methods have side plots that need a worker.
const details = useRequest('analysis.details', () =>
  result.value.line || !result.value.expected || props.fitted.shape
    ? null
    : { analysis: analysis.value, group: group.value },
)
const bootstrap = useView('bootstrap', () => (options.value.bootstrap > 0 ? {} : null))

const top = computed(() => [
  keyFacts(words.value, result.value),
  ...tagBlocks(words.value, result.value),
  mainFigure(words.value, result.value),
  ...methodPanels(words.value, result.value),
])
const searches = computed(() => estimatorOf(options.value.method).searchPulses !== undefined)
const placing = ref(false)
const placePulse = usePulseClick()
const pick = (label: string): unknown => (searches.value && placing.value ? placePulse(label) : togglePeriod(label))
// What lies below the plot follows one frame later, so that the plot is not kept waiting for it.
const painted = shallowRef(props.fitted)
watch(
  () => props.fitted,
  () => requestAnimationFrame(() => setTimeout(() => (painted.value = props.fitted))),
)
const rest = computed(() => {
  const { result: shown, series } = painted.value
  const said = wordsFor(translate.value, painted.value)
  return [
    ...(bootstrap.value && !bootstrap.busy ? bootstrap.value : fitRemarks(said, shown)),
    ...(isTrusted(shown) && !said.survey && (hasWindow(shown) || !estimatorOf(shown.method).stock.closed)
      ? [accountTable(said, shown)]
      : []),
    ...sideFigures(said, shown, series, details.value),
    periodTable(said, shown),
  ]
})

const dominant = computed(() =>
  estimatorOf(options.value.method).needs === 'dominant' && analysis.value.recipe.dominant !== null
    ? null
    : props.fitted.choice.dominant,
)

/** The warnings that the verdict does not already give as findings. */
const notes = computed(() => props.fitted.warnings.filter(({ key }) => !key.startsWith('finding.')))

const POINTS = ['period']
const POINTS_AND_ROWS = ['period', 'row']

function fitOnly(labels: string[]): void {
  if (labels.length > 1) setWindow(labels[0], labels[labels.length - 1])
}

function compete(species: string): void {
  update('recipe', { dominant: species })
  update('options', { method: METHOD_WITH_DOMINANT })
}
</script>

<template>
  <p class="lead" role="status">{{ headline(words, result) }}</p>
  <VerdictPanel :verdict="result.verdict" :brief="!fitted.shape" />
  <div v-if="dominant !== null" class="notice row">
    <span class="grow">{{ t('suggest.competing', { species: dominant }) }}</span>
    <button class="small" @click="compete(dominant)">
      {{ t('remedy.method', { method: t(estimatorOf(METHOD_WITH_DOMINANT).name) }) }}
    </button>
  </div>

  <AnswerStatus :answer="bootstrap" />
  <PulseSearch v-if="searches" v-model="placing" />
  <BlockList :blocks="top" :picks="POINTS" @pick="pick" @sweep="fitOnly" />
  <p v-if="!fitted.shape" class="quiet">{{ t('estimate.gestures') }}</p>
  <p v-if="credit" class="quiet">{{ credit }}</p>
  <ul v-if="notes.length > 0" class="notice">
    <li v-for="(warning, at) in notes" :key="at">{{ say(warning) }}</li>
  </ul>
  <AnswerStatus :answer="details" />
  <BlockList :blocks="rest" :picks="POINTS_AND_ROWS" @pick="togglePeriod" @sweep="fitOnly" />
</template>

<style scoped>
ul.notice {
  padding-left: 28px;
}
</style>
