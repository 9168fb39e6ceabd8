<script setup lang="ts">
import { watchEffect } from 'vue'
import { mainFigure } from '#shared/present/views/fit-view'
import { headline, verdictNotice } from '#shared/present/views/summary'
import type { ItemOf } from '#shared/project/items'
import { columnLabel } from '#shared/reading/recipe/describe-recipe'
import { groupName } from '#shared/reading/series/series'
import AtSea from '../advice/AtSea.vue'
import { provideAnalysis } from '../analysis/use-analysis'
import { say, show, t, translate } from '../app/state'
import BlockList from '../blocks/BlockList.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'

/** `rowGroup` is the group of the row being typed, so that the answer beside it is its own. */
const props = defineProps<{ item: ItemOf<'analysis'>; rowGroup: string | null }>()
const { fit, words, group } = provideAnalysis(() => props.item, false)
watchEffect(() => props.rowGroup && (group.value = props.rowGroup))
</script>

<template>
  <div class="stack live">
    <template v-if="fit.error?.key === 'input.noRows'">
      <BlockList :blocks="[{ kind: 'answer', title: t('sea.tooEarly'), text: t('sea.empty') }]" />
    </template>
    <AnswerStatus v-else :answer="fit" />
    <template v-if="fit.value && words">
      <h2 v-if="fit.value.groups.length > 1 || item.body.recipe.speciesColumns.length > 0">
        {{
          [groupName(fit.value.result), item.body.recipe.catch.map((name) => columnLabel(translate, name)).join(' + ')]
            .filter(Boolean)
            .join(' · ')
        }}
      </h2>
      <template v-if="fit.value.arePasses">
        <p role="status">{{ headline(words, fit.value.result) }}</p>
        <BlockList :blocks="[mainFigure(words, fit.value.result), verdictNotice(translate, fit.value.result, 2)]" />
      </template>
      <AtSea v-else :result="fit.value.result" :words="words" />
      <p v-for="(warning, at) in fit.value.warnings" :key="at" class="quiet">{{ say(warning) }}</p>
    </template>
    <button @click="show(item.id)">{{ t('sheet.openAnalysis') }}</button>
  </div>
</template>

<style scoped>
.live {
  gap: 8px;
  min-height: 100%;
  padding: 12px 14px;
  background: var(--paper);
}
p[role='status'] {
  font-size: 15px;
}
</style>
