import * as z from 'zod'
import { choiceOf, optionalNumber, schemaOf, type Settings } from '../settings/setting'

const period = z.string().nullable().default(null)

export const MOST_PULSES = 40

const isExponents = (text: string): boolean => {
  const values = text.split(',').map(Number)
  return values.length % 2 === 0 && values.every((value) => value >= 0.01 && value <= 10)
}

/** How a series is fitted. An option of the `method` or `prior` panel applies only to the methods that list it. */
export const OPTIONS = {
  method: {
    schema: z.string().default('leslie'),
    label: ['Method', 'Méthode'],
    control: { kind: 'own' },
    reported: false,
  },
  from: {
    schema: period,
    label: ['First period', 'Première période'],
    control: { kind: 'own', reads: 'text' },
    placeholder: 'P',
    reported: false,
  },
  to: {
    schema: period,
    label: ['Last period', 'Dernière période'],
    control: { kind: 'own', reads: 'text' },
    placeholder: 'P',
    reported: false,
  },
  windows: {
    schema: z.array(z.object({ group: z.string(), from: period, to: period })).default([]),
    label: ['Window', 'Fenêtre'],
    control: { kind: 'own' },
    reported: false,
  },
  exclusions: {
    schema: z.array(z.object({ group: period, period: z.string(), reason: z.string().default('') })).default([]),
    label: ['Excluded periods', 'Périodes exclues'],
    control: { kind: 'own' },
    reported: false,
  },
  cumulative: {
    ...choiceOf(
      {
        mid: ['To the middle of each period', 'Au milieu de chaque période'],
        start: ['To the start of each period', 'Au début de chaque période'],
      },
      'mid',
    ),
    label: ['Cumulative catch', 'Prises cumulées'],
    panel: 'method',
  },
  mortality: {
    schema: z.union([z.number().min(0).max(2), z.literal('fit')]).default(0),
    label: ['Natural mortality a period', 'Mortalité naturelle par période'],
    control: { kind: 'numberOrFit', fitLabel: ['Estimate natural mortality', 'Estimer la mortalité naturelle'] },
    placeholder: 'M|fit',
    panel: 'method',
  },
  mortalityRange: {
    schema: z.array(z.number().min(0).max(2)).max(2).default([]),
    label: ['Least and greatest natural mortality', 'Mortalité naturelle minimale et maximale'],
    hint: [
      'One to a line. The limits then cover this range. If it is empty, robust limits take half to twice the mortality.',
      'Une par ligne. Les limites couvrent alors cette plage. À défaut, les limites robustes vont de la moitié au double.',
    ],
    control: { kind: 'numbers' },
    placeholder: 'LOW,HIGH',
    panel: 'method',
  },
  pulses: {
    schema: z.array(z.string()).max(MOST_PULSES).default([]),
    label: ['Periods with a pulse', 'Périodes avec une vague'],
    hint: [
      'Periods in which recruits or immigrants arrived.',
      'Périodes où sont arrivés des recrues ou des immigrants.',
    ],
    control: { kind: 'periods' },
    panel: 'method',
  },
  /** The pulses that were put in because the catch rate suggested them, until the user says that they are real. */
  guessedPulses: {
    schema: z.array(z.string()).max(MOST_PULSES).default([]),
    label: ['Pulses not yet confirmed', 'Vagues non confirmées'],
    control: { kind: 'own', reads: 'list' },
    placeholder: 'P[,P]',
  },
  /** Other sets of pulses that a search found, each with `+` between its periods, or `none`. */
  rivalPulses: {
    schema: z.array(z.string()).max(8).default([]),
    label: ['Other pulses that the limits allow for', 'Autres vagues que couvrent les limites'],
    control: { kind: 'own', reads: 'list' },
    placeholder: 'P+P[,none]',
  },
  exits: {
    schema: z.array(z.string()).max(MOST_PULSES).default([]),
    label: ['Periods with an exit', 'Périodes avec un départ'],
    hint: [
      'Periods at whose start animals left the grounds.',
      'Périodes au début desquelles des animaux ont quitté les fonds.',
    ],
    control: { kind: 'periods' },
    panel: 'method',
  },
  /** `1`, `fit`, or fixed pairs such as `1,0.85`: one for all fleets, or one for each. */
  exponents: {
    schema: z.union([z.enum(['1', 'fit']), z.string().refine(isExponents)]).default('1'),
    placeholder: '1|fit|A,B[,A,B]',
    label: ['Exponents of effort and stock', 'Exposants de l’effort et du stock'],
    control: {
      kind: 'check',
      values: ['1', 'fit'],
      label: ['Estimate exponents of effort and stock', 'Estimer les exposants de l’effort et du stock'],
    },
    panel: 'method',
  },
  errors: {
    ...choiceOf(
      {
        lognormal: ['Lognormal', 'Log-normales'],
        normal: ['Normal', 'Normales'],
        poisson: ['Poisson (counts)', 'Poisson (effectifs)'],
        negbin: ['Negative binomial (counts)', 'Binomiales négatives (effectifs)'],
      },
      'lognormal',
    ),
    label: ['Errors', 'Erreurs'],
    panel: 'method',
  },
  prior: {
    schema: optionalNumber(1e-9, 1e15),
    label: ['Survey’s estimate before the season', 'Estimation du relevé d’avant-saison'],
    hint: ['Its median, one period before the first.', 'Sa médiane, une période avant la première.'],
    control: { kind: 'number', amount: true },
    panel: 'prior',
  },
  priorCv: {
    schema: optionalNumber(0.01, 3),
    label: ['CV of the survey', 'CV du relevé'],
    control: { kind: 'number', percent: true },
    panel: 'prior',
  },
  priorShare: {
    schema: optionalNumber(0.001, 1),
    label: ['Share of the stock that the survey sees', 'Part du stock que voit le relevé'],
    hint: ['Leave empty if it sees all.', 'Laissez vide s’il voit tout.'],
    control: { kind: 'number', percent: true },
    panel: 'prior',
  },
  priorShareCv: {
    schema: optionalNumber(0, 3),
    label: ['CV of that share', 'CV de cette part'],
    control: { kind: 'number', percent: true },
    panel: 'prior',
  },
  /** A survey is of one area in one season, so among groups it must name its own, by key or by name. */
  priorGroup: {
    schema: period,
    label: ['Group that was surveyed', 'Groupe relevé'],
    control: { kind: 'own', reads: 'text' },
    placeholder: 'NAME',
    reported: false,
  },
  priorSeasons: {
    schema: z.boolean().default(false),
    label: ['Take catchability from past seasons', 'Tirer la capturabilité des saisons passées'],
    hint: [
      'Needs three earlier seasons of the same area, grouped by year.',
      'Il faut trois saisons antérieures de la même zone, groupées par année.',
    ],
    control: { kind: 'check' },
    panel: 'prior',
  },
  pBy: {
    schema: z.array(z.string()).max(8).default([]),
    label: ['Capture probability differs by', 'La probabilité de capture varie selon'],
    hint: [
      'Text columns are classes, and numbers are slopes.',
      'Les colonnes de texte sont des classes, et les nombres, des pentes.',
    ],
    control: { kind: 'traits' },
    panel: 'method',
  },
  laterPasses: {
    schema: z.boolean().default(false),
    label: ['Another probability after the first pass', 'Autre probabilité après le premier passage'],
    control: { kind: 'check' },
    panel: 'method',
  },
  otisK: {
    schema: z.number().int().min(1).max(28).nullable().default(null),
    label: ['Number of capture probabilities', 'Nombre de probabilités de capture'],
    hint: ['Leave empty to choose by AIC.', 'Laissez vide pour choisir selon l’AIC.'],
    control: { kind: 'number', whole: true },
    placeholder: 'K',
    panel: 'method',
  },
  level: {
    schema: z.number().min(0.001).max(0.99999).default(0.95),
    label: ['Confidence level', 'Niveau de confiance'],
    control: { kind: 'number', percent: true, presets: [0.8, 0.9, 0.95, 0.99] },
    panel: 'limits',
    reported: false,
  },
  interval: {
    ...choiceOf(
      {
        robust: ['Robust', 'Robustes'],
        default: ['As published', 'Telles que publiées'],
        wald: ['Symmetric (Wald)', 'Symétriques (Wald)'],
      },
      'default',
    ),
    label: ['Limits', 'Limites'],
    help: [
      'Robust limits allow for runs of good and bad periods; default gives the published ones',
      'Les limites robustes tiennent compte des séries de bonnes et de mauvaises périodes ; default donne celles qui sont publiées',
    ],
    panel: 'limits',
  },
  tagsReleased: {
    schema: z.number().int().min(1).max(1e6).nullable().default(null),
    label: ['Tags released', 'Marques posées'],
    hint: ['Released on the grounds before the first period.', 'Posées sur les fonds avant la première période.'],
    control: { kind: 'number', whole: true },
    flag: 'tags',
    panel: 'tags',
  },
  bootstrap: {
    schema: z.number().int().min(0).max(1e6).default(0),
    label: ['Bootstrap replicates', 'Répétitions bootstrap'],
    hint: [
      'Redraws the season from the fit, as a check on the limits. The result is under the plot.',
      'Retire au sort la saison d’après l’ajustement, pour vérifier les limites. Le résultat est sous le graphique.',
    ],
    control: { kind: 'number', whole: true, presets: [0, 200, 1000, 10_000, 100_000] },
    panel: 'bootstrap',
  },
  seed: {
    schema: z
      .number()
      .int()
      .min(0)
      .max(2 ** 32 - 1)
      .default(1),
    label: ['Seed', 'Graine'],
    hint: ['The same seed gives the same random draws.', 'La même graine donne les mêmes tirages.'],
    control: { kind: 'number' },
    placeholder: 'S',
    panel: 'bootstrap',
  },
} satisfies Settings

export const optionsSchema = schemaOf(OPTIONS)
export type Options = z.infer<typeof optionsSchema>

/** Where a new analysis differs from the defaults, which are those of saved analyses and of plain `fishdown fit`. */
export const NEW_OPTIONS = { interval: 'robust' } satisfies Partial<Options>
