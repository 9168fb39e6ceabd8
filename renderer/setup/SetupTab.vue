<script setup lang="ts">
import { headline, gradeText } from '#shared/present/views/summary'
import type { Bilingual } from '#shared/project/items'
import ColumnFields from '../analysis/ColumnFields.vue'
import { useAnalysis } from '../analysis/use-analysis'
import { t, translate } from '../app/state'
import OptionGroup from '../controls/OptionGroup.vue'
import ComputedColumns from './ComputedColumns.vue'
import FisheryFields from './FisheryFields.vue'
import RowChecks from './RowChecks.vue'
import RowFilters from './RowFilters.vue'
import SurveyFields from './SurveyFields.vue'

/** All that says how the table is read. It stays usable while the table cannot be read. */
defineProps<{ survey: boolean; notes: Bilingual[] }>()
const { analysis, fit, heads, words, update } = useAnalysis()
</script>

<template>
  <p v-if="fit.value && words" class="notice" :class="fit.value.result.verdict.grade" role="status">
    <strong>{{ gradeText(translate, fit.value.result.verdict.grade) }}.</strong> {{ headline(words, fit.value.result) }}
  </p>
  <p class="quiet">{{ t('setup.about') }}</p>
  <div class="cards">
    <div>
      <OptionGroup :title="t('panel.columns')">
        <ColumnFields
          :recipe="analysis.recipe"
          :heads="heads"
          :units="fit.value?.units"
          @set="update('recipe', $event)"
        />
      </OptionGroup>
    </div>
    <div><SurveyFields v-if="survey" /><FisheryFields v-else /></div>
    <div><RowFilters /><ComputedColumns /></div>
  </div>
  <RowChecks v-if="fit.value" :fitted="fit.value" :notes="notes" />
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(250px, 1fr));
  gap: 14px;
  align-items: start;
}
.cards > div {
  min-width: 0;
  border: 1px solid var(--line);
  border-bottom: 0;
  border-radius: 4px;
  background: var(--panel);
}
</style>
