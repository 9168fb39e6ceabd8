<script setup lang="ts">
import { closeDialog } from '../app/dialogs'
import { t } from '../app/state'
import ModalDialog from '../controls/ModalDialog.vue'

defineProps<{ name: string; open: string }>()
</script>

<template>
  <ModalDialog :title="t('which.title', { name })" :confirm="t('which.new')" @confirm="closeDialog('new')">
    <p>{{ t('which.about', { name: open }) }}</p>
    <template #buttons>
      <button type="button" @click="closeDialog('open')">{{ t('which.open') }}</button>
    </template>
  </ModalDialog>
</template>
