import * as z from 'zod'
import type { Language, MessageKey } from '../words/message'
import { choiceOf, schemaOf, type Settings } from '../words/setting'

export const SECTIONS = [
  'seasons',
  'advice',
  'fit',
  'methods',
  'species',
  'efforts',
  'map',
  'method',
  'appendix',
] as const

export type Section = (typeof SECTIONS)[number]

/** The sections that a survey's report has, by the names that they have there. */
export const SURVEY_SECTIONS: Partial<Record<Section, MessageKey>> = {
  seasons: 'tab.years',
  species: 'tab.lengths',
  fit: 'tab.probability',
  methods: 'section.methods',
  method: 'section.method',
  appendix: 'section.appendix',
}

const line = { schema: z.string().max(100_000).default(''), control: { kind: 'text' } } as const
const prose = { ...line, control: { kind: 'text', rows: 2 }, panel: 'words' } as const

export const REPORT = {
  analysis: { schema: z.string(), label: ['Analysis', 'Analyse'], control: { kind: 'own' } },
  /** Null takes the latest season, or sums up all groups. */
  group: {
    schema: z.string().nullable().default(null),
    label: ['Page one is about', 'La première page porte sur'],
    control: { kind: 'own' },
  },
  worksheet: {
    schema: z.string().nullable().default(null),
    label: ['Include worksheet', 'Inclure la feuille de calcul'],
    control: { kind: 'own' },
  },
  title: { ...line, label: ['Title', 'Titre'] },
  stock: { ...line, label: ['Stock', 'Stock'], panel: 'page' },
  area: {
    ...line,
    label: ['Area', 'Zone'],
    help: [
      'The area’s name, or the columns of the area fished',
      'Le nom de la zone, ou les colonnes de la superficie pêchée',
    ],
    panel: 'page',
  },
  season: { ...line, label: ['Season', 'Saison'], panel: 'page' },
  author: { ...line, label: ['Author', 'Auteur'], panel: 'page' },
  context: { ...prose, label: ['Context', 'Contexte'] },
  comments: { ...prose, label: ['Comments', 'Commentaires'] },
  logo: {
    schema: z
      .string()
      .max(3_000_000)
      .regex(/^data:image\/png;base64,[\w+/=]+$/)
      .nullable()
      .default(null),
    label: ['Logo', 'Logo'],
    control: { kind: 'own' },
  },
  language: {
    ...choiceOf<Language>({ en: ['English', 'English'], fr: ['Français', 'Français'] }, 'en'),
    label: ['Language', 'Langue'],
    flag: null,
    panel: 'page',
  },
  paper: {
    ...choiceOf({ letter: ['Letter', 'Lettre'], a4: ['A4', 'A4'] }, 'letter'),
    label: ['Paper', 'Papier'],
    panel: 'page',
  },
  sections: {
    schema: z.array(z.enum(SECTIONS)).default([...SECTIONS]),
    label: ['Sections', 'Sections'],
    help: [
      'Any of seasons, advice, fit, methods, species, efforts, map, method, appendix',
      'Au choix : seasons, advice, fit, methods, species, efforts, map, method, appendix',
    ],
    control: { kind: 'own', reads: 'list' },
    placeholder: 'ID[,ID]',
  },
  showNames: {
    schema: z.boolean().default(false),
    label: ['Show vessel and people’s names', 'Montrer les noms de navires et de personnes'],
    control: { kind: 'check' },
    panel: 'privacy',
  },
  fewestVessels: {
    schema: z.number().int().min(0).max(1000).default(0),
    label: ['Hide squares with fewer vessels than', 'Masquer les carrés ayant moins de navires que'],
    control: { kind: 'number', whole: true },
    flag: 'min-vessels',
    panel: 'privacy',
  },
} satisfies Settings

export const reportSchema = schemaOf(REPORT)
export type ReportSettings = z.infer<typeof reportSchema>
