import * as z from 'zod'
import type { Message } from '../messages/message'
import { DATE_ORDERS, type DateOrder } from '../table/parse-date'
import type { Table } from '../table/table'

/** The user's answers where the importer would otherwise guess. */
export const importOptionsSchema = z.object({
  sheet: z.string().optional(),
  /** 0 means that the table has no header. */
  headerLine: z.number().int().min(0).optional(),
  encoding: z.string().max(40).optional(),
  separator: z
    .string()
    .regex(/^[\t -!#-~]$/)
    .optional(),
  decimal: z.enum(['.', ',']).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
})

export type ImportOptions = z.infer<typeof importOptionsSchema>

/** A column that can be read in two ways, with a cell that shows it. */
export interface Question {
  kind: 'decimal' | 'dateOrder'
  column: string
  value: string
  line: number
  /** Both readings put the rows in the same order, or the guess is the file's own order. */
  harmless: boolean
  guess?: DateOrder
}

export interface Imported {
  table: Table
  questions: Question[]
  warnings: Message[]
  headerLine: number
  sheets: string[]
  sheet: string | null
  encoding: string | null
  separator: string | null
}
