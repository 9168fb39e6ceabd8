<script setup lang="ts">
import type { OpenQuestion } from '#shared/jobs/reading-yield'
import { givesText } from '#shared/present/views/reading-view'
import type { Recipe } from '#shared/reading/recipe/recipe'
import { say, translate } from '../app/state'

defineProps<{ question: OpenQuestion }>()
const emit = defineEmits<{ answer: [change: Partial<Recipe>] }>()
</script>

<template>
  <div class="notice marginal row" role="group" :aria-label="say(question.text)">
    <strong>{{ say(question.text) }}</strong>
    <button v-for="({ label, change, gives }, at) in question.answers" :key="at" @click="emit('answer', change)">
      {{ say(label) }}
      <span class="quiet">{{ givesText(translate, gives) }}</span>
    </button>
  </div>
</template>

<style scoped>
strong {
  flex: 1 0 100%;
}
button {
  display: flex;
  flex-direction: column;
  text-align: left;
}
</style>
