<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import type { Preview } from '#shared/api/commands/commands'
import { CHANGED_ACTIONS, mergeChoicesSchema, type MergeChoices } from '#shared/project/merge/choices'
import { mergeFiles } from '../app/files'
import { change, importing, itemsOf, project, say, t } from '../app/state'
import { useRequest } from '../app/use-request'
import AnswerStatus from '../controls/AnswerStatus.vue'
import CheckField from '../controls/CheckField.vue'
import { choicesOf } from '../controls/choice'
import MultiField from '../controls/MultiField.vue'
import OptionGroup from '../controls/OptionGroup.vue'
import ScreenLayout from '../controls/ScreenLayout.vue'
import SelectField from '../controls/SelectField.vue'
import FileOptions from '../import/FileOptions.vue'
import ImportQuestion from '../import/ImportQuestion.vue'
import StepList from '../import/StepList.vue'
import { usePreview } from '../import/use-preview'
import MergeMatches from './MergeMatches.vue'
import MergeNotices from './MergeNotices.vue'
import MergeRows from './MergeRows.vue'

/** `waiting` are the files that are merged after this one. */
const props = defineProps<{ first: Preview; dataset: string; waiting: File[] }>()

const choices = shallowRef(mergeChoicesSchema.parse({}))
const set = (more: Partial<MergeChoices>): void => void (choices.value = { ...choices.value, ...more })
// Read another way, the file has other rows.
const { preview, options, reread, setOptions, shapeLike } = usePreview(props.first, () => set({ leftOut: [] }))
void shapeLike(props.dataset)

const compared = useRequest('import.compare', () => ({ dataset: props.dataset, choices: choices.value }), {
  also: () => options.value,
})
const plan = computed(() => compared.value)
const name = computed(() => itemsOf('dataset').find(({ id }) => id === props.dataset)?.name ?? '')
const heads = computed(() => project.value?.tables[props.dataset]?.heads ?? [])
// An undo may take the dataset away.
watch(name, (present) => present || (importing.value = null))
const blocked = computed(() => preview.value.questions.length > 0)

const accepting = ref(false)
const goOn = (): Promise<void> => mergeFiles(props.waiting, props.dataset)
async function accept(): Promise<void> {
  const { dataset, waiting } = props
  accepting.value = true
  await change('import.merge', { dataset, choices: choices.value }).finally(() => (accepting.value = false))
  await mergeFiles(waiting, dataset)
}
</script>

<template>
  <ScreenLayout :title="t('merge.title', { name: preview.name, dataset: name })" fill :frozen="accepting">
    <template #actions>
      <button @click="importing = null">{{ t('app.cancel') }}</button>
      <button v-if="waiting.length > 0" @click="goOn">{{ t('merge.skip') }}</button>
      <button v-else @click="reread({ steps: undefined }).then(() => (importing = { preview, merge: null }))">
        {{ t('merge.apart') }}
      </button>
      <button class="primary" :disabled="blocked || compared.busy || !plan || plan.open" @click="accept">
        {{ t('merge.accept') }}
      </button>
    </template>
    <div class="notes stack scroll" tabindex="0">
      <ImportQuestion v-if="blocked" :question="preview.questions[0]" @answer="reread" />
      <AnswerStatus :answer="compared" />
      <p v-if="plan" class="lead" role="status">
        {{ t('merge.counts', plan.counts) }}
        <span v-if="waiting.length > 0" class="quiet">{{ t('merge.waiting', { count: waiting.length }) }}</span>
      </p>
      <MergeNotices v-if="plan" :plan="plan" :choices="choices" @set="set" />
      <StepList :preview="preview" @set="reread" />
      <ul v-if="preview.warnings.length > 0" class="quiet">
        <li v-for="(warning, at) in preview.warnings" :key="at">{{ say(warning) }}</li>
      </ul>
    </div>
    <MergeRows v-if="plan" :plan="plan" :left-out="choices.leftOut" @set="set({ leftOut: $event })" />
    <template #options>
      <template v-if="plan">
        <OptionGroup :title="t('sheet.rows')">
          <MultiField
            :label="t('merge.key')"
            :value="plan.key"
            :choices="choicesOf(plan.columns.flatMap(({ to }) => to ?? []))"
            @set="set({ key: $event })"
          />
          <SelectField
            v-if="plan.counts.changed > 0 && plan.action"
            :label="t('merge.changedRows')"
            :value="plan.action"
            :choices="choicesOf(CHANGED_ACTIONS, (action) => t(`merge.${action}`))"
            @set="set({ changed: $event })"
          />
          <CheckField
            v-if="plan.counts.same > 0"
            :label="t('merge.takeSame', { count: plan.counts.same })"
            :value="choices.takeSame"
            @set="set({ takeSame: $event })"
          />
          <CheckField
            v-if="plan.counts.outdated > 0 || choices.takeOutdated"
            :label="t('merge.takeOutdated')"
            :value="choices.takeOutdated"
            @set="set({ takeOutdated: $event })"
          />
        </OptionGroup>
        <MergeMatches :plan="plan" :choices="choices" :heads="heads" @set="set" />
      </template>
      <OptionGroup :title="t('panel.file')" closed>
        <FileOptions :preview="preview" :options="options" @set="setOptions" />
      </OptionGroup>
    </template>
  </ScreenLayout>
</template>

<style scoped>
.notes {
  flex: none;
  max-height: 55%;
  gap: 6px;
  padding: 10px 20px;
  border-bottom: 1px solid var(--line);
}
</style>
