import * as z from 'zod'
import { adviceSchema } from '../jobs/advice/settings'
import { worksheetSchema } from '../jobs/advice/worksheet-settings'
import { checklistSchema } from '../jobs/trust/checklist'
import { optionsSchema } from '../models/fitting/options'
import { stressSizesSchema } from '../models/simulation/stress-cases'
import { LINKS, recipeSchema } from '../reading/recipe/recipe'
import { sourceSchema } from '../table/source'
import { stepSchema } from '../table/steps'
import { reportSchema } from './report-settings'

/** Words kept in both languages rather than as a message key, which a later release might not have. */
const bilingual = z.object({ en: z.string(), fr: z.string() })
export type Bilingual = z.infer<typeof bilingual>

export const datasetSchema = z.object({
  /** The stored table that the dataset started as. Its edits are in the history. */
  block: z.string(),
  source: sourceSchema.nullable().default(null),
  simulated: z.boolean().default(false),
  credit: bilingual.nullable().default(null),
  /** The steps that made the table of its file. */
  steps: z.array(stepSchema).default([]),
  /** What the importer guessed or left out. */
  notes: z.array(bilingual).default([]),
})

export const analysisSchema = z.object({
  dataset: z.string(),
  recipe: recipeSchema.prefault({}),
  options: optionsSchema.prefault({}),
  checklist: checklistSchema.default({}),
  stress: stressSizesSchema.prefault({}),
  advice: adviceSchema.prefault({}),
})

const named = { id: z.string().min(1).max(100), name: z.string().trim().min(1).max(300) }

export const itemSchema = z.discriminatedUnion('kind', [
  z.object({ ...named, kind: z.literal('dataset'), body: datasetSchema }),
  z.object({ ...named, kind: z.literal('analysis'), body: analysisSchema }),
  z.object({ ...named, kind: z.literal('report'), body: reportSchema }),
  z.object({ ...named, kind: z.literal('worksheet'), body: worksheetSchema }),
])

export type Dataset = z.infer<typeof datasetSchema>
export type Analysis = z.infer<typeof analysisSchema>
export type Item = z.infer<typeof itemSchema>
export type ItemKind = Item['kind']
export type ItemOf<Kind extends ItemKind> = Extract<Item, { kind: Kind }>

/** A copy of an item with the id of each item that it needs passed through a function. */
export function mapReferences(item: Item, map: (id: string) => string): Item {
  switch (item.kind) {
    case 'dataset':
      return item
    case 'analysis': {
      const recipe = { ...item.body.recipe }
      for (const key of LINKS)
        if (recipe[key]) Object.assign(recipe, { [key]: { ...recipe[key], dataset: map(recipe[key].dataset) } })
      return { ...item, body: { ...item.body, dataset: map(item.body.dataset), recipe } }
    }
    case 'report':
      return {
        ...item,
        body: {
          ...item.body,
          analysis: map(item.body.analysis),
          worksheet: item.body.worksheet && map(item.body.worksheet),
        },
      }
    case 'worksheet':
      return { ...item, body: { ...item.body, biomassFrom: item.body.biomassFrom && map(item.body.biomassFrom) } }
  }
}

export function referencesOf(item: Item): string[] {
  const ids: string[] = []
  mapReferences(item, (id) => (ids.push(id), id))
  return ids
}

/** These items with all that they need, or with all that needs them. */
export function closureOf(items: readonly Item[], ids: readonly string[], way: 'needs' | 'neededBy'): Item[] {
  const found = new Set(ids)
  for (const id of found) {
    for (const item of items) {
      if (way === 'needs' && item.id === id) referencesOf(item).forEach((other) => found.add(other))
      if (way === 'neededBy' && referencesOf(item).includes(id)) found.add(item.id)
    }
  }
  return items.filter((item) => found.has(item.id))
}
