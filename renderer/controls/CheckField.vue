<script setup lang="ts">
defineProps<{ label: string; value: boolean; disabled?: boolean }>()
const emit = defineEmits<{ set: [value: boolean] }>()
</script>

<template>
  <label class="check"
    ><input
      type="checkbox"
      :checked="value"
      :disabled="disabled"
      @change="emit('set', ($event.target as HTMLInputElement).checked)"
    />{{ label }}</label
  >
</template>
