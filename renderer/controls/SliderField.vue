<script setup lang="ts">
import { ref, watch } from 'vue'
import { translate } from '../app/state'
import FieldLabel from './FieldLabel.vue'

/** `slide` follows the thumb, and `set` comes when it is let go. */
const props = defineProps<{ label: string; value: number; min: number; max: number; step: number; percent?: boolean }>()
const emit = defineEmits<{ set: [value: number]; slide: [value: number] }>()

const live = ref(props.value)
watch(
  () => props.value,
  (next) => (live.value = next),
)
</script>

<template>
  <FieldLabel v-slot="link" :label="label">
    <div class="row">
      <input
        v-bind="link"
        v-model.number="live"
        class="grow"
        type="range"
        :min="min"
        :max="max"
        :step="step"
        @input="emit('slide', live)"
        @change="emit('set', live)"
      />
      <span class="right">{{ translate.number(live, percent ? 'percent' : 'short') }}</span>
    </div>
  </FieldLabel>
</template>

<style scoped>
span {
  width: 40px;
}
</style>
