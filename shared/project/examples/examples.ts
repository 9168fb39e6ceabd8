import type { Worksheet } from '../../jobs/advice/worksheet-settings'
import type { Language, MessageKey } from '../../words/message'
import type { Analysis } from '../items'
import { csvInFrench, namesInFrench } from './french'
import { crabLogbook, scallopBeds, squidSeason, squidYears, streamFish, streamPasses } from './simulated'

export interface Example {
  csv: () => string
  credit: MessageKey
  simulated: boolean
  recipe: Partial<Analysis['recipe']>
  options?: Partial<Analysis['options']>
  advice?: Partial<Analysis['advice']>
}

/** Polovina (1986), Fishery Bulletin 84(2), Table 3. */
const PATHFINDER = `Date,Line hours,P. zonatus,P. auricilla,E. carbunculus
1984-04-10,27.5,98,12,42
1984-04-11,23.7,111,17,22
1984-04-12,21.3,47,12,41
1984-04-13,29.7,91,29,19
1984-04-14,29.3,66,17,29
1984-04-15,17.5,50,13,21
1984-04-16,30.7,67,26,36
1984-04-17,21.4,38,12,15
1984-04-18,22.4,41,15,25
1984-04-19,21.6,28,17,15
1984-05-05,20.3,40,29,13
1984-05-06,22.8,35,35,21
1984-05-07,24.1,30,27,15
`

/** Exercises 1 and 2 of the course notes on fishing success and yield. */
const EXERCISE_CATCHES = [131, 69, 99, 78, 56, 76, 49, 42, 63, 47]
export const EXERCISE_RATES: Worksheet['rates'] = [
  8.08, 31.37, 13.73, 39.39, 9.8, 17.65, 3.85, 7.84, 0, 7.69, 9.62, 9.9,
].map((cpue, index) => ({ time: 2 * index, cpue }))

export const EXAMPLES = {
  pathfinder: {
    csv: () => PATHFINDER,
    credit: 'credit.polovina',
    simulated: false,
    recipe: {
      catch: ['P. zonatus'],
      speciesColumns: ['P. zonatus', 'P. auricilla', 'E. carbunculus'],
      unit: 'fish',
      effortUnit: 'line-hour',
    },
    advice: { area: 0.4, contour: 3, catchShare: 0.9 },
  },
  exercise: {
    csv: () => `Day,Catch,Effort\n${EXERCISE_CATCHES.map((caught, index) => `${index + 1},${caught},7\n`).join('')}`,
    credit: 'credit.course',
    simulated: false,
    recipe: { unit: 'fish' },
  },
  logbook: {
    csv: crabLogbook,
    credit: 'data.simulated',
    simulated: true,
    recipe: { per: 'week', by: [':year'], unit: 't', effortColumns: ['Trap hauls', ':rows'] },
  },
  beds: {
    csv: scallopBeds,
    credit: 'data.simulated',
    simulated: true,
    recipe: { by: ['Area', 'Year'], effort: 'Hours towed' },
    advice: { targetRate: 0.5, total: 'yes' },
  },
  years: {
    csv: squidYears,
    credit: 'data.simulated',
    simulated: true,
    recipe: { by: ['Year'], effortColumns: ['Days fished', 'Days absent', 'Trips'] },
  },
  squid: {
    csv: squidSeason,
    credit: 'data.simulated',
    simulated: true,
    recipe: { meanWeight: 'Mean weight (g)' },
    options: { method: 'open', mortality: 0.0133, mortalityRange: [0.011, 0.016], prior: 4.4e8, priorCv: 0.25 },
    advice: { escapement: 1.1e8 },
  },
  passes: {
    csv: streamPasses,
    credit: 'data.simulated',
    simulated: true,
    recipe: { by: ['Site'], unit: 'fish' },
    options: { method: 'carle-strub' },
  },
  fish: {
    csv: streamFish,
    credit: 'data.simulated',
    simulated: true,
    recipe: { by: ['Site', 'Date', 'Species'], unit: 'fish' },
  },
} satisfies Record<string, Example>

export type ExampleId = keyof typeof EXAMPLES
export const EXAMPLE_IDS = Object.keys(EXAMPLES) as ExampleId[]

export function exampleOf(id: ExampleId, language: Language = 'en'): Example {
  const example: Example = EXAMPLES[id]
  return language === 'en'
    ? example
    : { ...example, csv: () => csvInFrench(example.csv()), recipe: namesInFrench(example.recipe) }
}
