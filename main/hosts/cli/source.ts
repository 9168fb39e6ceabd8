import type { FoundModel } from '#shared/models/assessment/find-pulses'
import type { Analysis, ItemOf } from '#shared/project/items'
import type { ImportOptions } from '#shared/reading/shaping/import-types'
import type { Message } from '#shared/words/message'
import { Project } from '../../store/project'

/** A file or a project, with the analysis that the flags make of it. */
export interface Source {
  /** What `--find-pulses` found. */
  found?: FoundModel[]
  path: string
  project: Project
  analysis: Analysis
  /** The saved analysis that it starts from, where FILE is a project. */
  saved: ItemOf<'analysis'> | null
  warnings: Message[]
  /** What the flags or a saved reading say of how to read the file. */
  fileOptions: ImportOptions
}
