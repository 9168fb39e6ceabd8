import * as z from 'zod'
import type { Entry } from './entry'

/** The kind of control that edits a setting. It also decides how the flag is read and how the value is put into words. */
export type Control =
  /** `percent` is a fraction shown as a percentage, and `amount` is in the stock's unit. With `presets` the form offers only those. */
  | { kind: 'number'; percent?: boolean; amount?: boolean; whole?: boolean; presets?: readonly number[] }
  /** A number, or `fit` to have it estimated. */
  | { kind: 'numberOrFit'; fitLabel: Entry }
  | { kind: 'numbers'; amount?: boolean }
  /** An amount of the stock, or `{ share }` where it is typed as a percentage. */
  | { kind: 'amountOrShare'; amount: true }
  | { kind: 'slider'; min: number; max: number; step: number; percent?: boolean }
  | { kind: 'choice'; choices: Readonly<Record<string, Entry>> }
  /** A tick box. `values` are what it stores when off and on, if not false and true. */
  | { kind: 'check'; values?: readonly [off: string, on: string]; label?: Entry }
  | { kind: 'text'; rows?: number }
  /** Periods of the group in hand, after its first. */
  | { kind: 'periods' }
  /** Columns that have one value in each sample of a survey. */
  | { kind: 'traits' }
  /**
   * A column of the table, or `many`. `numeric` ones are offered number columns first, and the numbers of `fitted` ones
   * reach the estimate. `also` offers a stand-in for a column, and `none` says what no column means.
   */
  | { kind: 'column'; many?: boolean; numeric?: boolean; fitted?: boolean; also?: 'rows' | 'year'; none?: Entry }
  /** Settings that are on or off together. */
  | { kind: 'group'; settings: Settings }
  /** A screen draws this one itself. `reads` is how its flag is read, if it has one. */
  | { kind: 'own'; reads?: 'text' | 'list' }

/** One thing that a user can set. Its flag, help, form field, history text and report line all follow from this. */
export interface Setting<Schema extends z.ZodType = z.ZodType> {
  schema: Schema
  label: Entry
  hint?: Entry
  control: Control
  /** The panel that lists it. Without one, a screen places it by name. */
  panel?: string
  /** Its flag, if that is not its name in kebab case; null for none. */
  flag?: string | null
  /** What the help shows for the flag's value, if the control's usual word will not do. */
  placeholder?: string
  /** The setting that its flag fills when given a column's name in place of a number. */
  orColumn?: string
  /** The help's line, if the label will not do. */
  help?: Entry
  /** False keeps it out of a report's table of settings. */
  reported?: boolean
}

export type Settings = Readonly<Record<string, Setting>>

type Shape<Declared extends Settings> = { -readonly [Name in keyof Declared]: Declared[Name]['schema'] }

/** The schema of an object that holds a value for each setting. */
export const schemaOf = <Declared extends Settings>(settings: Declared): z.ZodObject<Shape<Declared>> =>
  z.object(Object.fromEntries(Object.entries(settings).map(([name, { schema }]) => [name, schema])) as Shape<Declared>)

/** The settings whose schemas were declared apart from their words and controls. Each schema must have them. */
export function settingsOf<Schemas extends Record<string, z.ZodType>>(
  schemas: Schemas,
  described: Record<keyof Schemas, Omit<Setting, 'schema'>>,
): { [Name in keyof Schemas]: Setting<Schemas[Name]> } {
  const entries = Object.entries(schemas).map(([name, schema]) => [name, { ...described[name], schema }])
  return Object.fromEntries(entries)
}

/** The schema of a number that may be left empty. */
export const optionalNumber = (low: number, high: number): z.ZodDefault<z.ZodNullable<z.ZodNumber>> =>
  z.number().min(low).max(high).nullable().default(null)

/** The schema and control of a choice among named values. */
export const choiceOf = <Value extends string>(
  choices: Record<Value, Entry>,
  usual: NoInfer<Value>,
): { schema: z.ZodDefault<z.ZodType<Value, Value>>; control: Control } => ({
  schema: (z.enum(Object.keys(choices)) as z.ZodType as z.ZodType<Value, Value>).default(usual as never),
  control: { kind: 'choice', choices },
})
