<script setup lang="ts">
import { closeDialog } from '../app/dialogs'
import { t } from '../app/state'
import ModalDialog from '../controls/ModalDialog.vue'

/** Asks what to do with the first line of a paste. `present` are the names of the columns that it falls under. */
defineProps<{ headers: string[]; present: string[] }>()
</script>

<template>
  <ModalDialog :title="t('paste.isHeader')" :confirm="t('paste.rename')" wide @confirm="closeDialog('rename')">
    <p>{{ t('paste.headers', { headers, present }) }}</p>
    <template #buttons>
      <button type="button" @click="closeDialog('data')">{{ t('paste.asData') }}</button>
      <button type="button" @click="closeDialog('drop')">{{ t('paste.leaveOut') }}</button>
    </template>
  </ModalDialog>
</template>
