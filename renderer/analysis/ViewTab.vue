<script setup lang="ts">
import type { ViewName } from '#shared/views/analysis-views'
import BlockList from '../blocks/BlockList.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'
import { useView } from './use-analysis'

const props = defineProps<{ view: ViewName; picks?: string[] }>()
const emit = defineEmits<{ pick: [id: string] }>()
const answer = useView(props.view)
</script>

<template>
  <AnswerStatus :answer="answer" />
  <BlockList v-if="answer.value" :blocks="answer.value" :picks="picks" @pick="emit('pick', $event)" />
</template>
