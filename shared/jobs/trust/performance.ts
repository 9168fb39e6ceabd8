import type { Progress } from '../../maths/progress'
import { seededRandom } from '../../maths/random'
import { finiteOrNull, indices, median } from '../../maths/summaries'
import { assess } from '../../models/assessment/assess'
import { ESTIMATORS } from '../../models/estimators/registry'
import { optionsSchema } from '../../models/fitting/options'
import type { Result } from '../../models/fitting/result'
import type { ScenarioSettings } from '../../models/simulation/scenario-settings'
import {
  SCENARIO_IDS,
  scenarioOf,
  settingsFor,
  type ScenarioId,
  type SimulatedSeason,
} from '../../models/simulation/scenarios'
import { numberedSeries } from '../../reading/series/series'

export interface Performance {
  method: string
  /** The median estimate over the truth, less 1. Null if most seasons gave none. */
  bias: number | null
  /** Shares of the seasons. */
  coverage: number
  noEstimate: number
  acceptable: number
}

export const holds = ({ n0 }: Result, truth: number): boolean => n0.lower <= truth && truth <= (n0.upper ?? Infinity)

export function performanceOf(method: string, results: readonly Result[], truth: number): Performance {
  const share = (test: (result: Result) => boolean): number => results.filter(test).length / results.length
  return {
    method,
    bias: finiteOrNull(median(results.map(({ n0 }) => n0.estimate ?? Infinity)) / truth - 1),
    coverage: share((result) => holds(result, truth)),
    noEstimate: share(({ n0 }) => n0.estimate === null),
    acceptable: share(({ verdict }) => verdict.grade === 'acceptable'),
  }
}

export const fitSimulated = ({ catches, efforts }: SimulatedSeason, method?: string): Result =>
  assess(numberedSeries(catches, efforts), optionsSchema.parse({ method }))

/** The methods that take the scenarios' catches, which are weights of one species. */
const METHODS = ESTIMATORS.filter(({ suits, needs }) => !needs && suits({ arePasses: false, hasEffort: true })).map(
  ({ id }) => id,
)

/** Bias and coverage of each estimator over many seasons of a scenario. */
export function replicateScenario(
  id: ScenarioId,
  settings: ScenarioSettings,
  replicates: number,
  seed: number,
  progress?: Progress,
): Performance[] {
  const random = seededRandom(seed)
  const seasons = indices(replicates).map(() => scenarioOf(id).run(settings, random))
  return METHODS.map((method, done) => {
    const results = seasons.map((season, index) => {
      progress?.((done + index / replicates) / METHODS.length)
      return fitSimulated(season, method)
    })
    return performanceOf(method, results, settings.stock)
  })
}

/** Miller and Mohn's Table 1, recomputed. */
export const millerMohnTable = (): { id: ScenarioId; printed: [number, number, number]; result: Result }[] =>
  SCENARIO_IDS.flatMap((id) => {
    const { printed, run } = scenarioOf(id)
    return printed ? [{ id, printed, result: fitSimulated(run(settingsFor(id), seededRandom(1))) }] : []
  })
