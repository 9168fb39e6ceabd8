<script setup lang="ts">
import type { ViewName } from '#shared/present/views/analysis-views'
import BlockList from '../blocks/BlockList.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'
import { useView } from './use-analysis'

/** `empty` is said where the view has nothing to show. */
const props = defineProps<{ view: ViewName; picks?: string[]; empty?: string }>()
const emit = defineEmits<{ pick: [id: string] }>()
const answer = useView(props.view)
</script>

<template>
  <AnswerStatus :answer="answer" />
  <p v-if="empty && answer.value?.length === 0" class="notice">{{ empty }}</p>
  <BlockList v-if="answer.value" :blocks="answer.value" :picks="picks" @pick="emit('pick', $event)" />
</template>
