<script setup lang="ts">
import type { Question } from '#shared/reading/shaping/import-types'
import { closeDialog } from '../app/dialogs'
import { t } from '../app/state'
import ModalDialog from '../controls/ModalDialog.vue'
import ImportQuestion from '../import/ImportQuestion.vue'

defineProps<{ question: Question }>()
</script>

<template>
  <ModalDialog :title="t('paste.dates')" wide>
    <ImportQuestion :question="question" @answer="closeDialog($event.dateOrder)" />
  </ModalDialog>
</template>
