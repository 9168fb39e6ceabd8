<script setup lang="ts">
import { computed } from 'vue'
import { useAnalysis } from '../analysis/use-analysis'
import { t } from '../app/state'
import OptionGroup from '../controls/OptionGroup.vue'
import SettingFields from '../controls/SettingFields.vue'

const props = defineProps<{ indexOnly: boolean }>()
const { fieldsOf } = useAnalysis()

const PANELS = {
  references: 'panel.references',
  quota: 'quota.title',
  index: 'label.meanCpue',
  precision: 'panel.precision',
  density: 'density.title',
} as const
const shown = computed(() => Object.entries(PANELS).filter(([panel]) => !props.indexOnly || panel === 'index'))
</script>

<template>
  <OptionGroup v-for="[panel, title] in shown" :key="panel" :title="t(title)"
    ><SettingFields v-bind="fieldsOf('advice')" :panel="panel"
  /></OptionGroup>
</template>
