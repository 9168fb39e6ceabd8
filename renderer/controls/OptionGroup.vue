<script setup lang="ts">
import { ref, watch } from 'vue'

/** `scope` says whose settings these are. A group opens when it stops being `closed`, but only the user folds it again. */
const props = defineProps<{ title: string; scope?: string; closed?: boolean }>()
const open = ref(!props.closed)
watch(
  () => props.closed,
  (closed) => (open.value ||= !closed),
)
</script>

<template>
  <details :open="open" @toggle="open = ($event.target as HTMLDetailsElement).open">
    <summary>
      {{ title }}<span v-if="scope" class="quiet"> · {{ scope }}</span>
    </summary>
    <div class="stack"><slot /></div>
  </details>
</template>

<style scoped>
details {
  padding: 8px 12px;
  border-bottom: 1px solid var(--line);
}
summary {
  font-weight: 600;
}
summary span {
  font-weight: 400;
  overflow-wrap: anywhere;
}
.stack {
  gap: 8px;
  padding: 6px 0 4px;
}
</style>
