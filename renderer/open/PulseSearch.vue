<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import type { Analysis } from '#shared/project/items'
import { useAnalysis } from '../analysis/use-analysis'
import { language, t } from '../app/state'
import { useRequest } from '../app/use-request'
import BlockList from '../blocks/BlockList.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'
import CheckField from '../controls/CheckField.vue'

const placing = defineModel<boolean>({ required: true })
const { analysis, group, update } = useAnalysis()

/** The analysis as it was when the search was asked for, so that taking up a model does not search again. */
const searched = shallowRef<Analysis | null>(null)
const answer = useRequest(
  'analysis.view',
  () =>
    searched.value && {
      analysis: searched.value,
      group: group.value,
      view: 'pulses' as const,
      language: language.value,
    },
)
const basis = computed(() => {
  const { recipe, options } = analysis.value
  return JSON.stringify([group.value, recipe, { ...options, pulses: null, guessedPulses: null, rivalPulses: null }])
})
watch(basis, () => (searched.value = null))
</script>

<template>
  <div class="row">
    <button v-if="!searched" @click="searched = analysis">{{ t('search.action') }}</button>
    <button v-else @click="searched = null">{{ t('search.close') }}</button>
    <CheckField :label="t('search.placing')" :value="placing" @set="placing = $event" />
  </div>
  <template v-if="searched">
    <AnswerStatus :answer="answer" />
    <template v-if="answer.value && !answer.busy">
      <BlockList :blocks="answer.value" :picks="['row']" @pick="update('options', JSON.parse($event))" />
      <p class="quiet">{{ t('search.choose') }}</p>
    </template>
  </template>
</template>
