<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ label: string; hint?: string; fault?: string }>()
const id = useId()
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <slot :id="id" :aria-describedby="hint || fault ? `${id}-note` : undefined" />
    <small v-if="fault || hint" :id="`${id}-note`" :class="{ bad: fault }" :role="fault ? 'alert' : undefined">{{
      fault || hint
    }}</small>
  </div>
</template>
