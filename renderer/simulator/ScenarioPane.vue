<script setup lang="ts">
import { computed } from 'vue'
import { seededRandom } from '#shared/maths/random'
import type { ScenarioSettings } from '#shared/models/simulation/scenario-settings'
import { scenarioOf, type ScenarioId } from '#shared/models/simulation/scenarios'
import { performanceTable, simulatedBlocks } from '#shared/present/views/simulation-view'
import { change, language, t, translate } from '../app/state'
import { useRequest } from '../app/use-request'
import BlockList from '../blocks/BlockList.vue'
import AnswerStatus from '../controls/AnswerStatus.vue'
import { chooseProjectFor } from '../start/which-project'

const props = defineProps<{ scenario: ScenarioId; settings: ScenarioSettings; seed: number; replicates: number }>()

const performance = useRequest('simulator.replicate', () => (props.replicates > 0 ? { ...props } : null))
const blocks = computed(() => {
  const season = simulatedBlocks(
    translate.value,
    scenarioOf(props.scenario).run(props.settings, seededRandom(props.seed)),
    props.settings.stock,
  )
  return performance.value
    ? season.toSpliced(2, 0, performanceTable(translate.value, performance.value, props.replicates))
    : season
})

async function keep(): Promise<void> {
  if (await chooseProjectFor(t(`scenario.${props.scenario}`)))
    await change('simulator.save', {
      scenario: props.scenario,
      settings: props.settings,
      seed: props.seed,
      language: language.value,
    })
}
</script>

<template>
  <section class="stack">
    <div class="row">
      <h2 class="grow clip">{{ t(`scenario.${scenario}`) }}</h2>
      <button class="small" @click="keep">
        {{ t('simulator.keep') }}
      </button>
    </div>
    <AnswerStatus :answer="performance" />
    <BlockList :blocks="blocks" />
  </section>
</template>
