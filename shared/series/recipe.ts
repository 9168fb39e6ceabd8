import * as z from 'zod'
import { PERIOD_UNITS } from '../table/calendar'
import { POSITION_FORMATS } from '../table/parse-position'
import { STOCK_UNITS } from '../table/units'

/** Stands for a column: one for each row, as in a file with a row per fish or per trip. */
export const ROWS = ':rows'
/** Stands for a column: the year of each row's date. */
export const YEAR = ':year'

const column = z.string().nullable().default(null)
const columns = z.array(z.string()).default([])
const secondTable = z.object({ dataset: z.string(), period: z.string(), value: z.string() }).nullable().default(null)

/** How a table becomes one series for each group. Columns are named, so a recipe also fits next week's file. */
export const recipeSchema = z.object({
  /** Several columns are pooled. */
  catch: columns,
  /** The column that gives each row's unit of weight, where they differ. */
  catchUnits: column,
  effort: column,
  period: column,
  per: z.enum(PERIOD_UNITS).nullable().default(null),
  by: columns,
  /** Passes across columns; each row is then its own sample. */
  passes: columns,
  /** The passes fished at every site. A file of fish cannot show a last pass that caught nothing. */
  passCount: z.number().int().min(2).max(30).nullable().default(null),
  removals: column,
  removalsTable: secondTable,
  meanWeight: column,
  meanWeightTable: secondTable,
  /** The catch of the dominant species: a column, or a value of the species column. */
  dominant: column,
  recaptures: column,
  /** Catch columns to assess side by side. */
  speciesColumns: columns,
  /** Effort columns to assess side by side. */
  effortColumns: columns,
  /** The column that names each row's species. */
  species: column,
  /** Columns that together identify a trip, whose effort is repeated on the row of each species. */
  trip: columns,
  vessel: column,
  segment: column,
  length: column,
  filters: z.array(z.object({ column: z.string(), values: z.array(z.string()), keep: z.boolean() })).default([]),
  /** `half` is the soak that yields half of a trap's greatest catch; effort is expressed in hauls of `standard` soak. */
  soak: z
    .object({
      column: z.string(),
      half: z.number().min(1e-3).max(1e4).default(1),
      standard: z.number().min(1e-3).max(1e4).default(1),
    })
    .nullable()
    .default(null),
  position: z
    .object({
      latitude: z.string(),
      longitude: z.string(),
      format: z.enum(POSITION_FORMATS).default('degrees'),
      unsignedWest: z.boolean().default(false),
      squareMinutes: z.number().min(0.1).max(600).default(10),
      /** Only rows in these squares are analysed; empty means all. */
      squares: z.array(z.string()).default([]),
    })
    .nullable()
    .default(null),
  /** The unit of the results, where it is not the catch column's. */
  unit: z.enum(STOCK_UNITS).nullable().default(null),
  effortUnit: z.string().nullable().default(null),
})

export type Recipe = z.infer<typeof recipeSchema>
export type SecondTable = NonNullable<Recipe['removalsTable']>
export type PositionRecipe = NonNullable<Recipe['position']>

/** A copy of the recipe with each mention of one of its table's columns passed through a function. */
export function mapColumns(recipe: Recipe, map: (name: string) => string): Recipe {
  const result = { ...recipe }
  for (const key of ['catch', 'by', 'passes', 'speciesColumns', 'effortColumns', 'trip'] as const)
    result[key] = recipe[key].map(map)
  for (const key of [
    'catchUnits',
    'effort',
    'period',
    'removals',
    'meanWeight',
    'dominant',
    'recaptures',
    'species',
    'vessel',
    'segment',
    'length',
  ] as const) {
    const name = recipe[key]
    result[key] = name === null ? null : map(name)
  }
  const { filters, soak, position } = recipe
  result.filters = filters.map((filter) => ({ ...filter, column: map(filter.column) }))
  result.soak = soak && { ...soak, column: map(soak.column) }
  result.position = position && { ...position, latitude: map(position.latitude), longitude: map(position.longitude) }
  return result
}

/** The columns whose numbers reach an estimate. */
export const amountColumns = (recipe: Recipe): string[] =>
  [
    ...recipe.catch,
    ...recipe.passes,
    recipe.effort,
    recipe.removals,
    recipe.meanWeight,
    recipe.dominant,
    recipe.recaptures,
    recipe.soak?.column ?? null,
  ].filter((name): name is string => name !== null && name !== ROWS)
