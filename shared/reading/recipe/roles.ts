// What each column holds. It is decided once, when a table is read, and nothing later looks at a header's words.
import * as z from 'zod'
import type { Entry } from '../../words/entry'

export const ROLES = {
  catch: ['Catch', 'Prises'],
  passCatch: ['Catch of one pass', 'Prises d’un passage'],
  effort: ['Effort', 'Effort'],
  period: ['Period', 'Période'],
  pass: ['Pass', 'Passage'],
  season: ['Season', 'Saison'],
  place: ['Place', 'Lieu'],
  segment: ['Part of one ground', 'Secteur d’un même fond'],
  visit: ['Visit', 'Visite'],
  species: ['Species', 'Espèce'],
  class: ['Class or stage', 'Classe ou stade'],
  vessel: ['Vessel', 'Navire'],
  fleet: ['Fleet', 'Flottille'],
  trip: ['Trip', 'Sortie'],
  length: ['Animal’s length', 'Longueur de l’animal'],
  weight: ['Animals’ weight', 'Poids des animaux'],
  meanWeight: ['Mean weight', 'Poids moyen'],
  removals: ['Total landings', 'Débarquements totaux'],
  area: ['Area fished', 'Superficie pêchée'],
  reach: ['Length of the reach', 'Longueur du tronçon'],
  passCount: ['Number of passes', 'Nombre de passages'],
  unit: ['Unit of the catch', 'Unité des prises'],
  latitude: ['Latitude', 'Latitude'],
  longitude: ['Longitude', 'Longitude'],
  unused: ['Not used', 'Non utilisée'],
} satisfies Record<string, Entry>
export type Role = keyof typeof ROLES

/** Finer things that are known of a column, of which it may have several. */
export const MARKS = [
  // Of labels. `aside` describes the fishing, as a buyer or the weather does. `sheet` names each row's sheet or table.
  ...['river', 'stage', 'person', 'port', 'gear', 'remark', 'aside', 'id', 'sheet', 'method'],
  // Of figures. A weight may be a `mean` or a `total`, and a catch that was `landed` is no count of animals.
  ...['measure', 'length', 'width', 'weight', 'mean', 'total', 'landed', 'kept', 'released'],
] as const
export type Mark = (typeof MARKS)[number]

export const meaningSchema = z.object({
  column: z.string(),
  role: z.enum(Object.keys(ROLES) as Role[]),
  /**
   * Only a `guessed` role is questioned. A `set` one was chosen or confirmed by the user. An `assumed` one goes with
   * settings that were saved or given as flags, and so count as confirmed too.
   */
  source: z.enum(['guessed', 'set', 'assumed']),
  marks: z.array(z.enum(MARKS)).default([]),
  /** Of a measurement, such as `ft`; of periods, such as `week`; or of a catch, such as `baskets`. */
  unit: z.string().optional(),
  /** In a wide table, the species or area that the column belongs to, and the pass. */
  part: z.string().optional(),
  pass: z.number().optional(),
  /** Of several columns of catch or effort, the one with the highest is the likeliest. */
  likelihood: z.number().optional(),
})
export type Meaning = z.infer<typeof meaningSchema>

/** Anything that carries the meanings of a table's columns. */
export interface WithRoles {
  roles?: readonly Meaning[]
}

const UNKNOWN: Meaning = { column: '', role: 'unused', source: 'assumed', marks: [] }

export const meaningOf = ({ roles = [] }: WithRoles, column: string | null): Meaning =>
  roles.find((meaning) => meaning.column === column) ?? UNKNOWN

/** Whether a column holds one of these things, whether or not the recipe makes use of it. */
export const holds = (known: WithRoles, column: string | null, ...roles: Role[]): boolean =>
  roles.includes(meaningOf(known, column).role)

export const hasMark = (known: WithRoles, column: string | null, ...marks: Mark[]): boolean =>
  meaningOf(known, column).marks.some((mark) => marks.includes(mark))

export const isGuessed = (known: WithRoles, column: string | null): boolean =>
  meaningOf(known, column).source === 'guessed'

export const isSet = (known: WithRoles, column: string | null): boolean => meaningOf(known, column).source === 'set'

/** The columns that hold something, the likeliest first. */
export const holding = <Head extends { name: string }>(known: WithRoles, heads: readonly Head[], role: Role): Head[] =>
  heads
    .filter(({ name }) => holds(known, name, role))
    .sort((a, b) => (meaningOf(known, b.name).likelihood ?? 0) - (meaningOf(known, a.name).likelihood ?? 0))

/** What one period is, where a column numbers days, weeks or months. */
export const periodUnitOf = (known: WithRoles, column: string | null): 'day' | 'week' | 'month' | undefined =>
  (['day', 'week', 'month'] as const).find((unit) => unit === meaningOf(known, column).unit)

/** The columns that hold one thing for each pass, in the order of the passes. */
export const acrossPasses = <Head extends { name: string }>(
  known: WithRoles,
  heads: readonly Head[],
  role: Role,
): Head[] =>
  heads
    .filter(({ name }) => holds(known, name, role) && meaningOf(known, name).pass)
    .sort((a, b) => (meaningOf(known, a.name).pass ?? 0) - (meaningOf(known, b.name).pass ?? 0))
