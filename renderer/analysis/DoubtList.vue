<script setup lang="ts">
import { computed } from 'vue'
import { findingWords, type Finding } from '#shared/reading/finding'
import { say } from '../app/state'
import { remedyText } from './remedy-text'
import { useAnalysis } from './use-analysis'

/** The first doubts that lower a grade, with their remedies, on a tab that shows every group. */
const props = defineProps<{ doubts: Finding[] }>()
const { applyRemedy } = useAnalysis()
const shown = computed(() => props.doubts.filter(({ grade }) => grade !== 'acceptable').slice(0, 3))
</script>

<template>
  <div v-for="(doubt, at) in shown" :key="at" class="notice row" :class="doubt.grade">
    <span class="grow">{{ say(findingWords(doubt)[0]) }}</span>
    <button v-for="remedy in doubt.remedies" :key="remedyText(remedy)" class="small" @click="applyRemedy(remedy)">
      {{ remedyText(remedy) }}
    </button>
  </div>
</template>

<style scoped>
.row {
  flex-wrap: wrap;
}
.grow {
  flex-basis: 300px;
}
</style>
