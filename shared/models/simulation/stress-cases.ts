import * as z from 'zod'
import { optionalNumber, schemaOf, type Settings } from '../../words/setting'
import type { Violations } from './deplete'

export const STRESS_SIZES = {
  /** Catchability is 1 + step in one half of the season and 1 − step in the other. */
  step: {
    schema: z.number().min(0).max(0.9).default(0.2),
    label: ['Step in catchability', 'Saut de capturabilité'],
    control: { kind: 'slider', min: 0, max: 0.6, step: 0.01, percent: true },
  },
  /** The ratio of catchability at the season's two ends. */
  drift: {
    schema: z.number().min(1).max(10).default(2.5),
    label: ['Drift in catchability', 'Dérive de capturabilité'],
    control: { kind: 'slider', min: 1, max: 5, step: 0.05 },
  },
  /** The share of the stock that arrives during the season. */
  recruits: {
    schema: z.number().min(0).max(0.9).default(0.2),
    label: ['Share that are recruits', 'Part des recrues'],
    control: { kind: 'slider', min: 0, max: 0.7, step: 0.01, percent: true },
  },
  /** The stock is in three equal parts, with catchabilities 1 : mixed : mixed². */
  mixed: {
    schema: z.number().min(1).max(10).default(2),
    label: ['Difference between animals', 'Écart entre individus'],
    control: { kind: 'slider', min: 1, max: 6, step: 0.1 },
  },
  /** Null takes the analysis' own natural mortality, or else 0.1. */
  mortality: {
    schema: optionalNumber(0, 5),
    label: ['Natural mortality over the season', 'Mortalité naturelle sur la saison'],
    control: { kind: 'slider', min: 0, max: 2, step: 0.01 },
  },
  unreported: {
    schema: z.number().min(0).max(0.9).default(0.1),
    label: ['Share unreported', 'Part non déclarée'],
    control: { kind: 'slider', min: 0, max: 0.6, step: 0.01, percent: true },
  },
  /** The catch rate follows this power of the stock. */
  hyperstability: {
    schema: z.number().min(0.1).max(1).default(0.7),
    label: ['Hyperstability (1 is none)', 'Hyperstabilité (1 : aucune)'],
    control: { kind: 'slider', min: 0.2, max: 1, step: 0.05 },
  },
} satisfies Settings

export const stressSizesSchema = schemaOf(STRESS_SIZES)

export type StressSizes = z.infer<typeof stressSizesSchema>

/** For each period, the share of it that lies between two points of the season, given as fractions of its length. */
const overlap = (count: number, from: number, to: number): number[] =>
  Array.from({ length: count }, (_, index) =>
    Math.max(0, Math.min(index + 1, to * count) - Math.max(index, from * count)),
  )

const stepped = (count: number, step: number): Violations => ({
  catchability: overlap(count, 0, 0.5).map((early) => 1 + step * (2 * early - 1)),
})

const drifting = (count: number, first: number, last: number): Violations => ({
  catchability: Array.from(
    { length: count },
    (_, index) => (2 * (first + ((last - first) * index) / Math.max(1, count - 1))) / (first + last),
  ),
})

const arriving = (count: number, share: number, from: number, to: number): Violations => ({
  recruits: overlap(count, from, to).map((part) => (share * part) / ((to - from) * count)),
})

/** The ways an assumption can fail in `count` periods. The first seven, at default sizes, are Miller and Mohn's. */
export const STRESS_CASES = {
  'q-step-down': (count, { step }) => stepped(count, step),
  'q-step-up': (count, { step }) => stepped(count, -step),
  'q-drift-down': (count, { drift }) => drifting(count, drift, 1),
  'q-drift-up': (count, { drift }) => drifting(count, 1, drift),
  'recruits-early': (count, { recruits }) => arriving(count, recruits, 0.1, 0.4),
  'recruits-late': (count, { recruits }) => arriving(count, recruits, 0.7, 1),
  'mixed-q': (_, { mixed }) => ({ parts: [1 / mixed, 1, mixed] }),
  'natural-mortality': (count, { mortality }) => ({ mortality: (mortality ?? 0) / count }),
  'unreported-catch': (_, { unreported }) => ({ unreported }),
  hyperstable: (_, { hyperstability }) => ({ hyperstability }),
} satisfies Record<string, (count: number, sizes: StressSizes) => Violations>

export type StressCase = keyof typeof STRESS_CASES
export const STRESS_CASE_IDS = Object.keys(STRESS_CASES) as StressCase[]

/** Each failure at half its size. */
export const halved = (sizes: StressSizes): StressSizes => ({
  step: sizes.step / 2,
  drift: Math.sqrt(sizes.drift),
  recruits: sizes.recruits / 2,
  mixed: Math.sqrt(sizes.mixed),
  mortality: (sizes.mortality ?? 0) / 2,
  unreported: sizes.unreported / 2,
  hyperstability: (1 + sizes.hyperstability) / 2,
})
