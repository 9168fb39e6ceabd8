<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ label: string; hint?: string; fault?: string }>()
const id = useId()
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <!-- A slot's own attributes would lose the hyphen in this name. -->
    <slot v-bind="{ id, 'aria-describedby': hint || fault ? `${id}-note` : undefined }" />
    <small v-if="fault || hint" :id="`${id}-note`" :class="{ bad: fault }" :role="fault ? 'alert' : undefined">{{
      fault || hint
    }}</small>
  </div>
</template>
