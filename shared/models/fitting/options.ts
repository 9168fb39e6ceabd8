import * as z from 'zod'
import { optionalNumber } from '../../words/setting'

const period = z.string().nullable().default(null)

export const MOST_PULSES = 40

const isExponents = (text: string): boolean => {
  const values = text.split(',').map(Number)
  return values.length % 2 === 0 && values.every((value) => value >= 0.01 && value <= 10)
}

/** How a series is fitted. The words and controls stand apart, in option-settings.ts, so that a fit does not load them. */
export const optionsSchema = z.object({
  method: z.string().default('leslie'),
  from: period,
  to: period,
  windows: z.array(z.object({ group: z.string(), from: period, to: period })).default([]),
  exclusions: z.array(z.object({ group: period, period: z.string(), reason: z.string().default('') })).default([]),
  cumulative: z.enum(['mid', 'start']).default('mid'),
  mortality: z.union([z.number().min(0).max(2), z.literal('fit')]).default(0),
  mortalityRange: z.array(z.number().min(0).max(2)).max(2).default([]),
  pulses: z.array(z.string()).max(MOST_PULSES).default([]),
  /** The pulses that were put in because the catch rate suggested them, until the user says that they are real. */
  guessedPulses: z.array(z.string()).max(MOST_PULSES).default([]),
  /** Other sets of pulses that a search found, each with `+` between its periods, or `none`. */
  rivalPulses: z.array(z.string()).max(8).default([]),
  exits: z.array(z.string()).max(MOST_PULSES).default([]),
  /** `1`, `fit`, or fixed pairs such as `1,0.85`: one for all fleets, or one for each. */
  exponents: z.union([z.enum(['1', 'fit']), z.string().refine(isExponents)]).default('1'),
  errors: z.enum(['lognormal', 'normal', 'poisson', 'negbin']).default('lognormal'),
  prior: optionalNumber(1e-9, 1e15),
  priorCv: optionalNumber(0.01, 3),
  priorShare: optionalNumber(0.001, 1),
  priorShareCv: optionalNumber(0, 3),
  /** The key or name of the group that `prior` applies to. A survey covers only one area in one season. */
  priorGroup: period,
  priorSeasons: z.boolean().default(false),
  pBy: z.array(z.string()).max(8).default([]),
  laterPasses: z.boolean().default(false),
  otisK: z.number().int().min(1).max(28).nullable().default(null),
  level: z.number().min(0.001).max(0.99999).default(0.95),
  interval: z.enum(['robust', 'default', 'wald']).default('default'),
  tagsReleased: z.number().int().min(1).max(1e6).nullable().default(null),
  bootstrap: z.number().int().min(0).max(1e6).default(0),
  seed: z
    .number()
    .int()
    .min(0)
    .max(2 ** 32 - 1)
    .default(1),
})

export type Options = z.infer<typeof optionsSchema>

/** Where a new analysis differs from the defaults, which are those of saved analyses and of plain `fishdown fit`. */
export const NEW_OPTIONS = { interval: 'robust' } satisfies Partial<Options>
