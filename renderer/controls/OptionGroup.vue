<script setup lang="ts">
defineProps<{ title: string; closed?: boolean }>()
</script>

<template>
  <details :open="!closed">
    <summary>{{ title }}</summary>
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
.stack {
  gap: 8px;
  padding: 6px 0 4px;
}
</style>
