import { settingsOf } from '../../words/setting'
import { optionsSchema } from './options'

/** An option of the `method` or `prior` panel applies only to the methods that list it. */
export const OPTIONS = settingsOf(optionsSchema.shape, {
  method: {
    label: ['Method', 'Méthode'],
    control: { kind: 'own' },
    reported: false,
  },
  from: {
    label: ['First period', 'Première période'],
    control: { kind: 'own', reads: 'text' },
    placeholder: 'P',
    reported: false,
  },
  to: {
    label: ['Last period', 'Dernière période'],
    control: { kind: 'own', reads: 'text' },
    placeholder: 'P',
    reported: false,
  },
  windows: {
    label: ['Window', 'Fenêtre'],
    control: { kind: 'own' },
    reported: false,
  },
  exclusions: {
    label: ['Excluded periods', 'Périodes exclues'],
    control: { kind: 'own' },
    reported: false,
  },
  cumulative: {
    control: {
      kind: 'choice',
      choices: {
        mid: ['To the middle of each period', 'Au milieu de chaque période'],
        start: ['To the start of each period', 'Au début de chaque période'],
      },
    },
    label: ['Cumulative catch', 'Prises cumulées'],
    panel: 'method',
  },
  mortality: {
    label: ['Natural mortality a period', 'Mortalité naturelle par période'],
    control: { kind: 'numberOrFit', fitLabel: ['Estimate natural mortality', 'Estimer la mortalité naturelle'] },
    placeholder: 'M|fit',
    panel: 'method',
  },
  mortalityRange: {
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
    label: ['Periods with a pulse', 'Périodes avec une vague'],
    hint: [
      'Periods in which recruits or immigrants arrived.',
      'Périodes où sont arrivés des recrues ou des immigrants.',
    ],
    control: { kind: 'periods' },
    panel: 'method',
  },
  guessedPulses: {
    label: ['Pulses not yet confirmed', 'Vagues non confirmées'],
    control: { kind: 'own', reads: 'list' },
    placeholder: 'P[,P]',
  },
  rivalPulses: {
    label: ['Other pulses that the limits allow for', 'Autres vagues que couvrent les limites'],
    control: { kind: 'own', reads: 'list' },
    placeholder: 'P+P[,none]',
  },
  exits: {
    label: ['Periods with an exit', 'Périodes avec un départ'],
    hint: [
      'Periods at whose start animals left the grounds.',
      'Périodes au début desquelles des animaux ont quitté les fonds.',
    ],
    control: { kind: 'periods' },
    panel: 'method',
  },
  exponents: {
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
    control: {
      kind: 'choice',
      choices: {
        lognormal: ['Lognormal', 'Log-normales'],
        normal: ['Normal', 'Normales'],
        poisson: ['Poisson (counts)', 'Poisson (effectifs)'],
        negbin: ['Negative binomial (counts)', 'Binomiales négatives (effectifs)'],
      },
    },
    label: ['Errors', 'Erreurs'],
    panel: 'method',
  },
  prior: {
    label: ['Survey’s estimate before the season', 'Estimation du relevé d’avant-saison'],
    hint: ['Its median, one period before the first.', 'Sa médiane, une période avant la première.'],
    control: { kind: 'number', amount: true },
    panel: 'prior',
  },
  priorCv: {
    label: ['CV of the survey', 'CV du relevé'],
    control: { kind: 'number', percent: true },
    panel: 'prior',
  },
  priorShare: {
    label: ['Share of the stock that the survey sees', 'Part du stock que voit le relevé'],
    hint: ['Leave empty if it sees all.', 'Laissez vide s’il voit tout.'],
    control: { kind: 'number', percent: true },
    panel: 'prior',
  },
  priorShareCv: {
    label: ['CV of that share', 'CV de cette part'],
    control: { kind: 'number', percent: true },
    panel: 'prior',
  },
  priorGroup: {
    label: ['Group that was surveyed', 'Groupe relevé'],
    control: { kind: 'own', reads: 'text' },
    placeholder: 'NAME',
    reported: false,
  },
  priorSeasons: {
    label: ['Take catchability from past seasons', 'Tirer la capturabilité des saisons passées'],
    hint: [
      'Needs three earlier seasons of the same area, grouped by year.',
      'Il faut trois saisons antérieures de la même zone, groupées par année.',
    ],
    control: { kind: 'check' },
    panel: 'prior',
  },
  pBy: {
    label: ['Capture probability differs by', 'La probabilité de capture varie selon'],
    hint: [
      'Text columns are classes, and numbers are slopes.',
      'Les colonnes de texte sont des classes, et les nombres, des pentes.',
    ],
    control: { kind: 'traits' },
    panel: 'method',
  },
  laterPasses: {
    label: ['Another probability after the first pass', 'Autre probabilité après le premier passage'],
    control: { kind: 'check' },
    panel: 'method',
  },
  otisK: {
    label: ['Number of capture probabilities', 'Nombre de probabilités de capture'],
    hint: ['Leave empty to choose by AIC.', 'Laissez vide pour choisir selon l’AIC.'],
    control: { kind: 'number', whole: true },
    placeholder: 'K',
    panel: 'method',
  },
  level: {
    label: ['Confidence level', 'Niveau de confiance'],
    control: { kind: 'number', percent: true, presets: [0.8, 0.9, 0.95, 0.99] },
    panel: 'limits',
    reported: false,
  },
  interval: {
    control: {
      kind: 'choice',
      choices: {
        robust: ['Robust', 'Robustes'],
        default: ['As published', 'Telles que publiées'],
        wald: ['Symmetric (Wald)', 'Symétriques (Wald)'],
      },
    },
    label: ['Limits', 'Limites'],
    help: [
      'Robust limits allow for runs of good and bad periods; default gives the published ones',
      'Les limites robustes tiennent compte des séries de bonnes et de mauvaises périodes ; default donne celles qui sont publiées',
    ],
    panel: 'limits',
  },
  tagsReleased: {
    label: ['Tags released', 'Marques posées'],
    hint: ['Released on the grounds before the first period.', 'Posées sur les fonds avant la première période.'],
    control: { kind: 'number', whole: true },
    flag: 'tags',
    panel: 'tags',
  },
  bootstrap: {
    label: ['Bootstrap replicates', 'Répétitions bootstrap'],
    hint: [
      'Redraws the season from the fit, as a check on the limits. The result is under the plot.',
      'Retire au sort la saison d’après l’ajustement, pour vérifier les limites. Le résultat est sous le graphique.',
    ],
    control: { kind: 'number', whole: true, presets: [0, 200, 1000, 10_000, 100_000] },
    panel: 'bootstrap',
  },
  seed: {
    label: ['Seed', 'Graine'],
    hint: ['The same seed gives the same random draws.', 'La même graine donne les mêmes tirages.'],
    control: { kind: 'number' },
    placeholder: 'S',
    panel: 'bootstrap',
  },
})
