<script setup lang="ts">
import { computed, ref } from 'vue'
import { ADVICE } from '#shared/jobs/advice/settings'
import type { Setting } from '#shared/words/setting'
import { useAnalysis } from '../analysis/use-analysis'
import { t } from '../app/state'
import OptionGroup from '../controls/OptionGroup.vue'
import SelectField from '../controls/SelectField.vue'
import SettingField from '../controls/SettingField.vue'
import AdviceFields from './AdviceFields.vue'

const props = defineProps<{ indexOnly: boolean }>()
const { analysis, fit, update } = useAnalysis()

const PANELS = {
  references: 'panel.references',
  quota: 'quota.title',
  index: 'label.meanCpue',
  precision: 'panel.precision',
  density: 'density.title',
} as const
const shown = computed(() => Object.entries(PANELS).filter(([panel]) => !props.indexOnly || panel === 'index'))
const namesIn = (wanted: string): (keyof typeof ADVICE)[] =>
  (Object.entries(ADVICE) as [keyof typeof ADVICE, Setting][])
    .filter(([, { panel }]) => panel === wanted)
    .map(([name]) => name)

/** The rules stay in view. The rest is folded until it is set. */
const inUse = (panel: string): boolean =>
  ['references', 'quota'].includes(panel) || namesIn(panel).some((name) => analysis.value.advice[name] !== null)

/** Null until the user chooses. */
const forAll = ref<boolean | null>(null)
const lapsed = computed(() => analysis.value.advice.areas.filter(({ key }) => !fit.value?.areas.includes(key)))
</script>

<template>
  <OptionGroup v-if="fit.value && (fit.value.area || lapsed.length > 0) && !indexOnly" :title="t('panel.areas')">
    <template v-if="fit.value.area">
      <SelectField
        :label="t('scope.label')"
        :hint="t('scope.hint')"
        :value="forAll"
        :choices="[
          { value: null, label: t('scope.mixed', { area: fit.value.area.name }) },
          { value: false, label: fit.value.area.name },
          { value: true, label: t('scope.default') },
        ]"
        @set="forAll = $event"
      />
      <SettingField :setting="ADVICE.total" :value="analysis.advice.total" @set="update('advice', { total: $event })" />
    </template>
    <button
      v-if="lapsed.length > 0"
      class="link"
      @click="update('advice', { areas: analysis.advice.areas.filter((own) => !lapsed.includes(own)) })"
    >
      {{ t('scope.forget') }}
    </button>
  </OptionGroup>
  <OptionGroup v-for="[panel, title] in shown" :key="panel" :title="t(title)" :closed="!indexOnly && !inUse(panel)">
    <AdviceFields :names="namesIn(panel)" :for-all="forAll" />
  </OptionGroup>
</template>
