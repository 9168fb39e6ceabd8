<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import type { ItemOf } from '#shared/project/items'
import { columnLabel } from '#shared/recipe/describe-recipe'
import { groupName } from '#shared/series/series'
import { mainFigure } from '#shared/views/fit-view'
import { headline, verdictNotice } from '#shared/views/summary'
import { provideAnalysis } from '../analysis/use-analysis'
import { say, show, t, translate } from '../app/state'
import BlockList from '../blocks/BlockList.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'

/** `rowGroup` is the group of the row being typed, so that the estimate beside it is its own. */
const props = defineProps<{ item: ItemOf<'analysis'>; rowGroup: string | null }>()
const { fit, words, group } = provideAnalysis(() => props.item)

watchEffect(() => props.rowGroup && (group.value = props.rowGroup))

const blocks = computed(() => {
  if (!fit.value || !words.value) return []
  const figure = mainFigure(words.value, fit.value.result)
  return [{ ...figure, chart: { ...figure.chart, aspect: 0.8 } }, verdictNotice(translate.value, fit.value.result, 2)]
})
</script>

<template>
  <div class="stack live">
    <AnswerStatus :answer="fit" />
    <template v-if="fit.value && words">
      <h2 v-if="fit.value.groups.length > 1 || item.body.recipe.catch.length > 0">
        {{
          [groupName(fit.value.result), item.body.recipe.catch.map((name) => columnLabel(translate, name)).join(' + ')]
            .filter(Boolean)
            .join(' · ')
        }}
      </h2>
      <p role="status">{{ headline(words, fit.value.result) }}</p>
      <BlockList :blocks="blocks" />
      <p v-for="(warning, at) in fit.value.warnings" :key="at" class="quiet">{{ say(warning) }}</p>
    </template>
    <button @click="show(item.id)">{{ t('sheet.openAnalysis') }}</button>
  </div>
</template>

<style scoped>
.live {
  min-height: 100%;
  padding: 14px;
  background: var(--paper);
}
[role='status'] {
  font-size: 15px;
}
</style>
