import type { Random } from '../../maths/random'
import { indices, sum } from '../../maths/summaries'
import { deplete, type Violations } from './deplete'
import { fleetCatches } from './roving-fleet'
import { settingsSchema, type ScenarioSetting, type ScenarioSettings } from './scenario-settings'
import { STRESS_CASES } from './stress-cases'
import { twoBinSeason, type TwoBinSeason } from './two-bins'

export type SimulatedSeason = Pick<TwoBinSeason, 'catches' | 'efforts'> & Partial<TwoBinSeason>

export interface Scenario {
  settings: ScenarioSetting[]
  defaults?: Partial<ScenarioSettings>
  /** Miller and Mohn's Table 1: Leslie's stock and catchability, and mean CPUE. */
  printed?: [stock: number, q: number, meanCpue: number]
  run: (settings: ScenarioSettings, random: Random) => SimulatedSeason
}

function closed(violations: (settings: ScenarioSettings) => Violations): Scenario['run'] {
  return (settings, random) => {
    const efforts = indices(settings.periods).map(() => 1)
    return {
      efforts,
      catches: deplete(settings.stock, settings.q, efforts, violations(settings), {
        random,
        variation: settings.noise,
        counts: false,
      }),
    }
  }
}

const stressed = (id: keyof typeof STRESS_CASES): Scenario['run'] =>
  closed((settings) => STRESS_CASES[id](settings.periods, { ...settings, mortality: 0, unreported: 0 }))

/** Miller and Mohn's recruits come as 7, 7 and 6 rather than evenly. */
function recruited(id: 'recruits-early' | 'recruits-late'): Scenario['run'] {
  return closed((settings) => {
    const even = STRESS_CASES[id](settings.periods, { ...settings, unreported: 0 }).recruits ?? []
    const last = even.findLastIndex((share) => share > 1e-12)
    const uneven = even.map((share, period) => (period === last ? (share * 6) / 7 : share))
    return { recruits: uneven.map((share) => (share * settings.recruits) / sum(uneven) || 0) }
  })
}

const twoBins = (defaults: Partial<ScenarioSettings>): Scenario => ({
  settings: [
    'mortality',
    'inshore',
    'inRate',
    'inStart',
    'inDuration',
    'outRate',
    'outStart',
    'outDuration',
    'response',
  ],
  defaults: { stock: 1e6, periods: 23, ...defaults },
  run: (settings, random) => twoBinSeason(settings, random, settings.noise),
})

const SCENARIOS = {
  standard: { settings: [], printed: [100, 0.1, 6.3], run: closed(() => ({})) },
  'q-high': { settings: [], defaults: { q: 0.12 }, printed: [100, 0.12, 7.0], run: closed(() => ({})) },
  'q-low': { settings: [], defaults: { q: 0.08 }, printed: [100, 0.08, 5.5], run: closed(() => ({})) },
  'q-step-down': { settings: ['step'], printed: [79, 0.16, 6.3], run: stressed('q-step-down') },
  'q-step-up': { settings: ['step'], printed: [208, 0.04, 6.3], run: stressed('q-step-up') },
  'q-drift-down': {
    settings: ['drift'],
    defaults: { q: 0.105 },
    printed: [74, 0.21, 6.5],
    run: stressed('q-drift-down'),
  },
  'q-drift-up': { settings: ['drift'], defaults: { q: 0.105 }, printed: [1470, 0, 6.6], run: stressed('q-drift-up') },
  'recruits-early': { settings: ['recruits'], printed: [124, 0.07, 6.2], run: recruited('recruits-early') },
  'recruits-late': { settings: ['recruits'], printed: [112, 0.07, 5.4], run: recruited('recruits-late') },
  patches: { settings: [], printed: [3605, 0, 5.5], run: closed(() => ({ parts: [1, 1, 1], inTurn: true })) },
  'mixed-q': { settings: ['mixed'], printed: [85, 0.13, 6.3], run: stressed('mixed-q') },
  hyperstable: { settings: ['hyperstability'], run: stressed('hyperstable') },
  fleet: {
    settings: ['vessels', 'patches', 'contrast', 'leaveAt'],
    run: (settings, random) => ({
      catches: fleetCatches(settings, random, settings.noise),
      efforts: indices(settings.periods).map(() => 1),
    }),
  },
  'two-bin-offshore': twoBins({ q: 0.05 }),
  'two-bin-inshore': twoBins({ q: 0.05, mortality: 0.01, inRate: 0.012, inDuration: 30, outStart: 20 }),
} satisfies Record<string, Scenario>

export type ScenarioId = keyof typeof SCENARIOS
export const SCENARIO_IDS = Object.keys(SCENARIOS) as ScenarioId[]
export const scenarioOf = (id: ScenarioId): Scenario => SCENARIOS[id]
export const settingsFor = (id: ScenarioId, changes: Partial<ScenarioSettings> = {}): ScenarioSettings =>
  settingsSchema.parse({ ...scenarioOf(id).defaults, ...changes })
