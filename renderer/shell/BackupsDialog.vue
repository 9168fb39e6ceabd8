<script setup lang="ts">
import { closeDialog } from '../app/dialogs'
import { change, language, sayWhere, t } from '../app/state'
import { useRequest } from '../app/use-request'
import AnswerStatus from '../controls/AnswerStatus.vue'
import ModalDialog from '../controls/ModalDialog.vue'

const backups = useRequest('project.backups', () => ({}))

function restore(backup: string): Promise<void> {
  closeDialog()
  return change('project.restore', { backup }).then(sayWhere)
}
</script>

<template>
  <ModalDialog :title="t('backups.title')">
    <AnswerStatus :answer="backups" />
    <p>{{ t(backups.value?.length === 0 ? 'backups.none' : 'backups.about') }}</p>
    <div v-for="{ name, at, from } in backups.value" :key="name" class="row">
      <span class="grow">{{
        new Date(at).toLocaleString(`${language}-CA`, { dateStyle: 'medium', timeStyle: 'medium' })
      }}</span>
      <span v-if="from" class="quiet clip" :title="from">{{ t('backups.from', { path: from }) }}</span>
      <button type="button" class="small" @click="restore(name)">{{ t('backups.restore') }}</button>
    </div>
  </ModalDialog>
</template>
