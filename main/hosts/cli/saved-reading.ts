// A reading in a file of its own, which `fishdown read --save` writes and `--reading` replays on another table.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import * as z from 'zod'
import { recipeSchema } from '#shared/reading/recipe/recipe'
import { importOptionsSchema } from '#shared/reading/shaping/import-types'
import { Refusal } from '#shared/words/message'
import { ifPossible } from '../../store/disk'
import { onFile } from '../../store/file-trouble'

const savedReadingSchema = z.object({ reading: z.literal(1), file: importOptionsSchema, recipe: recipeSchema })
export type SavedReading = z.infer<typeof savedReadingSchema>

export function loadReading(path: string): SavedReading {
  const text = onFile(path, () => readFileSync(path, 'utf8'))
  const { data } = savedReadingSchema.safeParse(ifPossible((): unknown => JSON.parse(text)))
  if (!data) throw new Refusal('usage.notReading', { file: basename(path) })
  return data
}
