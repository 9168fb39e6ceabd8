import * as z from 'zod'
import { dayOf, PERIOD_UNITS } from '../../table/calendar'
import { computedSchema } from '../../table/computed-columns'
import type { PositionFormat } from '../../table/parse-position'
import { STOCK_UNITS } from '../../table/units'
import { choiceOf, schemaOf, type Control, type Settings } from '../../words/setting'
import { filterSchema } from './filter'
import { meaningSchema } from './roles'

/** Stands for a column: one for each row, as in a file with a row per fish or per trip. */
export const ROWS = ':rows'
/** Stands for a column: the year of each row's date. */
export const YEAR = ':year'

type Role = Omit<Extract<Control, { kind: 'column' }>, 'kind' | 'many'>

const column = (role: Role = {}): { schema: z.ZodDefault<z.ZodNullable<z.ZodString>>; control: Control } => ({
  schema: z.string().nullable().default(null),
  control: { kind: 'column', ...role },
})
const columns = (role: Role = {}): { schema: z.ZodDefault<z.ZodArray<z.ZodString>>; control: Control } => ({
  schema: z.array(z.string()).default([]),
  control: { kind: 'column', many: true, ...role },
})
const AMOUNT: Role = { numeric: true, fitted: true }
const secondTable = z.object({ dataset: z.string(), period: z.string(), value: z.string() }).nullable().default(null)

/** Effort is counted in hauls of the `standard` soak. A soak of `half` yields half of a trap's greatest catch. */
export const SOAK = {
  column: {
    schema: z.string(),
    label: ['Soak time', 'Durée d’immersion'],
    hint: ['Counts a longer soak as more effort.', 'Compte une immersion plus longue comme un effort plus grand.'],
    control: { kind: 'column', ...AMOUNT },
    flag: 'soak',
  },
  half: {
    schema: z.number().min(1e-3).max(1e4).default(1),
    label: ['Soak that half fills a trap', 'Immersion qui remplit à moitié'],
    control: { kind: 'number' },
    flag: 'soak-half',
  },
  standard: {
    schema: z.number().min(1e-3).max(1e4).default(1),
    label: ['Standard soak', 'Immersion de référence'],
    control: { kind: 'number' },
    flag: 'soak-standard',
  },
} satisfies Settings

export const POSITION = {
  latitude: { schema: z.string(), label: ['Latitude', 'Latitude'], control: { kind: 'column' } },
  longitude: { schema: z.string(), label: ['Longitude', 'Longitude'], control: { kind: 'column' }, panel: 'position' },
  format: {
    ...choiceOf<PositionFormat>(
      {
        degrees: ['Degrees: 46.81 or 46°48.6′', 'Degrés : 46,81 ou 46°48,6′'],
        'ddmm.mm': ['DDMM.mm: 4648.61', 'DDMM,mm : 4648,61'],
        ddmmmm: ['DDMMmm: 464861', 'DDMMmm : 464861'],
      },
      'degrees',
    ),
    label: ['Position format', 'Format des positions'],
    panel: 'position',
  },
  unsignedWest: {
    schema: z.boolean().default(false),
    label: ['Unsigned longitudes are west', 'Longitudes sans signe à l’ouest'],
    control: { kind: 'check' },
    panel: 'position',
  },
  squareMinutes: {
    schema: z.number().min(0.1).max(600).default(10),
    label: ['Square size (minutes)', 'Taille des carrés (minutes)'],
    control: { kind: 'number', presets: [1, 2, 3, 5, 10, 15, 30, 60] },
    panel: 'position',
  },
  /** Only rows in these squares are analysed; empty means all. */
  squares: {
    schema: z.array(z.string()).default([]),
    label: ['Map squares', 'Carrés de la carte'],
    control: { kind: 'own' },
  },
} satisfies Settings

const breaks = z.array(z.number().positive().max(1e9)).max(12).default([])

/** Size classes. A value on a break goes in the upper class. */
export const CLASSES = {
  column: {
    schema: z.string(),
    label: ['Size classes from', 'Classes de taille selon'],
    control: { kind: 'column', numeric: true },
    flag: null,
  },
  breaks: { schema: breaks, label: ['Class breaks', 'Limites des classes'], control: { kind: 'own' } },
  bySpecies: {
    schema: z.array(z.object({ species: z.string(), breaks })).default([]),
    label: ['Class breaks of each species', 'Limites des classes de chaque espèce'],
    control: { kind: 'own' },
  },
} satisfies Settings

/** Another table of the project, whose columns are matched by their names. */
const linkedTable = z.object({ dataset: z.string() }).nullable().default(null)

/** How a table becomes one series for each group. Columns are named, so a recipe also fits next week's file. */
export const RECIPE = {
  /** Each row is then its own sample. */
  passes: { ...columns(AMOUNT), label: ['Passes across columns', 'Passages en colonnes'], panel: 'columns' },
  /** Several columns are added together. */
  catch: { ...columns({ ...AMOUNT, also: 'rows' }), label: ['Catch', 'Prises'] },
  each: {
    schema: z.boolean().default(false),
    label: ['One result for each catch column', 'Un résultat par colonne de prises'],
    control: { kind: 'check' },
  },
  catchUnits: { ...column(), label: ['Unit of each row’s catch', 'Unité des prises de chaque rangée'], panel: 'other' },
  effort: {
    ...column({ ...AMOUNT, also: 'rows', none: ['(equal in every period)', '(égal à chaque période)'] }),
    label: ['Effort', 'Effort'],
    placeholder: 'COL[,COL]',
  },
  /** Added to `effort` or, with passes across columns, the efforts of the second and later passes. */
  moreEffort: {
    ...columns(AMOUNT),
    label: ['Further effort columns', 'Autres colonnes d’effort'],
    hint: [
      'Added to the first, or one for each later catch column or pass.',
      'Ajoutées à la première, ou une par colonne de prises ou passage suivant.',
    ],
    flag: null,
    panel: 'effort',
  },
  period: { ...column({ none: ['(one for each row)', '(un par rangée)'] }), label: ['Period', 'Période'] },
  asPasses: {
    schema: z.boolean().default(false),
    label: ['The periods are removal passes', 'Les périodes sont des passages'],
    control: { kind: 'check' },
    panel: 'other',
  },
  runningCatch: {
    schema: z.boolean().default(false),
    label: ['The catch is a running total', 'Les prises sont un cumul'],
    control: { kind: 'check' },
    panel: 'other',
  },
  runningEffort: {
    schema: z.boolean().default(false),
    label: ['The effort is a running total', 'L’effort est un cumul'],
    control: { kind: 'check' },
    panel: 'other',
  },
  by: { ...columns({ also: 'year' }), label: ['Group by', 'Regrouper par'] },
  seasonStart: {
    schema: z
      .string()
      .refine((text) => dayOf(`2001-${text}`) !== null && text.length === 5)
      .nullable()
      .default(null),
    label: ['Seasons start on', 'Les saisons commencent le'],
    hint: [
      'Month and day, such as 10-01, for a fishery that runs through New Year.',
      'Mois et jour, comme 10-01, pour une pêche à cheval sur le Nouvel An.',
    ],
    control: { kind: 'text' },
    placeholder: 'MM-DD',
  },
  removals: {
    ...column(AMOUNT),
    label: ['Total landings', 'Débarquements totaux'],
    hint: [
      'Where the logbooks cover only part of the fleet.',
      'Quand les journaux ne couvrent qu’une partie de la flottille.',
    ],
  },
  meanWeight: {
    ...column(AMOUNT),
    label: ['Mean weight', 'Poids moyen'],
    hint: ['Turns weight into numbers.', 'Convertit le poids en nombre.'],
  },
  /** The catch of the dominant species: a column, or a value of the species column. */
  dominant: { ...column(AMOUNT), label: ['Dominant species', 'Espèce dominante'] },
  recaptures: { ...column(AMOUNT), label: ['Tags recaptured', 'Marques recapturées'], panel: 'tags' },
  speciesColumns: {
    ...columns({ numeric: true }),
    label: ['Species side by side', 'Espèces côte à côte'],
    hint: [
      'Compare then gives each species’ estimate, their sum and the pooled one.',
      'Comparer donne alors l’estimation de chaque espèce, leur somme et l’estimation réunie.',
    ],
    panel: 'species',
    reported: false,
  },
  effortColumns: {
    ...columns({ numeric: true, also: 'rows' }),
    label: ['Efforts side by side', 'Efforts côte à côte'],
    panel: 'effort',
    reported: false,
  },
  trip: {
    ...columns(),
    label: ['Count effort once per', 'Compter l’effort une fois par'],
    hint: [
      'The columns that identify a trip, where its effort is repeated for each species.',
      'Les colonnes qui identifient un voyage, quand son effort est répété pour chaque espèce.',
    ],
    panel: 'effort',
  },
  splitBy: {
    ...columns(),
    label: ['Classes that split a haul', 'Classes qui divisent une levée'],
    hint: ['Such as size or sex, where each has its own row.', 'Comme la taille ou le sexe, quand chacun a sa rangée.'],
    panel: 'effort',
  },
  species: { ...column(), label: ['Species column', 'Colonne des espèces'], panel: 'other', reported: false },
  vessel: {
    ...column(),
    label: ['Vessel or licence', 'Navire ou permis'],
    panel: 'vessels',
    reported: false,
  },
  fleet: {
    ...column(),
    label: ['Fleet', 'Flottille'],
    hint: [
      'The open model gives each fleet its own catchability and scatter.',
      'Le modèle ouvert donne à chaque flottille sa capturabilité et sa dispersion.',
    ],
    panel: 'vessels',
  },
  standardize: {
    schema: z.boolean().default(false),
    label: ['Correct effort for each vessel’s power', 'Corriger l’effort de la puissance de chaque navire'],
    control: { kind: 'check' },
    panel: 'vessels',
  },
  segment: { ...column(), label: ['Segment of the grounds', 'Secteur des fonds'], panel: 'other', reported: false },
  length: { ...column(), label: ['Length of one animal', 'Longueur d’un individu'], panel: 'other', reported: false },
  fishWeight: {
    ...column({ numeric: true }),
    label: ['Weight of the animals', 'Poids des individus'],
    hint: [
      'Of each one, or of the whole row if its heading says total. In grams, unless it names another unit.',
      'De chacun, ou de toute la rangée si l’en-tête dit total. En grammes, sauf s’il nomme une autre unité.',
    ],
  },
  area: {
    ...columns({ numeric: true }),
    label: ['Area fished', 'Superficie pêchée'],
    hint: [
      'Square metres, or a length and one or more widths.',
      'Des mètres carrés, ou une longueur et une ou plusieurs largeurs.',
    ],
  },
  reach: {
    ...column({ numeric: true }),
    label: ['Length of the reach', 'Longueur du tronçon'],
    hint: ['In metres. It gives the number per km.', 'En mètres. Elle donne l’effectif par km.'],
  },
  classes: {
    schema: schemaOf(CLASSES).nullable().default(null),
    label: ['Size classes', 'Classes de taille'],
    control: { kind: 'group', settings: CLASSES },
    flag: null,
  },
  visitsTable: {
    schema: linkedTable,
    label: ['Table of visits', 'Tableau des visites'],
    hint: [
      'Gives each visit’s area, effort and passes, and the visits with no catch.',
      'Donne la superficie, l’effort et les passages de chaque visite, et les visites sans capture.',
    ],
    control: { kind: 'own' },
  },
  countsTable: {
    schema: linkedTable,
    label: ['Table of bulk counts', 'Tableau des dénombrements en lot'],
    hint: [
      'Animals that were counted but not measured. They are added.',
      'Des animaux comptés sans être mesurés. Ils sont ajoutés.',
    ],
    control: { kind: 'own' },
  },
  job: {
    ...choiceOf(
      {
        auto: ['As the data suggest', 'Selon les données'],
        survey: ['A stream survey', 'Un inventaire en cours d’eau'],
        fishery: ['A fishery', 'Une pêche'],
        season: ['A season under way', 'Une saison en cours'],
      },
      'auto',
    ),
    label: ['Screens and reports for', 'Écrans et rapports pour'],
    panel: 'other',
    reported: false,
  },
  per: {
    schema: z.enum(PERIOD_UNITS).nullable().default(null),
    label: ['Sum by', 'Somme par'],
    control: {
      kind: 'choice',
      choices: {
        day: ['Day', 'Jour'],
        week: ['ISO week', 'Semaine ISO'],
        'standard-week': ['Standard week', 'Semaine normalisée'],
        month: ['Month', 'Mois'],
      },
    },
  },
  removalsTable: {
    schema: secondTable,
    label: ['Landings from another table', 'Débarquements d’un autre tableau'],
    control: { kind: 'own' },
  },
  meanWeightTable: {
    schema: secondTable,
    label: ['Mean weights from another table', 'Poids moyens d’un autre tableau'],
    control: { kind: 'own' },
  },
  soak: {
    schema: schemaOf(SOAK).nullable().default(null),
    label: SOAK.column.label,
    control: { kind: 'group', settings: SOAK },
  },
  /** A file of fish cannot show a last pass that caught nothing. */
  passCount: {
    schema: z.number().int().min(2).max(30).nullable().default(null),
    label: ['Number of passes', 'Nombre de passages'],
    hint: [
      'If every site had this many, a pass with no rows caught nothing.',
      'Si chaque station en a eu autant, un passage sans rangée n’a rien capturé.',
    ],
    control: { kind: 'number', whole: true },
    placeholder: 'N|COL',
    orColumn: 'passCountFrom',
  },
  passCountFrom: {
    ...column({ numeric: true }),
    label: ['Column with the number of passes', 'Colonne du nombre de passages'],
    flag: null,
    panel: 'other',
  },
  blankCatch: {
    ...choiceOf(
      {
        missing: ['Unknown', 'Inconnues'],
        zero: ['Zero', 'Nulles'],
        idle: ['No fishing', 'Sans pêche'],
        one: ['One animal', 'Un animal'],
        usual: ['The period’s catch rate', 'Selon la PUE de la période'],
      },
      'missing',
    ),
    label: ['A blank catch is', 'Des prises vides sont'],
    panel: 'other',
  },
  pooled: { ...columns(), label: ['Added together on purpose', 'Additionnés à dessein'], flag: 'pool', panel: 'other' },
  /** What each column holds. A recipe without them gets them from the headers, each time that it is used. */
  roles: {
    schema: z.array(meaningSchema).default([]),
    label: ['Roles of the columns', 'Rôles des colonnes'],
    control: { kind: 'own' },
    reported: false,
  },
  /** The ids of the doubts that the user has looked into. */
  confirmed: {
    schema: z.array(z.string()).default([]),
    label: ['Doubts answered', 'Doutes levés'],
    control: { kind: 'own', reads: 'list' },
    flag: 'confirm',
    placeholder: 'ID[,ID]',
  },
  unread: {
    schema: z.array(z.string()).default([]),
    label: ['Sheets with data that were not read', 'Feuilles de données non lues'],
    control: { kind: 'own' },
  },
  computed: {
    schema: z.array(computedSchema).default([]),
    label: ['Computed columns', 'Colonnes calculées'],
    control: { kind: 'own' },
    reported: false,
  },
  filters: {
    schema: z.array(filterSchema).default([]),
    label: ['Filters', 'Filtres'],
    control: { kind: 'own' },
    reported: false,
  },
  position: {
    schema: schemaOf(POSITION).nullable().default(null),
    label: ['Positions', 'Positions'],
    control: { kind: 'group', settings: POSITION },
    flag: null,
    reported: false,
  },
  /** The unit of the results, where it is not the catch column's. */
  unit: {
    schema: z.enum(STOCK_UNITS).nullable().default(null),
    label: ['Catch unit', 'Unité des prises'],
    control: { kind: 'own', reads: 'text' },
    placeholder: 'fish|number|kg|t|lb|g',
    reported: false,
  },
  unitName: {
    schema: z.string().max(40).nullable().default(null),
    label: ['Name of the unit', 'Nom de l’unité'],
    hint: ['Such as baskets.', 'Par exemple, paniers.'],
    control: { kind: 'text' },
    reported: false,
  },
  effortUnit: {
    schema: z.string().nullable().default(null),
    label: ['Effort unit', 'Unité d’effort'],
    control: { kind: 'text' },
    reported: false,
  },
} satisfies Settings

export const recipeSchema = schemaOf(RECIPE)
export type Recipe = z.infer<typeof recipeSchema>
export type SecondTable = NonNullable<Recipe['removalsTable']>
export type PositionRecipe = NonNullable<Recipe['position']>

export type Classes = NonNullable<Recipe['classes']>

/** The settings that name another table. */
export const LINKS = ['removalsTable', 'meanWeightTable', 'visitsTable', 'countsTable'] as const
