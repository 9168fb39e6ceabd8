import { seededRandom } from '../../maths/random'
import { optionsSchema } from '../../models/fitting/options'
import { settingsSchema } from '../../models/simulation/scenario-settings'
import { SCENARIO_IDS, scenarioOf } from '../../models/simulation/scenarios'
import { checkedSettings } from './checked'
import type * as Public from './fishdown'

export const simulate: typeof Public.simulate = (name, { seed: chosen, ...given } = {}) => {
  const scenario = SCENARIO_IDS.find((id) => id === name)
  if (!scenario) throw new RangeError(`The scenario must be one of ${SCENARIO_IDS.join(', ')}`)
  const { seed } = checkedSettings(optionsSchema, { seed: chosen })
  const { run, defaults } = scenarioOf(scenario)
  const season = run(checkedSettings(settingsSchema, { ...defaults, ...given }), seededRandom(seed))
  return { scenario, seed, simulated: true, ...season, catch: season.catches, effort: season.efforts }
}
