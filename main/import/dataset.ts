import { createHash } from 'node:crypto'
import type { Imported } from '#shared/commands/import-types'
import type { Message } from '#shared/messages/message'
import { translator } from '#shared/messages/translator'
import type { Bilingual, Dataset } from '#shared/project/items'
import type { Source } from '#shared/table/source'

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
