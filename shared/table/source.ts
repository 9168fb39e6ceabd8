import * as z from 'zod'

/** The file that a table was read from. */
export const sourceSchema = z.object({
  file: z.string(),
  sha256: z.string(),
  sheet: z.string().nullable().default(null),
})

export type Source = z.infer<typeof sourceSchema>
