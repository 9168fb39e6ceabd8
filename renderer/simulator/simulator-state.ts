import { ref, shallowRef } from 'vue'
import { settingsFor, type ScenarioId } from '#shared/models/simulation/scenarios'

// Kept outside the screen, so that a look at a saved season does not reset the scenarios.
export const panes = shallowRef(
  (['standard', 'q-step-up'] as ScenarioId[]).map((scenario) => ({ scenario, settings: settingsFor(scenario) })),
)
export const seed = ref(1)
export const replicates = ref(0)
