import { studentMultiplier } from '../../maths/distributions'
import { fitLine, slopeError } from '../../maths/fit-line'
import { mapInterval, type Interval } from '../../maths/interval'
import type { Progress } from '../../maths/progress'
import type { Grade } from '../../reading/finding'
import type { StockUnit } from '../../table/units'
import { planExperiment, type Plan } from './planning'
import type { Worksheet } from './worksheet-settings'

/** The classical share of natural production that can be taken, and the course notes' more cautious one. */
export const YIELD_SHARES = [0.5, 0.3]

export interface Biomass extends Interval {
  /** The mean through the season, which the formulas for a fished stock take. A typed biomass is its own mean. */
  mean: Interval
  /** The group that it is of, where the analysis has several. */
  group?: string
  unit: StockUnit
  /** Null for a typed biomass, which has no limits. */
  grade: Grade | null
}

export interface MortalityPair {
  from: Worksheet['rates'][number]
  to: Worksheet['rates'][number]
  /** Null where a rate is zero or no time passed; negative where the rate rose. */
  z: number | null
  trouble: 'zero' | 'rising' | 'noTime' | null
}

export interface WorksheetResult {
  biomass: Biomass | null
  /** For each form that has its inputs, the yield at each of `YIELD_SHARES`. */
  yields: { form: 'unfished' | 'total' | 'catch'; amounts: Interval[] }[]
  pairs: MortalityPair[]
  series: {
    z: number
    lower: number | null
    upper: number | null
    zeros: number
    survival: number | null
    fishing: number | null
  } | null
  plans: Plan[]
}

/**
 * Potential yield, from the starting biomass B₀ or the mean biomass B̄, the mortalities M and Z, and the catch Y.
 *
 *     unfished: a·M·B₀        fished: a·Z·B̄  or  a·(Y + M·B̄)
 */
function yieldsOf(
  biomass: Biomass,
  { naturalMortality, totalMortality, annualCatch }: Worksheet,
): WorksheetResult['yields'] {
  const form = (
    name: WorksheetResult['yields'][number]['form'],
    mortality: number | null,
    caught: number | null,
  ): WorksheetResult['yields'] =>
    mortality === null || caught === null
      ? []
      : [
          {
            form: name,
            amounts: YIELD_SHARES.map((share) =>
              mapInterval(
                name === 'unfished' ? biomass : biomass.mean,
                (stock) => share * (caught + mortality * stock),
              ),
            ),
          },
        ]
  return [
    ...form('unfished', naturalMortality, 0),
    ...form('total', totalMortality, 0),
    ...form('catch', naturalMortality, annualCatch),
  ]
}

/** Z = ln(u₁/u₂)/(t₂ − t₁) for each two successive rates. */
function mortalityPairs(rates: Worksheet['rates']): MortalityPair[] {
  const ordered = rates.toSorted((a, b) => a.time - b.time)
  return ordered.slice(1).map((to, index) => {
    const from = ordered[index]
    if (from.cpue === 0 || to.cpue === 0) return { from, to, z: null, trouble: 'zero' }
    const z = (Math.log(from.cpue) - Math.log(to.cpue)) / (to.time - from.time)
    return Number.isFinite(z)
      ? { from, to, z, trouble: z < 0 ? 'rising' : null }
      : { from, to, z: null, trouble: 'noTime' }
  })
}

/** Z as the slope of log catch rate on time, which lets the noise of single pairs cancel. */
function seriesMortality({ rates, ratesMortality }: Worksheet): WorksheetResult['series'] {
  const positive = rates.filter(({ cpue }) => cpue > 0)
  const line = fitLine(
    positive.map(({ time }) => time),
    positive.map(({ cpue }) => Math.log(cpue)),
  )
  if (!(line.spreadX > 0)) return null
  const z = -line.slope
  const halfWidth = line.degrees > 0 ? studentMultiplier(0.95, line.degrees) * slopeError(line) : null
  return {
    z,
    lower: halfWidth === null ? null : z - halfWidth,
    upper: halfWidth === null ? null : z + halfWidth,
    zeros: rates.length - positive.length,
    survival: z >= 0 ? Math.exp(-z) : null,
    fishing: ratesMortality !== null && z >= ratesMortality ? z - ratesMortality : null,
  }
}

export function workOut(sheet: Worksheet, estimated: Biomass | null, progress?: Progress): WorksheetResult {
  const typed = sheet.biomass === null ? null : { estimate: sheet.biomass, lower: sheet.biomass, upper: sheet.biomass }
  const biomass: Biomass | null = estimated ?? (typed && { ...typed, mean: typed, unit: 'unknown', grade: null })
  return {
    biomass,
    yields: biomass ? yieldsOf(biomass, sheet) : [],
    pairs: mortalityPairs(sheet.rates),
    series: seriesMortality(sheet),
    plans:
      sheet.planStock !== null && sheet.planQ !== null
        ? planExperiment(sheet.planStock, sheet.planQ, sheet.planNoise, sheet.planWidth, progress)
        : [],
  }
}
