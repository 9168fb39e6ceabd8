import { createHash } from 'node:crypto'
import type { Bilingual, Dataset } from '#shared/project/items'
import type { Imported } from '#shared/reading/shaping/import-types'
import type { Source } from '#shared/table/source'
import type { Message } from '#shared/words/message'
import { translator } from '#shared/words/translator'

export const bilingual = (note: Message): Bilingual => ({
  en: translator('en').say(note),
  fr: translator('fr').say(note),
})

export const sourceOf = (file: string, bytes: Uint8Array, { sheet }: Imported): Source => ({
  file,
  sheet,
  sha256: createHash('sha256').update(bytes).digest('hex'),
})

/** What a project records of where a table came from. */
export const datasetOf = (file: string, bytes: Uint8Array, imported: Imported): Omit<Dataset, 'block'> => ({
  source: sourceOf(file, bytes, imported),
  simulated: false,
  credit: null,
  steps: imported.steps,
  notes: imported.warnings.map(bilingual),
})
