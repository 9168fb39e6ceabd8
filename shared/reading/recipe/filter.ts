import * as z from 'zod'

export const COMPARISONS = ['>=', '>', '<=', '<'] as const
export type Comparison = (typeof COMPARISONS)[number]

export const COMPARISON_SIGNS: Record<Comparison, string> = { '>=': '≥', '>': '>', '<=': '≤', '<': '<' }

/** A filter matches the rows that hold one of its values or, with `compare`, those that lie that way of its one value. */
export const filterSchema = z.object({
  column: z.string(),
  values: z.array(z.string()),
  keep: z.boolean(),
  compare: z.enum(COMPARISONS).optional(),
})

export type Filter = z.infer<typeof filterSchema>
