<script setup lang="ts">
import type { Job } from '#shared/reading/series/job'
import { t } from '../app/state'

defineProps<{ job: Job | undefined }>()
const emit = defineEmits<{ set: [job: Job] }>()
const JOBS: Job[] = ['fishery', 'season', 'survey']
</script>

<template>
  <div class="jobs" role="group" :aria-label="t('job.which')">
    <button v-for="one in JOBS" :key="one" :aria-pressed="one === job" @click="emit('set', one)">
      <strong>{{ one === job ? '✓ ' : '' }}{{ t(`job.${one}`) }}</strong>
      <span class="quiet">{{ t(`job.${one}.about`) }}</span>
    </button>
  </div>
</template>

<style scoped>
.jobs {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 10px;
}
button {
  display: flex;
  flex-direction: column;
  padding: 5px 12px;
  border-color: var(--line);
  text-align: left;
}
button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--tint);
}
</style>
