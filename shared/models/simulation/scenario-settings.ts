import * as z from 'zod'
import { schemaOf, type Settings } from '../../words/setting'
import { STRESS_SIZES, stressSizesSchema } from './stress-cases'

const range = (low: number, high: number, usual: number): z.ZodDefault<z.ZodNumber> =>
  z.number().min(low).max(high).default(usual)

const count = (low: number, high: number, usual: number): z.ZodDefault<z.ZodNumber> =>
  z.number().int().min(low).max(high).default(usual)

const NUMBER = { kind: 'number' } as const
const PERCENT = { kind: 'number', percent: true } as const

/** Every setting of every scenario. Each scenario reads the first four and names the others that it uses. */
export const SCENARIO_SETTINGS = {
  stock: { schema: range(1, 1e12, 100), label: ['True stock', 'Vrai stock'], control: NUMBER },
  q: { schema: range(1e-4, 5, 0.1), label: ['Catchability', 'Capturabilité'], control: NUMBER },
  periods: { schema: count(3, 500, 10), label: ['Periods', 'Périodes'], control: NUMBER },
  noise: { schema: range(0, 2, 0), label: ['Noise in catchability', 'Bruit de capturabilité'], control: PERCENT },
  step: {
    schema: stressSizesSchema.shape.step,
    label: ['Step, either way', 'Saut, de part et d’autre'],
    control: PERCENT,
  },
  drift: {
    schema: stressSizesSchema.shape.drift,
    label: ['Ratio of the two ends', 'Rapport des deux extrêmes'],
    control: NUMBER,
  },
  recruits: {
    schema: stressSizesSchema.shape.recruits,
    label: ['Share that are recruits', 'Part des recrues'],
    control: PERCENT,
  },
  mixed: {
    schema: stressSizesSchema.shape.mixed,
    label: ['Ratio between parts', 'Rapport entre les parts'],
    control: NUMBER,
  },
  hyperstability: {
    schema: stressSizesSchema.shape.hyperstability,
    label: STRESS_SIZES.hyperstability.label,
    control: NUMBER,
  },
  vessels: { schema: count(2, 500, 20), label: ['Vessels', 'Navires'], control: NUMBER },
  patches: { schema: count(3, 600, 60), label: ['Patches', 'Gisements'], control: NUMBER },
  contrast: { schema: range(1, 20, 3), label: ['Ratio between densities', 'Rapport entre densités'], control: NUMBER },
  leaveAt: {
    schema: range(0, 1, 0.6),
    label: ['Moves at this share of the others’ rate', 'Part des PUE des autres qui fait partir'],
    control: PERCENT,
  },
  mortality: {
    schema: range(0, 1, 0.06),
    label: ['Natural mortality a period', 'Mortalité naturelle par période'],
    control: NUMBER,
  },
  inshore: {
    schema: range(0.001, 1, 0.2),
    label: ['Share inshore at first', 'Part côtière au départ'],
    control: PERCENT,
  },
  inRate: { schema: range(0, 1, 0.01), label: ['Inward rate', 'Taux d’arrivée'], control: NUMBER },
  inStart: { schema: range(0, 500, 0), label: ['Inward start', 'Début de l’arrivée'], control: NUMBER },
  inDuration: { schema: range(1, 500, 6), label: ['Inward duration', 'Durée de l’arrivée'], control: NUMBER },
  outRate: { schema: range(0, 1, 0.01), label: ['Outward rate', 'Taux de départ'], control: NUMBER },
  outStart: { schema: range(0, 500, 12), label: ['Outward start', 'Début du départ'], control: NUMBER },
  outDuration: { schema: range(1, 500, 16), label: ['Outward duration', 'Durée du départ'], control: NUMBER },
  response: {
    schema: range(0, 1, 0.5),
    label: ['Weight of recent success', 'Poids du succès récent'],
    control: NUMBER,
  },
} satisfies Settings

export const settingsSchema = schemaOf(SCENARIO_SETTINGS)
export type ScenarioSettings = z.infer<typeof settingsSchema>

export type ScenarioSetting = keyof ScenarioSettings

export const COMMON_SETTINGS: ScenarioSetting[] = ['stock', 'q', 'periods', 'noise']
