import * as z from 'zod'
import { choiceOf, optionalNumber, schemaOf, type Settings } from '../../words/setting'

const amount = z.number().min(1e-9).max(1e15)

/** The settings that each area may have for itself. Amounts are in the analysis' own unit. */
export const AREA_ADVICE = {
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
    schema: z
      .union([amount, z.object({ share: z.number().min(0.001).max(0.999) })])
      .nullable()
      .default(null),
    label: ['Escapement threshold', 'Seuil d’échappement'],
    hint: [
      'What must be left when fishing stops: an amount, or a share such as 40%.',
      'Ce qui doit rester à la fin de la pêche : une quantité, ou une part comme 40 %.',
    ],
    control: { kind: 'amountOrShare', amount: true },
    panel: 'references',
  },
  lastQuota: {
    schema: optionalNumber(1e-9, 1e15),
    label: ['Last quota', 'Dernier quota'],
    hint: [
      'The quota of the season shown. The advice then follows the catch rate.',
      'Le quota de la saison affichée. L’avis suit alors les PUE.',
    ],
    control: { kind: 'number', amount: true },
    panel: 'quota',
  },
  plannedEffort: {
    schema: optionalNumber(1e-9, 1e15),
    label: ['Effort of each further period', 'Effort de chaque période à venir'],
    hint: ['Leave empty for the mean of the last three.', 'Laissez vide pour la moyenne des trois dernières.'],
    control: { kind: 'number' },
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

export const areaAdviceSchema = schemaOf(AREA_ADVICE).extend({ key: z.string() })

/** The rules and conversions that only the user can supply. Those of `AREA_ADVICE` are here the default for all areas. */
export const ADVICE = {
  ...AREA_ADVICE,
  risk: {
    schema: z.number().min(0.001).max(0.5).default(0.1),
    label: ['Accepted risk', 'Risque accepté'],
    hint: [
      'The chance of passing a reference point that you accept.',
      'La probabilité de franchir un point de référence que vous acceptez.',
    ],
    control: { kind: 'number', percent: true },
    panel: 'references',
  },
  maxRise: {
    schema: z.number().min(0).max(10).default(0.2),
    label: ['Largest rise on the last quota', 'Hausse maximale sur le dernier quota'],
    control: { kind: 'number', percent: true },
    panel: 'quota',
  },
  catchOptions: {
    schema: z.array(z.number().min(0).max(1e15)).max(30).default([]),
    label: ['Catch options', 'Options de prises'],
    hint: ['One to a line. Leave empty for a usual range.', 'Une par ligne. Laissez vide pour une gamme usuelle.'],
    control: { kind: 'numbers', amount: true },
    panel: 'quota',
  },
  total: {
    ...choiceOf(
      {
        auto: ['If they are places or species', 'Si ce sont des lieux ou des espèces'],
        yes: ['Yes', 'Oui'],
        no: ['No', 'Non'],
      },
      'auto',
    ),
    label: ['Total the areas', 'Totaliser les zones'],
    panel: 'areas',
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
  /** Each area's own values, by `areaKey`. A null takes the default. */
  areas: {
    schema: z.array(areaAdviceSchema).default([]),
    label: ['Settings of each area', 'Réglages de chaque zone'],
    control: { kind: 'own' },
    reported: false,
  },
} satisfies Settings

export const adviceSchema = schemaOf(ADVICE)
export type AdviceSettings = z.infer<typeof adviceSchema>
export type AreaAdvice = z.infer<typeof areaAdviceSchema>
