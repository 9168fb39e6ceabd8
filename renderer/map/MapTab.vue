<script setup lang="ts">
import { computed, ref } from 'vue'
import { plainWords } from '#shared/present/blocks/words'
import { layerName, mapBlocks, squareName } from '#shared/present/views/map-view'
import { headline } from '#shared/present/views/summary'
import { useAnalysis } from '../analysis/use-analysis'
import { t, translate } from '../app/state'
import { useRequest } from '../app/use-request'
import BlockList from '../blocks/BlockList.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'
import { choicesOf } from '../controls/choice'
import MultiField from '../controls/MultiField.vue'
import SelectField from '../controls/SelectField.vue'

const { analysis, fit, words, update } = useAnalysis()
const position = computed(() => analysis.value.recipe.position)
const chosen = computed(() => position.value?.squares ?? [])
const grounds = useRequest('analysis.map', () => ({
  analysis: {
    dataset: analysis.value.dataset,
    recipe: { ...analysis.value.recipe, position: position.value && { ...position.value, squares: [] } },
  },
}))

const measure = ref<'effort' | 'rate'>('effort')
const picked = ref<(number | undefined)[]>([])
const layers = computed(() => grounds.value?.layers ?? [])

/** Until the user chooses, the two halves of the season in hand. */
const sides = computed(() => {
  const labels = Object.values(fit.value?.series.group ?? {})
  const own = layers.value.findIndex(({ year, part }) => part === 'early' && labels.includes(year))
  return [0, 1].map((side) =>
    Math.min(layers.value.length - 1, picked.value[side] ?? (own < 0 ? layers.value.length - 2 : own) + side),
  )
})
const shown = computed(() => sides.value.map((at) => layers.value[at]))
const blocks = computed(() =>
  grounds.value
    ? mapBlocks(words.value ?? plainWords(translate.value), grounds.value, [shown.value[0], shown.value[1]], {
        measure: measure.value,
        chosen: chosen.value,
        fewestVessels: 0,
      })
    : [],
)
const squares = computed(() =>
  choicesOf([...new Set(layers.value.flatMap((layer) => layer.squares.map(({ id }) => id)))].sort(), (id) =>
    squareName(translate.value, id, grounds.value?.minutes ?? 10),
  ),
)
const common = computed(() =>
  shown.value[0].squares.map(({ id }) => id).filter((id) => shown.value[1].squares.some((square) => square.id === id)),
)

function choose(ids: string[]): void {
  if (position.value) update('recipe', { position: { ...position.value, squares: [...new Set(ids)] } })
}
</script>

<template>
  <AnswerStatus :answer="grounds" />
  <template v-if="grounds.value">
    <div class="controls">
      <SelectField
        v-for="(at, side) in sides"
        :key="side"
        :label="t(side === 0 ? 'map.left' : 'map.right')"
        :value="at"
        :choices="layers.map((layer, value) => ({ value, label: layerName(translate, layer) }))"
        @set="picked[side] = $event"
      />
      <SelectField
        :label="t('map.measure')"
        :value="measure"
        :choices="choicesOf(['effort', 'rate'] as const, (name) => t(`label.${name}`))"
        @set="measure = $event"
      />
      <MultiField :label="t('map.analysed')" :value="chosen" :choices="squares" @set="choose" />
    </div>
    <BlockList
      :blocks="blocks"
      :picks="['square']"
      @pick="choose(chosen.includes($event) ? chosen.filter((id) => id !== $event) : [...chosen, $event])"
      @sweep="choose([...chosen, ...$event])"
    />
    <div class="row">
      <span class="grow quiet">{{ t('map.gestures') }}</span>
      <button :disabled="common.length === 0" @click="choose(common)">{{ t('map.useCommon') }}</button>
      <button :disabled="chosen.length === 0" @click="choose([])">{{ t('map.useAll') }}</button>
    </div>
    <p v-if="words && fit.value" class="notice" :class="fit.value.result.verdict.grade" role="status">
      {{ chosen.length > 0 ? t('map.inSquares', { count: chosen.length }) : '' }}
      {{ headline(words, fit.value.result) }}
    </p>
  </template>
  <p v-else-if="!grounds.busy && !grounds.error" class="notice">{{ t(position ? 'map.unreadable' : 'map.needs') }}</p>
</template>

<style scoped>
.controls {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 10px;
}
</style>
