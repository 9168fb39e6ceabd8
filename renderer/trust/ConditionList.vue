<script setup lang="ts">
import { computed } from 'vue'
import { ANSWERS, CONDITION_IDS, type Checklist, type Condition } from '#shared/jobs/trust/checklist'
import { groundShift } from '#shared/models/checks/ground-shift'
import type { Result } from '#shared/models/fitting/result'
import { dataAnswer } from '#shared/present/views/trust-view'
import { useAnalysis } from '../analysis/use-analysis'
import { t, translate } from '../app/state'
import TextField from '../controls/TextField.vue'

const props = defineProps<{ result: Result }>()
const { analysis, update } = useAnalysis()
const grounds = computed(() => groundShift(props.result.periods))

function set(id: Condition, change: Partial<Checklist[Condition]>): void {
  update('checklist', { [id]: { answer: null, note: '', ...analysis.value.checklist[id], ...change } })
}
</script>

<template>
  <p class="quiet">{{ t('trust.answerThese') }}</p>
  <div v-for="id in CONDITION_IDS" :key="id" class="condition" role="group" :aria-label="t(`condition.${id}`)">
    <div>
      <p>{{ t(`condition.${id}`) }}</p>
      <p class="quiet">{{ dataAnswer(translate, id, result, grounds) }}</p>
    </div>
    <div class="row">
      <label v-for="answer in ANSWERS" :key="answer" class="check"
        ><input
          type="radio"
          :name="id"
          :checked="analysis.checklist[id]?.answer === answer"
          @change="set(id, { answer })"
        />{{ t(`answer.${answer}`) }}</label
      >
    </div>
    <TextField
      class="note"
      :label="t('label.note')"
      :placeholder="t('label.note')"
      :value="analysis.checklist[id]?.note ?? ''"
      @set="set(id, { note: $event })"
    />
  </div>
</template>

<style scoped>
.condition {
  display: grid;
  grid-template-columns: 1fr auto 200px;
  gap: 14px;
  align-items: center;
  margin-top: -4px;
  padding-top: 6px;
  border-top: 1px solid var(--line);
}
.row {
  gap: 10px;
}
.note :deep(label) {
  position: absolute;
  clip-path: inset(50%);
}
</style>
