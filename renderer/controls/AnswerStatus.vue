<script setup lang="ts">
import { say, t } from '../app/state'
import type { Answer } from '../app/use-request'

defineProps<{ answer: Answer<unknown> }>()
</script>

<template>
  <div v-if="answer.progress !== null" class="notice row" role="status">
    {{ t('app.working') }}
    <progress
      class="grow"
      v-bind="answer.progress > 0 ? { value: answer.progress } : {}"
      :aria-label="t('app.working')"
    />
    <button class="small" @click="answer.cancel">{{ t('app.cancel') }}</button>
  </div>
  <div v-else-if="answer.error?.key === 'job.cancelled'" class="notice row" role="status">
    {{ say(answer.error) }} <button class="small" @click="answer.retry">{{ t('app.retry') }}</button>
  </div>
  <p
    v-else-if="answer.error"
    class="notice"
    :class="{ unacceptable: answer.error.key !== 'input.noRows' }"
    role="alert"
  >
    {{ say(answer.error) }}
  </p>
</template>
