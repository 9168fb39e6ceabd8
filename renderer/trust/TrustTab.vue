<script setup lang="ts">
import type { Fitted } from '#shared/api/commands/commands'
import { useAnalysis, useView } from '../analysis/use-analysis'
import VerdictPanel from '../analysis/VerdictPanel.vue'
import ViewTab from '../analysis/ViewTab.vue'
import { t } from '../app/state'
import BlockList from '../blocks/BlockList.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'
import ConditionList from './ConditionList.vue'

defineProps<{ fitted: Fitted }>()
const { analysis, sliding, togglePeriod } = useAnalysis()
const stress = useView('stress', () => ({ stress: { ...analysis.value.stress, ...sliding.value } }))
</script>

<template>
  <VerdictPanel :verdict="fitted.result.verdict" />
  <h2>{{ t('stress.title') }}</h2>
  <AnswerStatus :answer="stress" />
  <BlockList v-if="stress.value" :blocks="stress.value" />
  <h2>{{ t('trust.assumptions') }}</h2>
  <ConditionList :result="fitted.result" />
  <h2>{{ t('trust.evidence') }}</h2>
  <ViewTab view="evidence" :picks="['period']" @pick="togglePeriod" />
</template>
