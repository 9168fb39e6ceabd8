<script setup lang="ts">
import { ref } from 'vue'
import { closeDialog } from '../app/dialogs'
import { t } from '../app/state'
import FieldLabel from './FieldLabel.vue'
import ModalDialog from './ModalDialog.vue'

/** Asks for a line of text or, with no `label`, only for a yes. */
const props = defineProps<{
  title: string
  label?: string
  value?: string
  note?: string
  confirm?: string
  mayBeBlank?: boolean
}>()
const text = ref(props.value ?? '')
</script>

<template>
  <ModalDialog
    :title="title"
    :confirm="confirm ?? t('app.ok')"
    :blocked="label !== undefined && !mayBeBlank && text.trim() === ''"
    @confirm="closeDialog(text.trim())"
  >
    <FieldLabel v-if="label" v-slot="link" :label="label"
      ><input v-bind="link" v-model="text" maxlength="280" autofocus
    /></FieldLabel>
    <p v-if="note" :class="{ quiet: label }">{{ note }}</p>
  </ModalDialog>
</template>
