<script setup lang="ts">
import { ref } from 'vue'
import type { Fitted } from '#shared/api/commands/commands'
import type { SpeciesLengths } from '#shared/present/views/survey/lengths-view'
import ViewTab from '../analysis/ViewTab.vue'
import { t, translate } from '../app/state'
import ChartFigure from '../blocks/ChartFigure.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'
import NumbersField from '../controls/NumbersField.vue'
import { useClasses } from './use-classes'

defineProps<{ fitted: Fitted }>()
const { lengths, setBreaks } = useClasses()
const shown = ref(6)

function move({ species, breaks, step }: SpeciesLengths, id: string, to: number): void {
  setBreaks([
    { species, breaks: breaks.with(Number(id), Math.max(step, Number((Math.round(to / step) * step).toFixed(1)))) },
  ])
}
</script>

<template>
  <AnswerStatus :answer="lengths" />
  <p class="quiet">
    {{ t(lengths.value?.length === 0 || !fitted.shape?.lengthColumn ? 'survey.needsLengths' : 'survey.dragBreaks') }}
  </p>
  <section v-for="one in lengths.value?.slice(0, shown)" :key="one.species" class="species">
    <ChartFigure :figure="one.figure" pickable @move="(id, to) => move(one, id, to)" />
    <div class="stack">
      <NumbersField
        :label="[t('survey.breaks'), one.species].filter(Boolean).join(', ')"
        :hint="t('survey.breaksHint')"
        :value="one.breaks.map((limit) => [limit])"
        :width="1"
        :rows="3"
        @set="setBreaks([{ species: one.species, breaks: $event.flat() }])"
      />
      <button
        v-if="one.suggested.length > 0 && String(one.suggested) !== String(one.breaks)"
        class="small"
        @click="setBreaks([{ species: one.species, breaks: one.suggested }])"
      >
        {{ t('survey.useBreaks', { breaks: one.suggested.map((limit) => translate.number(limit)).join(' | ') }) }}
      </button>
    </div>
  </section>
  <button v-if="(lengths.value?.length ?? 0) > shown" class="link" @click="shown *= 5">
    {{ t('survey.moreSpecies') }}
  </button>
  <ViewTab view="sizes" />
</template>

<style scoped>
.species {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 150px;
  gap: 16px;
  align-items: start;
}
</style>
