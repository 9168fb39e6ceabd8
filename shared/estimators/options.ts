import * as z from 'zod'

const label = z.string().nullable().default(null)

/** How a series is fitted. Periods are named by label or number. */
export const optionsSchema = z.object({
  method: z.string().default('leslie'),
  from: label,
  to: label,
  /** Windows of single groups, by group key, which take the place of `from` and `to`. */
  windows: z.array(z.object({ group: z.string(), from: label, to: label })).default([]),
  /** A null group means every group. */
  exclusions: z.array(z.object({ group: label, period: z.string(), reason: z.string().default('') })).default([]),
  cumulative: z.enum(['mid', 'start']).default('mid'),
  interval: z.enum(['default', 'wald']).default('default'),
  level: z.number().min(0.001).max(0.99999).default(0.95),
  mortality: z.union([z.number().min(0).max(2), z.literal('fit')]).default(0),
  pulses: z.array(z.string()).max(12).default([]),
  exponents: z.enum(['1', 'fit']).default('1'),
  errors: z.enum(['lognormal', 'normal']).default('lognormal'),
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

export const windowOf = (options: Options, group: string): Pick<Options, 'from' | 'to'> =>
  options.windows.find((window) => window.group === group) ?? options
