import * as z from 'zod'
import { optionalNumber, schemaOf, type Settings } from '../../words/setting'

/** Calculations that need no catch series: potential yield, mortality, and the plan of an experiment. */
export const WORKSHEET = {
  biomass: {
    schema: optionalNumber(1e-9, 1e15),
    label: ['Survey biomass', 'Biomasse du relevé'],
    control: { kind: 'number' },
  },
  /** The analysis whose estimate is the biomass, in place of a typed one. */
  biomassFrom: {
    schema: z.string().nullable().default(null),
    label: ['Biomass from', 'Biomasse tirée de'],
    control: { kind: 'own' },
  },
  naturalMortality: {
    schema: optionalNumber(0, 50),
    label: ['Natural mortality M, a year', 'Mortalité naturelle M, par an'],
    control: { kind: 'number' },
    panel: 'yield',
  },
  totalMortality: {
    schema: optionalNumber(0, 50),
    label: ['Total mortality Z, a year', 'Mortalité totale Z, par an'],
    control: { kind: 'number' },
    panel: 'yield',
  },
  annualCatch: {
    schema: optionalNumber(0, 1e15),
    label: ['Catch a year', 'Prises annuelles'],
    control: { kind: 'number' },
    panel: 'yield',
  },
  /** Catch rates of one cohort or closed stock, at times in any one unit. */
  rates: {
    schema: z
      .array(z.object({ time: z.number().min(-1e9).max(1e9), cpue: z.number().min(0).max(1e15) }))
      .max(1000)
      .default([]),
    label: ['Times and catch rates', 'Temps et PUE'],
    hint: ['A time and a catch rate on each line.', 'Un temps et une PUE par ligne.'],
    control: { kind: 'own' },
  },
  ratesMortality: {
    schema: optionalNumber(0, 50),
    label: ['M, in the rates’ unit of time', 'M, dans l’unité de temps des PUE'],
    control: { kind: 'number' },
    panel: 'mortality',
  },
  planStock: {
    schema: optionalNumber(10, 1e12),
    label: ['Guessed stock', 'Stock supposé'],
    control: { kind: 'number' },
    panel: 'plan',
  },
  planQ: {
    schema: optionalNumber(1e-12, 10),
    label: ['Guessed catchability', 'Capturabilité supposée'],
    hint: [
      'The share of the stock that one unit of effort, or one pass, takes.',
      'La part du stock que prend une unité d’effort ou un passage.',
    ],
    control: { kind: 'number' },
    panel: 'plan',
  },
  planNoise: {
    schema: z.number().min(0).max(2).default(0.15),
    label: ['Noise in catchability', 'Bruit de capturabilité'],
    control: { kind: 'number', percent: true },
    panel: 'plan',
  },
  planWidth: {
    schema: z.number().min(0.01).max(10).default(0.5),
    label: ['Wanted width of the limits', 'Écart voulu entre les limites'],
    hint: [
      'From lower to upper limit, as a share of the estimate.',
      'De la limite inférieure à la supérieure, en part de l’estimation.',
    ],
    control: { kind: 'number', percent: true },
    panel: 'plan',
  },
} satisfies Settings

export const worksheetSchema = schemaOf(WORKSHEET)
export type Worksheet = z.infer<typeof worksheetSchema>
