<script setup lang="ts">
import type { Preview } from '#shared/api/commands/commands'
import type { ImportOptions } from '#shared/reading/shaping/import-types'
import { describeStep, withStep, type Step } from '#shared/table/steps'
import { openDialog } from '../app/dialogs'
import { say, t } from '../app/state'
import StepDialog from './StepDialog.vue'

const props = defineProps<{ preview: Preview }>()
const emit = defineEmits<{ set: [options: ImportOptions] }>()

/** The options that would overrule the steps are taken back, since the steps already hold what they did. */
function set(steps: Step[]): void {
  const stacks = steps.some(({ kind }) => kind === 'stack')
  const dropsSwap = props.preview.steps.some((step) => step.kind === 'swapDates' && !steps.includes(step))
  emit('set', {
    steps,
    headerLine: undefined,
    stackSheets: undefined,
    stackYears: undefined,
    ...(dropsSwap && { swapDates: 'no' }),
    ...(stacks && { sheet: undefined }),
  })
}

async function add(): Promise<void> {
  const step = await openDialog<Step>(StepDialog, { preview: props.preview })
  if (step) set(withStep(props.preview.steps, step))
}
</script>

<template>
  <div class="steps" role="group" :aria-label="t('steps.name')">
    <span class="quiet">{{ t('steps.title') }}</span>
    <span v-for="(step, index) in preview.steps" :key="index" class="step">
      {{ say(describeStep(step)) }}
      <button
        type="button"
        class="link remove"
        :aria-label="t('steps.remove', { step: describeStep(step) })"
        :title="t('steps.remove', { step: describeStep(step) })"
        @click="set(preview.steps.toSpliced(index, 1))"
      >
        ×
      </button>
      <span class="quiet" aria-hidden="true">›</span>
    </span>
    <button type="button" class="link" @click="add">{{ t('steps.add') }}</button>
  </div>
</template>

<style scoped>
.steps {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  column-gap: 6px;
}
.step {
  display: inline-flex;
  align-items: center;
}
.steps .step button.link.remove {
  min-width: 24px;
  min-height: 24px;
  text-align: center;
}
</style>
