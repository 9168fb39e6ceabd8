<script setup lang="ts">
import { onBeforeUnmount, ref, watch } from 'vue'
import FieldLabel from './FieldLabel.vue'

const props = defineProps<{
  label: string
  hint?: string
  fault?: string
  value: string
  placeholder?: string
  rows?: number
}>()
const emit = defineEmits<{ set: [value: string] }>()

/** Text is saved at each pause in typing, so that a closed window or a power cut loses none of it. */
const PAUSE = 900
const text = ref(props.value)
let timer: number | undefined

watch(
  () => props.value,
  (next) => (text.value = timer === undefined ? next : text.value),
)

function commit(): void {
  clearTimeout(timer)
  timer = undefined
  if (text.value !== props.value) emit('set', text.value)
}

function typed(): void {
  clearTimeout(timer)
  timer = window.setTimeout(commit, PAUSE)
}

onBeforeUnmount(() => timer !== undefined && commit())
</script>

<template>
  <FieldLabel v-slot="link" :label="label" :hint="hint" :fault="fault">
    <textarea
      v-if="rows"
      v-bind="link"
      v-model="text"
      :rows="rows"
      :placeholder="placeholder"
      @input="typed"
      @change="commit"
    />
    <input
      v-else
      v-bind="link"
      v-model="text"
      :placeholder="placeholder"
      autocomplete="off"
      @input="typed"
      @change="commit"
    />
  </FieldLabel>
</template>
