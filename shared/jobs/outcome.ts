import type { Progress } from '../maths/progress'
import { assess, ownLimits, plainOptions, prepareSeason } from '../models/assessment/assess'
import { assessGroups } from '../models/assessment/assess-groups'
import {
  compareEfforts,
  compareMethods,
  compareSpecies,
  fitDetails,
  type NamedResult,
  type SpeciesTable,
} from '../models/assessment/details'
import { assessModels, findPulses } from '../models/assessment/find-pulses'
import { fleetEffect, type FleetEffect } from '../models/assessment/fleet-effect'
import { lapsedChoices, unusedOptions, type IdleChoice } from '../models/assessment/idle-choices'
import { startCaching } from '../models/assessment/kept'
import { groundShift, type GroundShift } from '../models/checks/ground-shift'
import type { FitDetails } from '../models/fitting/fit-details'
import type { Options } from '../models/fitting/options'
import { isTrusted, type Result } from '../models/fitting/result'
import type { StressSizes } from '../models/simulation/stress-cases'
import { seasonsOf } from '../reading/series/areas'
import type { Series, Stocks } from '../reading/series/series'
import { advise, type Advice } from './advice/advise'
import { fisheryOf, type AreaOutcome, type Fishery } from './advice/fishery'
import { seasonRows, type SeasonRow } from './advice/seasons'
import type { AdviceSettings } from './advice/settings'
import { stressedAdvice, stressedFishery, type StressedAdvice, type StressedFishery } from './advice/stressed-advice'
import { captureModels, type CaptureModels } from './survey/capture-models'
import { samplesOf, type Sampled } from './survey/totals'
import { evidenceFor, type Evidence } from './trust/evidence'
import { stressTest, type Stress } from './trust/stress'

/** The settings of an analysis that bear on its numbers, once its rows are series. */
export interface Choices {
  options: Options
  advice: AdviceSettings
  stress: StressSizes
}

/**
 * All that is worked out for one revision of an analysis. Each part is made when it is first asked for, and no group is
 * fitted twice under the same options. Screens, the terminal and reports take their numbers from here, and only word them.
 */
export class Outcome {
  private readonly parts = new Map<string, unknown>()

  /** `before` is the stocks as they were before an edit. A group that the edit did not change keeps its fits. */
  constructor(
    readonly stocks: Stocks,
    readonly choices: Choices,
    private readonly progress?: Progress,
    before?: Stocks,
  ) {
    startCaching(stocks.groups, before?.groups)
  }

  private part<Value>(name: string, series: Series | null, workOut: (options: Options) => Value): Value {
    const key = `${name} ${series?.key}`
    if (!this.parts.has(key)) this.parts.set(key, workOut(this.choices.options))
    return this.parts.get(key) as Value
  }

  /** One group's fit and verdict, without the bootstrap or tags. */
  result(series: Series): Result {
    return assess(series, plainOptions(this.choices.options))
  }

  /** Every group's result, with its remedies tried. `withExtras` adds the bootstrap and the tag estimates. */
  results(withExtras = false): Result[] {
    return this.part(`results ${withExtras}`, null, (options) =>
      assessGroups(this.stocks, withExtras ? options : plainOptions(options), this.progress),
    )
  }

  bootstrapped(series: Series): Result {
    return assess(series, this.choices.options, { progress: this.progress })
  }

  details(series: Series): FitDetails {
    return this.part('details', series, (options) =>
      fitDetails(series, options, assess(series, plainOptions(ownLimits(options)))),
    )
  }

  evidence(series: Series): Evidence {
    return this.part('evidence', series, (options) => evidenceFor(series, options))
  }

  stress(series: Series): Stress | null {
    return stressTest(series, this.choices.options, this.choices.stress)
  }

  groundShift(series: Series): GroundShift | null {
    return groundShift(prepareSeason(series, this.choices.options).season.periods)
  }

  byMethod(series: Series): Result[] {
    return compareMethods(this.stocks, series, this.choices.options)
  }

  bySpecies(series: Series): SpeciesTable | null {
    return this.part('species', series, (options) => compareSpecies(this.stocks, series, options))
  }

  byEffort(series: Series): NamedResult[] {
    return this.part('efforts', series, (options) => compareEfforts(this.stocks, series, options))
  }

  fleetEffect(series: Series): FleetEffect | null {
    return this.part('fleet', series, (options) => fleetEffect(series, options))
  }

  /** The sets of pulses that would fit a season, each with its result. */
  pulseModels(series: Series): ReturnType<typeof assessModels> {
    return this.part('pulses', series, (options) => {
      const models = findPulses(series, options, (done) => this.progress?.(done / 2))
      return assessModels(series, options, models, (done) => this.progress?.(0.5 + done / 2))
    })
  }

  /** The seasons of a group's area, oldest first. */
  seasons(series: Series): SeasonRow[] {
    return this.part('seasons', series, (options) => seasonRows(this.stocks, series, options, this.choices.advice))
  }

  advice(series: Series): Advice {
    return this.part('advice', series, (options) =>
      advise(this.stocks, series, options, this.choices.advice, this.progress),
    )
  }

  /** A season's advice if an assumption had failed. Passes have no stress test. */
  stressedAdvice(series: Series, advice = this.advice(series)): StressedAdvice | null {
    return isTrusted(advice.result) ? stressedAdvice(this.stress(series), advice) : null
  }

  /** The advice on every area's latest season or, if `only` is given, on that group alone. */
  fishery(only: Series | null = null): Fishery {
    return this.part('fishery', only, (options) =>
      fisheryOf(this.stocks, options, this.choices.advice, only, this.progress),
    )
  }

  /** The advice on the whole fishery that a group belongs to. An earlier season is advised on alone. */
  fisheryAround(series: Series): Fishery {
    return this.fishery((seasonsOf(this.stocks, series).at(-1) ?? series) === series ? null : series)
  }

  stressedFishery(fishery: Fishery): StressedFishery | null {
    const stressedOf = ({ series, advice }: AreaOutcome): StressedAdvice | null => this.stressedAdvice(series, advice)
    return this.stocks.arePasses ? null : stressedFishery(fishery, this.stocks.units, stressedOf)
  }

  samples(): Sampled[] {
    return this.part('samples', null, () => samplesOf(this.results(), this.stocks.shape))
  }

  captureModels(): CaptureModels | null {
    return this.part('capture', null, (options) => captureModels(this.stocks, options))
  }

  /** Settings that do nothing, or not what was probably meant. */
  idleChoices(): IdleChoice[] {
    return this.part('idle', null, (options) => [...lapsedChoices(this.stocks, options), ...unusedOptions(options)])
  }
}
