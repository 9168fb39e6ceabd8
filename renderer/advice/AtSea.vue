<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { isTrusted, type Result } from '#shared/models/fitting/result'
import type { Words } from '#shared/present/blocks/words'
import { doubtsRows, findingWords } from '#shared/reading/finding'

import { headline } from '#shared/present/views/summary'
import { remedyText } from '../analysis/remedy-text'
import { useAnalysis, useView } from '../analysis/use-analysis'
import { project, say, t } from '../app/state'
import BlockList from '../blocks/BlockList.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'
import AdviceFields from './AdviceFields.vue'

/** "Do we fish tomorrow?": the answer, the rules that it follows, and the season carried forward. */
const props = defineProps<{ result: Result; words: Words }>()
const view = useView('atSea')
/** The stress test waits for a pause, so that it never holds up the next row's answer. */
const PAUSE = 400
const { analysis, group, applyRemedy } = useAnalysis()
const question = computed(() => JSON.stringify([analysis.value, group.value, project.value?.tables]))
const settled = ref('')
watch([question, () => view.busy], ([asked, busy], _, onCleanup) => {
  const timer = busy ? undefined : setTimeout(() => (settled.value = asked), PAUSE)
  onCleanup(() => clearTimeout(timer))
})
const stress = useView('atSeaStress', () => (settled.value === question.value ? {} : null))
/** The ways to answer the doubt that holds the answer back. */
const remedies = computed(() => props.result.verdict.findings.find(doubtsRows)?.remedies ?? [])
const reliability = computed(() => {
  const { grade, findings } = props.result.verdict
  // The answer above has told of any doubt about the rows.
  const why = grade === 'marginal' && !doubtsRows(findings[0]) ? ` ${say(findingWords(findings[0])[0])}` : ''
  return `${t('report.detail', { label: t('label.reliability'), value: t(`reliability.${grade}`).toLowerCase() })}.${why}`
})
</script>

<template>
  <AnswerStatus :answer="view" />
  <BlockList v-if="view.value" :blocks="view.value.slice(0, 1)" />
  <div v-if="remedies.length > 0" class="row remedies">
    <button v-for="remedy in remedies" :key="remedyText(remedy)" class="small" @click="applyRemedy(remedy)">
      {{ remedyText(remedy) }}
    </button>
  </div>
  <p v-if="isTrusted(result)" role="status">
    {{ headline(words, result) }} <span class="quiet">{{ reliability }}</span>
  </p>
  <div class="rules">
    <AdviceFields :names="['escapement', 'targetRate', 'risk', 'plannedEffort', 'widthGoal']" brief />
  </div>
  <BlockList v-if="view.value" :blocks="view.value.slice(1)" />
  <BlockList v-if="stress.value" :blocks="stress.value" />
</template>

<style scoped>
.remedies {
  flex-wrap: wrap;
}
.rules {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(96px, 1fr));
  gap: 6px 8px;
  align-items: end;
}
</style>
