<script setup lang="ts">
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue'
import { closeDialog } from '../app/dialogs'
import { t } from '../app/state'

/** With no `confirm` label, the dialog can only be closed. */
defineProps<{ title: string; confirm?: string; blocked?: boolean; wide?: boolean }>()
const emit = defineEmits<{ confirm: [] }>()

const id = useId()
const element = useTemplateRef('element')
onMounted(() => {
  element.value?.showModal()
  element.value?.querySelector<HTMLInputElement>('input[autofocus]')?.select()
})
// Closing gives the focus back to where it was.
onBeforeUnmount(() => element.value?.close())
</script>

<template>
  <dialog ref="element" :class="{ wide }" :aria-labelledby="id" @cancel.prevent="closeDialog()">
    <form class="stack" @submit.prevent="confirm && !blocked && emit('confirm')">
      <h2 :id="id">{{ title }}</h2>
      <slot />
      <div class="row">
        <span class="grow" />
        <button type="button" @click="closeDialog()">{{ t(confirm ? 'app.cancel' : 'app.close') }}</button>
        <slot name="buttons" />
        <button v-if="confirm" class="primary" :disabled="blocked">{{ confirm }}</button>
      </div>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: 480px;
  padding: 18px;
  border: 1px solid var(--edge);
  border-radius: 8px;
  background: var(--paper);
  color: inherit;
  overflow-wrap: anywhere;
}
dialog.wide {
  width: 820px;
}
dialog::backdrop {
  background: #0006;
}
dialog :deep(.scroll) {
  max-height: 55vh;
}
</style>
