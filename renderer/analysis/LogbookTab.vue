<script setup lang="ts">
import { t } from '../app/state'
import { useAnalysis } from './use-analysis'
import ViewTab from './ViewTab.vue'

const { analysis, fit } = useAnalysis()
</script>

<template>
  <ViewTab v-if="fit.value?.series.fleet" view="vessels" />
  <template v-if="analysis.recipe.effortColumns.length > 0">
    <h2>{{ t('section.efforts') }}</h2>
    <ViewTab view="efforts" />
  </template>
</template>
