<script setup lang="ts">
import { onMounted, ref } from 'vue'
import { app, t } from '../app/state'
import ModalDialog from '../controls/ModalDialog.vue'

const notices = ref('')
onMounted(async () => (notices.value = await (await fetch('/notices.txt')).text()))
</script>

<template>
  <ModalDialog :title="`Fishdown ${app.version}`" wide>
    <p>{{ t('app.tagline') }}</p>
    <p class="quiet">{{ t('app.about') }}</p>
    <pre class="scroll quiet" tabindex="0" lang="en">{{ notices }}</pre>
  </ModalDialog>
</template>
