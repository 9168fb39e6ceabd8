import * as z from 'zod'
import { matchSchema, spellingSchema, type ColumnMatch, type Spelling } from '../../table/edits'

export const CHANGED_ACTIONS = ['replace', 'keep', 'add'] as const
export type ChangedAction = (typeof CHANGED_ACTIONS)[number]

/** What the user has decided about a file that is to be merged. Whatever is left out is proposed, or asked. */
export const mergeChoicesSchema = z.object({
  columns: z.array(matchSchema).default([]),
  /** A name that is given itself as its spelling is a new one. */
  names: z.array(spellingSchema).default([]),
  /** The dataset's columns that together say which row is which. */
  key: z.array(z.string()).nullable().default(null),
  /** What becomes of a row that has an old row's key and other cells. */
  changed: z.enum(CHANGED_ACTIONS).nullable().default(null),
  /** Rows of the file, counted from 0, that are left out though the changed rows are taken. */
  leftOut: z.array(z.number().int()).default([]),
  takeSame: z.boolean().default(false),
  takeOutdated: z.boolean().default(false),
})

export type MergeChoices = z.infer<typeof mergeChoicesSchema>

/** A column of the dataset takes only one of the file's, so an earlier choice of the same one lapses. */
export const withMatch = ({ columns }: MergeChoices, match: ColumnMatch): Partial<MergeChoices> => ({
  columns: [...columns.filter(({ from, to }) => from !== match.from && (to === null || to !== match.to)), match],
})

export const withName = ({ names }: MergeChoices, name: Spelling): Partial<MergeChoices> => ({
  names: [...names, name],
})
