import type { Progress } from '../../maths/progress'
import type { Random } from '../../maths/random'
import type { Period, Stocks } from '../../reading/series/series'
import type { MessageKey } from '../../words/message'
import type { Check } from '../checks/check'
import type { Course, Courses } from '../fitting/course'
import type { Fit, Objection } from '../fitting/fit'
import type { FitDetails } from '../fitting/fit-details'
import type { Options } from '../fitting/options'
import type { Result } from '../fitting/result'
import type { Season } from '../season/season'

/** Fits the same season again with some options changed. */
export type Refit = (change: Partial<Options>, pointOnly?: boolean) => Fit

/** New catches, and where there are several fleets, each one's part of them. */
export type Redrawn = number[] & { byFleet?: Period['byFleet'][] }

/** One set of pulses that a search found. `behind` is its score less the best one's. */
export interface PulseModel {
  pulses: string[]
  aic: number
  behind: number
}

/** How a method's stock moves through time. */
export interface StockModel {
  /** Only fishing changes the stock. */
  closed: boolean
  courses: (fit: Fit, season: Season) => Courses
  /** The expected catch of a further period, from the stock at its start. */
  nextCatch: (course: Course, stock: number, effort: number) => number
}

/** A method, with all that the rest of Fishdown needs of it. Other code should read these fields, not test `id`. */
export interface Estimator {
  id: string
  name: MessageKey
  /** One line on when to use it. */
  use: MessageKey
  /** The method in words, for a report. */
  description: MessageKey
  references: MessageKey

  // What it takes.
  /** The options of the `method` and `prior` panels that it reads. */
  options: readonly (keyof Options)[]
  /** A column that it cannot do without. */
  needs?: 'dominant'
  fewestPeriods: number
  /** A lone series shorter than this is bad input, rather than a group with no estimate. */
  shortestSeries: number
  /** It treats periods as removal passes. A pass with a catch but no effort is given the mean effort of the others. */
  ofPasses?: boolean
  /** It learns from a survey's other samples, so it has an estimate even where nothing was caught. */
  borrows?: boolean
  /** It takes the effort of every period as equal, so it is not offered where effort differs. */
  equalEffort?: boolean
  /** It fits each fleet apart. Other methods add their efforts. */
  takesFleets?: boolean
  /** It needs evenly spaced periods, so those that were not fished are filled in. */
  evenTime?: boolean
  /** The kind of data for which it is on the short list of methods offered first. */
  usualFor?: 'fishery' | 'survey'
  /** Whether it belongs in a comparison of methods on such data. */
  suits: (stocks: Pick<Stocks, 'arePasses' | 'hasEffort'>) => boolean
  /** Why it cannot be used on this season, if it cannot. */
  objection?: (season: Season, options: Options) => Objection | null

  // How it fits.
  /** `pointOnly` lets a method skip its limits, as in a bootstrap replicate. */
  fit: (season: Season, options: Options, pointOnly?: boolean) => Fit
  /** A fit is slow, so fewer refits are made for a plot. */
  slow?: boolean
  /** The method to use in its place when a period must be left out, if this one cannot skip a period. */
  standIn?: Estimator
  /** Makes a source of new catches under the fitted model, for the bootstrap. */
  redraw: (season: Season, fit: Fit, options: Options) => (random: Random) => Redrawn
  stock: StockModel
  /** The catch rate is q times the stock, so each period's rate gives a stock of its own. */
  proportional: boolean

  // How it is judged.
  checks: readonly Check[]
  /** Further periods in which animals seem to have arrived, for a method that can take them. */
  suggestPulses?: (season: Season, options: Options) => string[]
  /** The best few sets of pulses, best first. */
  searchPulses?: (season: Season, options: Options, progress?: Progress) => PulseModel[]

  // What it gives beyond the fit.
  /** The numbers behind its side plots. */
  details: (result: Result, refit: Refit, season: Season, options: Options) => FitDetails
  /** JSON fields beyond those of every method. */
  fields?: (result: Result) => object
}
