import * as z from 'zod'

const optional = (low: number, high: number): z.ZodDefault<z.ZodNullable<z.ZodNumber>> =>
  z.number().min(low).max(high).nullable().default(null)

/** Reference points and conversions that only the user can supply. Amounts are in the analysis' own unit. */
export const adviceSchema = z.object({
  targetRate: optional(0.001, 0.999),
  escapement: optional(1e-9, 1e15),
  lastQuota: optional(1e-9, 1e15),
  catchOptions: z.array(z.number().min(0).max(1e15)).max(30).default([]),
  /** The part of each season that mean CPUE covers, by period number, or by position where periods have none. */
  indexFrom: optional(0, 1e6),
  indexTo: optional(0, 1e6),
  /** The wanted distance between the limits, as a share of the estimate. */
  widthGoal: optional(0.01, 10),
  /** Square nautical miles, and nautical miles. */
  area: optional(1e-9, 1e9),
  contour: optional(1e-9, 1e9),
  /** The share of the whole catch that the assessed species make up. */
  catchShare: optional(0.001, 1),
  /** Kilograms. */
  meanWeight: optional(1e-9, 1e6),
})

export type AdviceSettings = z.infer<typeof adviceSchema>

/** Calculations that need no catch series: potential yield, mortality, and the plan of an experiment. */
export const worksheetSchema = z.object({
  biomass: optional(1e-9, 1e15),
  /** The analysis whose estimate is the biomass, in place of a typed one. */
  biomassFrom: z.string().nullable().default(null),
  naturalMortality: optional(0, 50),
  totalMortality: optional(0, 50),
  annualCatch: optional(0, 1e15),
  /** Catch rates of one cohort or closed stock, at times in any one unit. */
  rates: z
    .array(z.object({ time: z.number().min(-1e9).max(1e9), cpue: z.number().min(0).max(1e15) }))
    .max(1000)
    .default([]),
  /** Natural mortality in the time unit of the rates. */
  ratesMortality: optional(0, 50),
  planStock: optional(10, 1e12),
  planQ: optional(1e-12, 10),
  planNoise: z.number().min(0).max(2).default(0.15),
  planWidth: z.number().min(0.01).max(10).default(0.5),
})

export type Worksheet = z.infer<typeof worksheetSchema>
