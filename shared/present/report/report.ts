import type { Fishery } from '../../jobs/advice/fishery'
import type { Biomass } from '../../jobs/advice/worksheet'
import type { Worksheet } from '../../jobs/advice/worksheet-settings'
import type { Grounds } from '../../jobs/map/grounds'
import { Outcome } from '../../jobs/outcome'
import type { Result } from '../../models/fitting/result'
import type { EditChange } from '../../project/history'
import type { Analysis, Dataset } from '../../project/items'
import type { ReportSettings } from '../../project/report-settings'
import type { Stocks } from '../../reading/series/series'
import type { Language } from '../../words/message'
import type { Block, TableBlock } from '../blocks/blocks'
import type { Words } from '../blocks/words'

export const REPORT_FORMATS = ['pdf', 'docx', 'xlsx', 'html'] as const
export type ReportFormat = (typeof REPORT_FORMATS)[number]

/** What makes a report repeatable. */
export interface Provenance {
  dataset: Omit<Dataset, 'block'>
  name: string
  edits: { at: string; reason: string; change: EditChange }[]
  /** The last date in the data. */
  through: string | null
  command: string
  version: string
  today: string
}

export interface ReportInput {
  stocks: Stocks
  analysis: Analysis
  settings: ReportSettings
  provenance: Provenance
  grounds: Grounds | null
  worksheet: { sheet: Worksheet; biomass: Biomass | null } | null
}

/** The input, with what every section needs worked out once. */
export interface FittedInput extends ReportInput {
  words: Words
  outcome: Outcome
  results: Result[]
}

/** The same for a fishery. */
export interface ReportContext extends FittedInput {
  /** The index of the group that the report features, or −1 where it sums up many. */
  featured: number
  fishery: Fishery
}

export interface Report {
  title: string
  language: Language
  paper: ReportSettings['paper']
  footer: string
  /** Page one ends at the first page break. */
  blocks: Block[]
  /** Every group's numbers, for the workbook. */
  results: TableBlock
  series: TableBlock
  /** Further sheets, each named by its caption. */
  sheets?: TableBlock[]
}
