<script setup lang="ts">
import { watch } from 'vue'
import { act } from '../app/actions'
import { reading } from '../app/files'
import { bridge, call } from '../app/host'
import { app, change, project, say, sayWhere, t, toast } from '../app/state'

// Good news goes away by itself; an error stays until it is dismissed.
watch(toast, (shown) => {
  if (shown && !shown.bad)
    setTimeout(() => toast.value === shown && (toast.value = null), shown.revealable ? 15_000 : 5000)
})
</script>

<template>
  <div v-if="app.failure" class="notice unacceptable row" role="alert">
    <span class="grow">{{ say(app.failure.reason) }}</span>
    <button @click="change('project.open', { path: app.failure.path })">{{ t('app.retry') }}</button>
    <button
      v-if="app.failure.reason.key === 'file.locked'"
      @click="change('project.open', { path: app.failure.path, takeOver: true })"
    >
      {{ t('app.takeOver') }}
    </button>
    <button v-else @click="act('backups')">{{ t('menu.backups') }}</button>
    <button @click="change('project.close', {})">{{ t('app.close') }}</button>
  </div>
  <div v-else-if="project?.trouble" class="notice unacceptable row" role="alert">
    <span class="grow">{{ say(project.trouble) }} {{ t('app.trouble') }}</span>
    <button @click="change('project.moveOn', {}).then(sayWhere)">{{ t('app.moveOn') }}</button>
    <button @click="act('copy')">{{ t('menu.copy') }}</button>
    <button @click="change('project.open', { path: project.path })">{{ t('app.reopen') }}</button>
  </div>
  <div v-if="app.settings.rescued" class="notice marginal row" role="alert">
    <span class="grow">{{ t('app.rescued', { path: app.settings.rescued }) }}</span>
    <button @click="change('project.open', { path: app.settings.rescued })">{{ t('app.openRescued') }}</button>
    <button @click="change('project.noticed', {})">{{ t('app.close') }}</button>
  </div>
  <div v-if="reading" class="toast notice row" role="status">
    {{ t('app.reading', { file: reading.name }) }}
    <progress v-bind="reading.done ? { value: reading.done } : {}" :aria-label="t('app.working')" />
    <button class="small" @click="call('job.cancel', { job: reading.job })">{{ t('app.cancel') }}</button>
  </div>
  <div
    v-else-if="toast"
    class="toast notice row"
    :class="{ unacceptable: toast.bad }"
    :role="toast.bad ? 'alert' : 'status'"
  >
    <span class="grow">{{ say(toast.text) }}</span>
    <button v-if="toast.revealable" class="small" @click="bridge?.reveal()">{{ t('app.reveal') }}</button>
    <button class="small" @click="toast = null">{{ t('app.close') }}</button>
  </div>
</template>

<style scoped>
.toast {
  position: fixed;
  bottom: 18px;
  left: 50%;
  z-index: 8;
  width: max-content;
  max-width: 680px;
  gap: 14px;
  translate: -50%;
  box-shadow: 0 2px 12px #0005;
}
</style>
