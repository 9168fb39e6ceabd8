<script setup lang="ts">
import { call } from '../app/host'
import { inTurn, language, refresh, t } from '../app/state'
import { useRequest } from '../app/use-request'
import AnswerStatus from '../controls/AnswerStatus.vue'
import ModalDialog from '../controls/ModalDialog.vue'

const steps = useRequest('history.list', () => ({ language: language.value }))
const when = (at: string): string =>
  new Date(at).toLocaleString(`${language.value}-CA`, { dateStyle: 'short', timeStyle: 'short' })
const explain = (seq: number, event: Event): Promise<unknown> =>
  inTurn(() => call('history.explain', { seq, reason: (event.target as HTMLInputElement).value })).finally(refresh)
</script>

<template>
  <ModalDialog :title="t('menu.history')" wide>
    <p class="quiet">{{ t('history.about') }}</p>
    <AnswerStatus :answer="steps" />
    <div class="scroll" tabindex="0">
      <table>
        <thead>
          <tr>
            <th>{{ t('history.when') }}</th>
            <th>{{ t('history.what') }}</th>
            <th>{{ t('label.reason') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="step in steps.value" :key="step.seq">
            <td class="when">{{ when(step.at) }}</td>
            <td class="what">
              <component :is="step.undone ? 's' : 'span'">{{ step.text }}</component>
              {{ step.undone ? t('history.undone') : '' }}
            </td>
            <td class="why">
              <input
                :value="step.reason"
                maxlength="2000"
                :aria-label="t('label.reason')"
                @change="explain(step.seq, $event)"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </ModalDialog>
</template>

<style scoped>
.when {
  white-space: nowrap;
}
.what {
  white-space: pre-line;
}
.why {
  width: 180px;
}
</style>
