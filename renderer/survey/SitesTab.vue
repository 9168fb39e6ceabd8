<script setup lang="ts">
import { computed } from 'vue'
import type { Fitted } from '#shared/api/commands/commands'
import DoubtList from '../analysis/DoubtList.vue'
import { useAnalysis } from '../analysis/use-analysis'
import ViewTab from '../analysis/ViewTab.vue'
import { say, t, translate } from '../app/state'
import { useClasses } from './use-classes'

const props = defineProps<{ fitted: Fitted }>()
const { analysis, update, openGroup } = useAnalysis()
const { unsplit, useSuggested } = useClasses()

const doubts = computed(() => [
  ...props.fitted.doubts,
  ...props.fitted.result.verdict.findings.filter(({ code }) => code === 'unequal-effort'),
])
const suggestion = computed(() =>
  unsplit.value
    .slice(0, 4)
    .map(({ species, suggested }) =>
      `${species} ${suggested.map((limit) => translate.value.number(limit)).join(' | ')}\u00a0${props.fitted.shape?.lengthUnit}`.trim(),
    )
    .join('; '),
)
const better = computed(() => props.fitted.warnings.find(({ key }) => key === 'terms.better'))
const notes = computed(() =>
  props.fitted.warnings.filter((warning) => warning !== better.value && !warning.key.startsWith('finding.')),
)
</script>

<template>
  <DoubtList :doubts="doubts" />
  <div v-if="analysis.recipe.classes === null && unsplit.length > 0" class="notice row">
    <span class="grow">{{ t('survey.suggestClasses', { breaks: suggestion }) }}</span>
    <button class="small" @click="useSuggested">{{ t('survey.useClasses') }}</button>
  </div>
  <div v-if="fitted.pooling" class="notice row">
    <span class="grow">{{ better ? say(better) : t('survey.suggestPooling') }}</span>
    <button class="small" @click="update('options', fitted.pooling)">
      {{ t(better ? 'survey.useModel' : 'survey.usePooling') }}
    </button>
  </div>
  <ViewTab view="sites" :picks="['row']" @pick="openGroup" />
  <ul v-if="notes.length > 0" class="quiet">
    <li v-for="(note, at) in notes" :key="at">{{ say(note) }}</li>
  </ul>
</template>
