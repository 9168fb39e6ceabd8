<script setup lang="ts">
import { computed } from 'vue'
import { useAnalysis } from '../analysis/use-analysis'
import { save } from '../app/files'
import { call } from '../app/host'
import { language, t } from '../app/state'
import type { MenuEntry } from '../controls/menu-entry'
import PopupMenu from '../controls/PopupMenu.vue'

const props = defineProps<{ name: string }>()
const { analysis } = useAnalysis()

const entries = computed((): MenuEntry[] =>
  (['xlsx', 'csv'] as const).map((format) => ({
    label: t(`survey.export.${format}`),
    run: async () =>
      save(
        await call('analysis.export', { analysis: analysis.value, name: props.name, format, language: language.value }),
      ),
  })),
)
</script>

<template>
  <PopupMenu :label="t('survey.export')" :symbol="`${t('survey.export')} ▾`" :entries="entries" />
</template>
