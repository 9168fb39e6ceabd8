// All that `import … from 'fishdown'` gives. It is shipped as it stands, so it imports nothing.

/** One stock's season, a value for each period or pass. Null is a missing value, which is never zero. */
export interface Catches {
  catch: ArrayLike<number | null>
  /** Left out, effort is equal in every period. */
  effort?: ArrayLike<number | null>
  /** The catch is a weight, even if it is in whole numbers. */
  weighed?: boolean
}

/** A period's number, counted from 1. */
export type PeriodNumber = number | string

/** The command line's options of the same names, with its defaults. */
export interface FitOptions {
  method?: string
  cumulative?: 'mid' | 'start'
  level?: number
  interval?: 'default' | 'robust' | 'wald'
  from?: PeriodNumber
  to?: PeriodNumber
  exclude?: readonly PeriodNumber[]
  mortality?: number | 'fit'
  mortalityRange?: readonly number[]
  pulses?: readonly PeriodNumber[]
  exits?: readonly PeriodNumber[]
  exponents?: string
  errors?: 'lognormal' | 'normal' | 'poisson' | 'negbin'
  prior?: number
  priorCv?: number
  priorShare?: number
  priorShareCv?: number
  otisK?: number
  bootstrap?: number
  seed?: number
}

/** `estimate` is null where there is none, and `upper` where there is no upper limit. */
export interface Interval {
  estimate: number | null
  lower: number
  upper: number | null
}

export type Grade = 'acceptable' | 'marginal' | 'unacceptable'

export interface Estimate<Finding = { code: string; grade: Grade }> {
  method: string
  status: 'ok' | 'no-estimate'
  n0: Interval & { se: number | null }
  q: { estimate: number | null; se: number | null }
  r2: number | null
  level: number
  interval: string
  totalCatch: number
  earlierCatch: number
  meanCpue: number | null
  exploitationRate: number | null
  exploitation: Interval
  remaining: Interval
  available: Interval
  account: Record<'opening' | 'arrivals' | 'deaths' | 'left' | 'available', Interval> & { caught: number }
  periods: {
    label: string
    catch: number | null
    effort: number | null
    cpue: number | null
    cumulativeCatch: number
    used: boolean
    stock: number | null
  }[]
  verdict: { grade: Grade; findings: Finding[] }
  bootstrap?: { lower: number | null; upper: number | null } | null
}

export interface Assessment extends Estimate<{ code: string; grade: Grade; message: string }> {
  /** Why there is no estimate. */
  reason?: string
  /** The stock if each assumption in turn had failed, and the range of them all. Null where the season is too thin. */
  stress: Record<string, Interval & { contradicted: boolean }> | null
  stressRange: Omit<Interval, 'estimate'> | null
}

export interface Wording {
  lang?: 'en' | 'fr'
}

export interface AdviceOptions {
  targetRate?: number
  /** An amount to leave, or a share of the stock. */
  escapement?: number | { share: number }
  risk?: number
  plannedEffort?: number
  catchOptions?: readonly number[]
}

export interface CatchAdvice {
  /** Null where no catch is advised, and `withheld` then says why. */
  advised: { quota: number; basis: string; share: number | null } | null
  withheld: string | null
  status: 'within' | 'close' | 'over' | 'unknown'
  /** How many further periods stay within the risk. */
  safePeriods: number | null
  risk: number
  exploitation: Interval
  remaining: Interval
  catchOptions: { catch: number; rate: Interval; chance: number | null; chanceBelow: number | null }[]
  result: Omit<Assessment, 'stress' | 'stressRange'>
}

export interface SimulationOptions {
  seed?: number
  stock?: number
  q?: number
  periods?: number
  noise?: number
  /** The scenario's own settings, such as `hyperstability`. */
  [setting: string]: number | string | undefined
}

export interface Simulation extends Catches {
  scenario: string
  seed: number
  simulated: true
  catch: number[]
  effort: number[]
}

/** The stock, its limits and its grade. Findings have codes and no words. */
export function estimate(season: Catches, options?: FitOptions): Estimate

/** The same, with the findings in words and the stress test. */
export function assess(season: Catches, options?: FitOptions & Wording): Assessment

/** The catch that a target rate or a threshold allows. Its limits are robust unless the options say otherwise. */
export function advise(season: Catches, options?: FitOptions & AdviceOptions & Wording): CatchAdvice

/** A season with a known stock, which the other three can take. */
export function simulate(scenario: string, options?: SimulationOptions): Simulation
