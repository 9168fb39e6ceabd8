<script setup lang="ts">
import { computed } from 'vue'
import type { Fitted } from '#shared/api/commands/commands'
import type { QualityIssue } from '#shared/jobs/trust/row-quality'
import { numeric, table, type TableBlock } from '#shared/present/blocks/blocks'
import type { Bilingual } from '#shared/project/items'
import { useAnalysis } from '../analysis/use-analysis'

import { language, say, show, t } from '../app/state'
import { useRequest } from '../app/use-request'
import DataTable from '../blocks/DataTable.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'
import { wantedCell } from '../sheet/wanted-cell'

const props = defineProps<{ fitted: Fitted; notes: Bilingual[] }>()
/** These warnings are listed row by row below. */
const LISTED = ['series.noEffort', 'series.noCatch', 'series.noPeriod']
const remarks = computed(() => [
  ...props.notes.map((note) => note[language.value]),
  ...props.fitted.warnings.filter(({ key }) => !LISTED.includes(key)).map(say),
])
const { analysis, heads } = useAnalysis()
const quality = useRequest('analysis.quality', () => ({ analysis: analysis.value }))

const rowsOf = ({ examples, count }: QualityIssue): TableBlock =>
  table(
    t('quality.examples', { shown: examples.length, count }),
    [t('quality.row'), t('import.line'), ...heads.value.map(({ name }) => name)],
    examples.map(({ row, line, cells }) => [numeric(row + 1, 'plain'), numeric(line || null, 'plain'), ...cells]),
    examples.map(({ row }) => String(row)),
  )

function openRow(row: string): void {
  wantedCell.value = { row: Number(row) }
  show(analysis.value.dataset)
}
</script>

<template>
  <h2>{{ t('quality.title') }}</h2>
  <ul v-if="remarks.length > 0">
    <li v-for="(text, at) in remarks" :key="at">
      {{ text }}
    </li>
  </ul>
  <AnswerStatus :answer="quality" />
  <p v-if="quality.value?.length === 0">{{ t('quality.clean') }}</p>
  <details v-for="issue in quality.value" :key="issue.kind" class="notice marginal">
    <summary>{{ t(`quality.${issue.kind}`, { count: issue.count }) }}</summary>
    <DataTable :block="rowsOf(issue)" pickable @pick="openRow" />
  </details>
</template>
