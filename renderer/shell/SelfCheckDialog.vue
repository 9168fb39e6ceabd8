<script setup lang="ts">
import { say, t } from '../app/state'
import { useRequest } from '../app/use-request'
import AnswerStatus from '../controls/AnswerStatus.vue'
import ModalDialog from '../controls/ModalDialog.vue'

const steps = useRequest('app.selfCheck', () => ({}))
</script>

<template>
  <ModalDialog :title="t('menu.selfCheck')">
    <AnswerStatus :answer="steps" />
    <template v-if="steps.value">
      <p v-for="({ step, failure }, at) in steps.value" :key="at" :class="{ bad: failure }">
        {{ failure ? '✗' : '✓' }} {{ say(step) }}<br v-if="failure" />{{ failure && say(failure) }}
      </p>
      <p role="status">
        <strong>{{ t(steps.value.some(({ failure }) => failure) ? 'check.failed' : 'check.passed') }}</strong>
      </p>
    </template>
  </ModalDialog>
</template>
