import * as z from 'zod'
import { worksheetSchema } from '../../jobs/advice/worksheet-settings'
import type { Grounds } from '../../jobs/map/grounds'
import type { Glimpse, OpenQuestion, Yield } from '../../jobs/reading-yield'
import type { Performance } from '../../jobs/trust/performance'
import type { QualityIssue } from '../../jobs/trust/row-quality'
import type { MethodChoice } from '../../models/assessment/choose-method'
import type { IdleChoice } from '../../models/assessment/idle-choices'
import type { FitDetails } from '../../models/fitting/fit-details'
import type { Options } from '../../models/fitting/options'
import type { Result } from '../../models/fitting/result'
import { settingsSchema } from '../../models/simulation/scenario-settings'
import { SCENARIO_IDS } from '../../models/simulation/scenarios'
import type { Block, TableCell } from '../../present/blocks/blocks'
import type { Chart } from '../../present/charts/chart'
import { REPORT_FORMATS } from '../../present/report/report'
import { VIEW_NAMES } from '../../present/views/analysis-views'
import type { SpeciesLengths } from '../../present/views/survey/lengths-view'
import { EXAMPLE_IDS } from '../../project/examples/examples'
import { analysisSchema, itemSchema, type Item } from '../../project/items'
import { mergeChoicesSchema } from '../../project/merge/choices'
import type { MergePreview } from '../../project/merge/plan-merge'
import { reportSchema } from '../../project/report-settings'
import type { Finding } from '../../reading/finding'
import { recipeSchema, type Recipe } from '../../reading/recipe/recipe'
import type { Job } from '../../reading/series/job'
import type { Series, Stocks } from '../../reading/series/series'
import { importOptionsSchema, type Imported, type Question } from '../../reading/shaping/import-types'
import { editSchema, headSchema } from '../../table/edits'
import { DATE_ORDERS } from '../../table/parse-date'
import type { ColumnHead } from '../../table/table'
import { LANGUAGES, type Message } from '../../words/message'
import { appSettingsSchema, type AppSettings } from './settings'

export interface ProjectState {
  name: string
  path: string
  items: Item[]
  /** Each dataset's shape. `revision` changes with every edit. */
  tables: Record<string, { heads: ColumnHead[]; rows: number; revision: number }>
  canUndo: boolean
  canRedo: boolean
  /** Why changes cannot be saved to this file. */
  trouble: Message | null
}

export interface AppState {
  settings: AppSettings
  project: ProjectState | null
  recent: { name: string; path: string }[]
  /** The host has a dialog for opening a project where it lies. */
  canChoose: boolean
  /** A project that could not be opened. */
  failure: { path: string; reason: Message } | null
  version: string
}

/** The state after a command that made something, and that thing's id. */
export type Made = AppState & { id: string }

export interface Preview extends Omit<Imported, 'table'> {
  name: string
  heads: ColumnHead[]
  /** What each column's cells show. */
  profiles: Message[]
  rowCount: number
  /** The first rows, and any later ones with a bad cell. */
  rows: { line: number; cells: string[] }[]
  recipe: Recipe
}

export interface Fitted extends Pick<Stocks, 'units' | 'arePasses' | 'hasEffort' | 'warnings' | 'reading' | 'shape'> {
  /** The columns that capture probability may differ by. */
  traits: string[]
  doubts: Finding[]
  /** The pooled model to offer, where it would do better than what is in use. */
  pooling: Partial<Options> | null
  groups: { key: string; name: string }[]
  seasons: number
  /** The area of the group in hand, where there are several. */
  area: { key: string; name: string } | null
  /** The key of every area. */
  areas: string[]
  /** Windows, exclusions and options that do nothing. */
  idle: IdleChoice[]
  series: Series
  result: Result
  choice: MethodChoice
}

export interface Backup {
  name: string
  at: string
  /** Where the project was then, if not where it is now. */
  from?: string
}

/** One step of the check of an installation. */
export interface CheckedStep {
  step: Message
  /** Null where it passed. */
  failure: Message | null
}

export interface Download {
  fileName: string
  bytes: Uint8Array
  warnings: Message[]
}

const id = z.string()
const bytes = z.instanceof(Uint8Array)
const language = z.enum(LANGUAGES)
const name = z.string().trim().min(1).max(300)
const whole = z.number().int().min(0)
const ofGroup = { analysis: analysisSchema, group: z.string().nullable() }
const simulation = { scenario: z.enum(SCENARIO_IDS), settings: settingsSchema, seed: whole }

/** Declares a command's arguments; the type of its result rides along for the compiler. */
const takes =
  <Shape extends z.ZodRawShape>(shape: Shape) =>
  <Value>(): { args: z.ZodObject<Shape>; result?: Value } => ({ args: z.object(shape) })

/** Everything that a window can ask of the main process. Both hosts serve this one table. */
export const COMMANDS = {
  'app.state': takes({})<AppState>(),
  'app.settings': takes({ settings: appSettingsSchema.pick({ language: true, theme: true, shown: true }) })<AppState>(),
  'app.selfCheck': takes({})<CheckedStep[]>(),
  'job.progress': takes({ job: id })<number | null>(),
  'job.cancel': takes({ job: id })<null>(),

  'project.new': takes({ name })<AppState>(),
  'project.open': takes({ path: z.string(), takeOver: z.boolean().default(false) })<AppState>(),
  'project.forget': takes({ path: z.string() })<AppState>(),
  'project.noticed': takes({})<AppState>(),
  'project.choose': takes({})<AppState>(),
  'project.receive': takes({ name, bytes })<AppState>(),
  'project.close': takes({})<AppState>(),
  'project.rename': takes({ name })<AppState>(),
  'project.copy': takes({})<Download>(),
  'project.moveOn': takes({})<AppState>(),
  'project.backups': takes({})<Backup[]>(),
  'project.restore': takes({ backup: z.string() })<AppState>(),
  'project.inspect': takes({ name, bytes })<(Pick<Item, 'id' | 'kind' | 'name'> & { clash: boolean })[]>(),
  'project.copyIn': takes({ ids: z.array(id).min(1) })<Made>(),

  /** `from` is the item as the window had it. Only what differs from that is then changed. */
  'item.save': takes({ item: itemSchema, from: itemSchema.optional() })<AppState>(),
  'item.add': takes({ kind: z.enum(['analysis', 'report', 'worksheet']), name, from: id.nullable(), language })<Made>(),
  'item.duplicate': takes({ id })<Made>(),
  'item.delete': takes({ id })<AppState>(),
  'history.undo': takes({})<AppState>(),
  'history.redo': takes({})<AppState>(),
  'history.list': takes({ language })<{ seq: number; at: string; undone: boolean; reason: string; text: string }[]>(),
  'history.explain': takes({ seq: whole, reason: z.string().max(2000) })<null>(),

  'import.file': takes({ name, bytes })<Preview>(),
  'import.example': takes({ example: z.enum(EXAMPLE_IDS), language })<Preview>(),
  'import.reread': takes({ options: importOptionsSchema })<Preview>(),
  'import.check': takes({ recipe: recipeSchema })<
    Pick<Stocks, 'units' | 'warnings' | 'doubts' | 'reading'> & {
      groups: number
      periods: number
      job: Job
      yield: Yield
      glimpses: Glimpse[]
      questions: OpenQuestion[]
    }
  >(),
  'import.accept': takes({ name, recipe: recipeSchema.nullable(), like: id.nullable() })<Made>(),
  'import.compare': takes({ dataset: id, choices: mergeChoicesSchema })<MergePreview>(),
  'import.merge': takes({ dataset: id, choices: mergeChoicesSchema })<AppState>(),
  'import.overlap': takes({ dataset: id })<{
    repeated: number
    sharedDates: string[]
    newColumns: string[]
    missingColumns: string[]
    examples: string[][]
  }>(),
  'import.append': takes({ dataset: id, skipRepeated: z.boolean() })<AppState>(),

  'table.new': takes({ name, heads: z.array(headSchema).min(1), recipe: recipeSchema, method: z.string() })<Made>(),
  'table.rows': takes({ dataset: id, from: whole, count: whole.max(1_100_000) })<string[][]>(),
  'table.edit': takes({ dataset: id, edit: editSchema })<AppState>(),
  /** How a column's cells would be read under a new type. */
  'table.reread': takes({
    dataset: id,
    column: whole,
    head: headSchema,
    language,
    dateOrder: z.enum(DATE_ORDERS).optional(),
  })<{
    respelt: [string, string][]
    question?: Question
  }>(),
  'table.find': takes({ dataset: id, text: z.string().min(1), row: whole, column: whole })<{
    row: number
    column: number
  } | null>(),
  'table.values': takes({ dataset: id, column: z.string(), computed: recipeSchema.shape.computed })<string[]>(),
  'table.export': takes({ dataset: id, format: z.enum(['csv', 'xlsx']), language })<Download>(),

  'analysis.fit': takes({ ...ofGroup, remedies: z.boolean().default(true) })<Fitted>(),
  'analysis.details': takes(ofGroup)<FitDetails>(),
  'analysis.view': takes({ ...ofGroup, view: z.enum(VIEW_NAMES), language })<Block[]>(),
  'analysis.quality': takes({ analysis: analysisSchema })<QualityIssue[]>(),
  'analysis.map': takes({ analysis: analysisSchema })<Grounds | null>(),
  'analysis.lengths': takes({ analysis: analysisSchema, language })<SpeciesLengths[]>(),
  'analysis.export': takes({ analysis: analysisSchema, name, format: z.enum(['csv', 'xlsx']), language })<Download>(),
  'worksheet.view': takes({ sheet: worksheetSchema, language })<Block[]>(),
  'simulator.replicate': takes({ ...simulation, replicates: whole.min(10).max(100_000) })<Performance[]>(),
  'simulator.save': takes({ ...simulation, language })<Made>(),

  'report.preview': takes({ settings: reportSchema })<Block[]>(),
  'report.export': takes({ settings: reportSchema, name, format: z.enum(REPORT_FORMATS) })<Download>(),
  'block.export': takes({
    table: z.object({
      caption: z.string(),
      columns: z.array(z.string()).min(1),
      rows: z.array(z.array(z.custom<TableCell>())),
    }),
    format: z.enum(['csv', 'xlsx']),
    language,
  })<Download>(),
  'chart.export': takes({
    chart: z.custom<Chart>((value) => typeof value === 'object'),
    name,
    format: z.enum(['png', 'svg']),
    language,
  })<Download>(),
}

export type CommandName = keyof typeof COMMANDS
export type Arguments<Name extends CommandName> = z.input<(typeof COMMANDS)[Name]['args']>
export type Checked<Name extends CommandName> = z.output<(typeof COMMANDS)[Name]['args']>
export type Returned<Name extends CommandName> = Exclude<(typeof COMMANDS)[Name]['result'], undefined>

/** `job` names the request, so that its progress can be asked for and it can be cancelled. */
export interface Request {
  name: string
  args: Record<string, unknown>
  job?: string
  /** The path of the project that a change is meant for. */
  project?: string
  /** Requests to answer once this one has succeeded, in the same reply. */
  followers?: Request[]
}

export type Reply = { ok: true; value: unknown; followers?: Reply[] } | { ok: false; reason: Message }
