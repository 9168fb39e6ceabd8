import { differences, sumOf } from '../../maths/summaries'
import type { PeriodUnit } from '../../table/calendar'
import type { StockUnit } from '../../table/units'
import type { Message } from '../../words/message'
import type { Finding } from '../finding'
import type { Recipe } from '../recipe/recipe'
import type { Meaning } from '../recipe/roles'

/** What orders the periods: the calendar, a number in their labels, or only the file. */
export type Scale = PeriodUnit | 'number' | 'file'

export interface PeriodName {
  label: string
  /** The number by which a user may name it: 17 for "Day 17", or 22 for a year's week 22. */
  number: number | null
  /** Its place on an even time axis. */
  step: number | null
  /** Its first day, if it is dated. */
  day: number | null
  /** Its turn among labels that have an order but no axis, as dates with no year do. */
  order?: number
}

export interface Period extends PeriodName {
  /** All that was removed. Null is missing, which is never zero. */
  catch: number | null
  /** The effort that the removals stand for: removals over catch rate. */
  effort: number | null
  cpue: number | null
  /** The weight of one animal, where weight was turned into numbers. */
  meanWeight?: number
  meanWeightBorrowed?: boolean
  dominantCatch?: number
  recaptures?: number
  meanLength?: number
  /** The effort of rows that gave no catch, where other rows of the period did. */
  unreportedEffort?: number
  /** The mean power of the vessels that fished, where the season's is 1. */
  power?: number
  /** Effort and number of rows in each segment or map square. */
  places?: Record<string, [effort: number, rows: number]>
  /** What each of the series' `fleets` did. Null where one has no catch rate. */
  byFleet?: (Fishing | null)[]
}

export interface Fishing {
  catch: number
  effort: number
}

/** One vessel's sums in one period, over the rows that have both catch and effort. */
export interface VesselSums {
  caught: number
  effort: number
  rows: number
}

export interface Vessel extends VesselSums {
  /** Null for the vessels with too few rows to be measured, which count as one. */
  name: string | null
  /** Its catch rate over the fleet's, in the same periods. */
  power: number
}

export interface Fleet {
  vessels: Vessel[]
  /** Each period's effort has been multiplied by its `power`. */
  standardised: boolean
  /** Where no vessel links a period to those before it, the first such period. */
  unlinkedAt: string | null
}

/** What is known of a removal sample besides its passes. */
export interface Sample {
  /** All that names it: its group's labels, and those of its visit in a table of visits. */
  labels: Record<string, string>
  /** The same for the species and classes of one visit. */
  visit: string
  /** Empty where none is named. */
  species: string
  /** Square metres, and metres of river. */
  area: number | null
  reach: number | null
  /** Its labels, and each column that has one value in every visit. */
  traits: Record<string, string | number>
  /** The lengths measured, each with its number of animals. */
  lengths: [length: number, count: number][]
  /** Grams. `count` animals gave the mean, and `borrowed` marks one from the same class at other sites. */
  weight: { mean: number; deviation: number; count: number; fromLength: number; borrowed: boolean } | null
  /** Fulton's, the mean over the animals with both length and weight. */
  condition: number | null
}

/** The samples of a survey, from which each may learn about capture probability. They share this one object. */
export interface Survey {
  samples: Series[]
}

/** What the labels and measurements of a survey's samples mean. */
export interface SurveyShape {
  /** The label that holds the species, and those that hold classes within it. */
  species: string | null
  classes: string[]
  roles: Meaning[]
  /** The column of the animals' lengths and its unit, where there is one. */
  lengthColumn: string | null
  lengthUnit: string | null
}

export interface Series {
  /** Tells the group apart from the others of its table. */
  key: string
  /** The group's value in each grouping column. */
  group: Record<string, string>
  /** What each of its labels holds. */
  roles?: Meaning[]
  /** What to call a row of passes that is in no named group. */
  labels?: Record<string, string>
  /** Where each catch column is a group, the name that a sentence gives to the last value of `group`. */
  shortName?: string
  scale: Scale
  periods: Period[]
  /** The catch is a weight, whether or not it is in whole numbers. */
  weighed?: boolean
  fleet?: Fleet
  /** The names of the fleets that fish the stock, where there are several. */
  fleets?: string[]
  /** Its periods are months. */
  monthly?: boolean
  /** The same area's earlier seasons, oldest first. */
  past?: Series[]
  sample?: Sample
  survey?: Survey
  /** What the data checks found, which the verdict of every fit includes. */
  findings?: Finding[]
}

export interface Units {
  stock: StockUnit
  /** What the user calls a stock unit that Fishdown does not know, such as baskets. */
  named?: string
  /** Catch rates are so small in tonnes that they are shown in kilograms. */
  ratesInKg?: true
  /** Periods are calendar weeks, which are shown by their first days. */
  datedWeeks?: true
  /** Free text; empty where effort is taken as equal. */
  effort: string
  /** The unit of the mean weights. */
  weight?: StockUnit
  /** What one period is, where that is known. */
  period?: 'day' | 'week' | 'month'
}

/** All that a recipe makes of a table. */
export interface Stocks {
  groups: Series[]
  units: Units
  hasEffort: boolean
  /** The periods are passes of a removal experiment. */
  arePasses: boolean
  /** Present where the job is a stream survey. */
  shape?: SurveyShape
  /** The same groups for each species, and for each measure of effort. */
  species: { name: string; groups: Series[] }[]
  efforts: { name: string; groups: Series[] }[]
  warnings: Message[]
  /** Each doubt about the data, once. The groups that it bears on have it among their findings. */
  doubts?: Finding[]
  /** The doubts that are about what the table means, each with answers to choose from. */
  questions?: Finding[]
  /** How the table was read, in a few statements. */
  reading?: Statement[]
}

export const groupName = (series: Pick<Series, 'group' | 'labels'>): string =>
  Object.values(series.labels ?? series.group)
    .map((value) => value || '—')
    .join(' · ')

/** Groups with the same labels are told apart by an ending of their keys, such as "#2". This gives that ending, if any. */
export const repeatSuffix = (key: string): string => /#\d+$/.exec(key)?.[0] ?? ''

export const catchRate = (caught: number | null, effort: number | null): number | null =>
  caught !== null && effort ? caught / effort : null

/** A pass, or any period that is known only by its number. */
export function numberedPeriod(number: number, caught: number | null = null, effort: number | null = 1): Period {
  const cpue = catchRate(caught, effort)
  return { label: String(number), number, step: number, day: null, catch: caught, effort, cpue }
}

/** A series of numbered periods, as a simulation makes them. */
export function numberedSeries(catches: readonly number[], efforts?: readonly number[]): Series {
  const periods = catches.map((caught, at) => numberedPeriod(at + 1, caught, efforts?.[at]))
  return { key: '', group: {}, scale: 'number', periods }
}

/** Total catch over total effort, among the periods that have both. */
export function meanCpue(periods: readonly Period[]): number | null {
  const rated = periods.filter((period) => period.cpue !== null && period.effort)
  return rated.length > 0
    ? sumOf(rated, (period) => (period.cpue ?? 0) * (period.effort ?? 0)) / sumOf(rated, (period) => period.effort ?? 0)
    : null
}

/** The days from each dated period to the next. */
export const dayGaps = (periods: readonly Pick<Period, 'day'>[]): number[] =>
  differences(periods.map(({ day }) => day ?? 0))

/** Whether the data checks found that the group's rows are not one season of one stock. */
export const hasBadData = ({ findings }: Series): boolean =>
  findings?.some(({ grade }) => grade === 'unacceptable') ?? false

export const hasOpenQuestion = ({ findings }: Series): boolean =>
  findings?.some(({ code }) => code === 'open-question') ?? false

/** One thing about how a table was read, with the settings that change it. */
export interface Statement {
  text: Message
  settings: (keyof Recipe)[]
}
