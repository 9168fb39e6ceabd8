import * as z from 'zod'
import { optionalNumber, schemaOf, type Settings } from '../settings/setting'

/** Reference points and conversions that only the user can supply. Amounts are in the analysis' own unit. */
export const ADVICE = {
  targetRate: {
    schema: optionalNumber(0.001, 0.999),
    label: ['Target exploitation rate', 'Taux d’exploitation cible'],
    hint: [
      'The share of the stock that may be caught in a season.',
      'La part du stock qui peut être capturée en une saison.',
    ],
    control: { kind: 'number', percent: true },
    panel: 'references',
  },
  escapement: {
    schema: optionalNumber(1e-9, 1e15),
    label: ['Escapement threshold', 'Seuil d’échappement'],
    hint: ['The stock that must be left when fishing stops.', 'Le stock qui doit rester à la fin de la pêche.'],
    control: { kind: 'number', amount: true },
    panel: 'references',
  },
  lastQuota: {
    schema: optionalNumber(1e-9, 1e15),
    label: ['Last quota', 'Dernier quota'],
    control: { kind: 'number', amount: true },
    panel: 'quota',
  },
  catchOptions: {
    schema: z.array(z.number().min(0).max(1e15)).max(30).default([]),
    label: ['Catch options', 'Options de prises'],
    hint: ['One to a line. Leave empty for a usual range.', 'Une par ligne. Laissez vide pour une gamme usuelle.'],
    control: { kind: 'numbers', amount: true },
    panel: 'quota',
  },
  /** The part of each season that mean CPUE covers, by period number, or by position where periods have none. */
  indexFrom: {
    schema: optionalNumber(0, 1e6),
    label: ['Mean CPUE from period', 'PUE moyenne dès la période'],
    control: { kind: 'number' },
    panel: 'index',
  },
  indexTo: {
    schema: optionalNumber(0, 1e6),
    label: ['Mean CPUE to period', 'PUE moyenne jusqu’à la période'],
    hint: [
      'Period numbers. Leave both empty for the whole season.',
      'Des numéros de période. Laissez les deux vides pour toute la saison.',
    ],
    control: { kind: 'number' },
    panel: 'index',
  },
  widthGoal: {
    schema: optionalNumber(0.01, 10),
    label: ['Wanted width of the limits', 'Écart voulu entre les limites'],
    hint: [
      'From lower to upper limit, as a share of the estimate.',
      'De la limite inférieure à la supérieure, en part de l’estimation.',
    ],
    control: { kind: 'number', percent: true },
    flag: 'width',
    panel: 'precision',
  },
  area: {
    schema: optionalNumber(1e-9, 1e9),
    label: ['Area of the grounds (nmi²)', 'Superficie des fonds (NM²)'],
    control: { kind: 'number' },
    flag: 'ground-area',
    panel: 'density',
  },
  contour: {
    schema: optionalNumber(1e-9, 1e9),
    label: ['Length of contour (nmi)', 'Longueur d’isobathe (NM)'],
    control: { kind: 'number' },
    panel: 'density',
  },
  /** The share of the whole catch that the assessed species make up. */
  catchShare: {
    schema: optionalNumber(0.001, 1),
    label: ['Share of the whole catch', 'Part des prises totales'],
    control: { kind: 'number', percent: true },
    panel: 'density',
  },
  meanWeight: {
    schema: optionalNumber(1e-9, 1e6),
    label: ['Weight of one animal (kg)', 'Poids d’un individu (kg)'],
    control: { kind: 'number' },
    flag: 'animal-weight',
    panel: 'density',
  },
} satisfies Settings

export const adviceSchema = schemaOf(ADVICE)
export type AdviceSettings = z.infer<typeof adviceSchema>
