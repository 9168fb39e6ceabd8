import * as z from 'zod'
import { DATE_ORDERS, type DateOrder } from '../../table/parse-date'
import { lineId, stepSchema, type Step } from '../../table/steps'
import type { Table } from '../../table/table'
import type { Message } from '../../words/message'
import { schemaOf, type Settings } from '../../words/setting'

/** The user's answers where the importer would otherwise guess. */
export const IMPORT_OPTIONS = {
  sheet: {
    schema: z.string().optional(),
    label: ['Sheet', 'Feuille'],
    control: { kind: 'own', reads: 'text' },
    placeholder: 'NAME',
  },
  stackSheets: {
    schema: z.boolean().optional(),
    label: ['Stack the sheets that share a header', 'Empiler les feuilles de même en-tête'],
    control: { kind: 'check' },
  },
  stackYears: {
    schema: z.boolean().optional(),
    label: ['Stack the years that stand side by side', 'Empiler les années placées côte à côte'],
    control: { kind: 'check' },
  },
  putBack: {
    schema: z.array(lineId).optional(),
    label: ['Put back rows that were left out', 'Rétablir des rangées écartées'],
    help: [
      'Put back rows that were left out; SHEET!LINE in stacked sheets',
      'Rétablir des rangées écartées ; FEUILLE!LIGNE si les feuilles sont empilées',
    ],
    control: { kind: 'own', reads: 'list' },
    placeholder: 'LINE[,LINE]',
  },
  headerLine: {
    schema: z.number().int().min(0).optional(),
    label: ['Header line (0 for none)', 'Ligne d’en-tête (0 si aucune)'],
    control: { kind: 'number', whole: true },
  },
  encoding: {
    schema: z.string().max(40).optional(),
    label: ['Text encoding', 'Encodage du texte'],
    control: { kind: 'own', reads: 'text' },
    placeholder: 'NAME',
  },
  separator: {
    schema: z
      .string()
      .regex(/^[\t -!#-~]$/)
      .optional(),
    label: ['Separator', 'Séparateur'],
    control: { kind: 'own', reads: 'text' },
    placeholder: 'CHAR',
  },
  decimal: {
    schema: z.enum(['.', ',']).optional(),
    label: ['Decimal mark', 'Séparateur décimal'],
    control: { kind: 'choice', choices: { '.': ['1.5', '1.5'], ',': ['1,5', '1,5'] } },
    panel: 'reading',
  },
  dateOrder: {
    schema: z.enum(DATE_ORDERS).optional(),
    label: ['Order of dates', 'Ordre des dates'],
    control: {
      kind: 'choice',
      choices: {
        dmy: ['Day first', 'Jour d’abord'],
        mdy: ['Month first', 'Mois d’abord'],
        ymd: ['Year first', 'Année d’abord'],
      },
    },
    panel: 'reading',
  },
  swapDates: {
    schema: z.enum(['yes', 'no']).optional(),
    label: ['A spreadsheet took day for month', 'Un tableur a pris le jour pour le mois'],
    control: { kind: 'choice', choices: { yes: ['Yes', 'Oui'], no: ['No', 'Non'] } },
  },
  /** Given, these are applied and no shape is guessed. `sheet`, `headerLine` and a false `stackSheets` or `stackYears` overrule them. */
  steps: {
    schema: z.array(stepSchema).max(200).optional(),
    label: ['Steps', 'Étapes'],
    control: { kind: 'own' },
    flag: null,
  },
} satisfies Settings

export const importOptionsSchema = schemaOf(IMPORT_OPTIONS)

export type ImportOptions = z.infer<typeof importOptionsSchema>

/** A column that can be read in two ways, with a cell that shows it. */
export interface Question {
  kind: 'decimal' | 'dateOrder' | 'swapDates'
  column: string
  value: string
  line: number
  /** Both readings put the rows in the same order, or the guess is the file's own order. */
  harmless: boolean
  guess?: DateOrder
}

/** A row under the header that was not taken for data. */
export interface LeftOutRow {
  /** What `putBack` calls it: its line, or SHEET!LINE where sheets are stacked. */
  id: string
  line: number
  kind: 'total' | 'note' | 'header' | 'table'
  text: string
  /** It is in the table all the same, as the user asked. */
  putBack: boolean
}

export interface Imported {
  table: Table
  /** What was done to the file's cells, in order. A step that changed nothing is not listed. */
  steps: Step[]
  questions: Question[]
  warnings: Message[]
  /** The first 2,000 of each sheet. The warnings count them all. */
  leftOut: LeftOutRow[]
  /** The sheets that `stackSheets` would stack, or has stacked; empty where it does not apply. */
  stackable: string[]
  stacked: boolean
  /** Each year has columns of its own, which `stackYears` turns into rows. */
  yearsAcross: boolean
  /** Other sheets that seem to hold catch or effort, where no sheet was chosen. */
  unread: string[]
  headerLine: number
  sheets: string[]
  sheet: string | null
  encoding: string | null
  separator: string | null
}
