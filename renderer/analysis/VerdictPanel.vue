<script setup lang="ts">
import { computed } from 'vue'
import { findingText, gradeText } from '#shared/present/views/summary'
import { findingWords, type Verdict } from '#shared/reading/finding'
import { say, t, translate } from '../app/state'
import { remedyText } from './remedy-text'
import { useAnalysis } from './use-analysis'

/** In brief, it shows what was seen in the worst findings, and leaves the rest to the Trust tab. */
const props = defineProps<{ verdict: Verdict; brief?: boolean }>()
const { applyRemedy, tab } = useAnalysis()

const findings = computed(() => props.verdict.findings.slice(0, props.brief ? 3 : undefined))
</script>

<template>
  <section class="notice" :class="verdict.grade" :aria-label="t('label.verdict')">
    <button v-if="brief" class="link more" @click="tab = 'trust'">
      {{ verdict.findings.length > 3 ? t('verdict.all', { count: verdict.findings.length }) : t('verdict.why') }}
    </button>
    <strong>{{ gradeText(translate, verdict.grade) }}.</strong> {{ t(`grade.${verdict.grade}.meaning`) }}
    <ul v-if="findings.length > 0">
      <li v-for="(finding, at) in findings" :key="at">
        {{ brief ? say(findingWords(finding)[0]) : findingText(translate, finding) }}
        <button v-for="remedy in finding.remedies" :key="remedyText(remedy)" class="small" @click="applyRemedy(remedy)">
          {{ remedyText(remedy) }}
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.more {
  float: right;
  margin-left: 12px;
}
.small {
  margin-right: 4px;
}
</style>
