// Summarises the stocks that a table was read as, and those that each answer to an open question would give.
import { median, sum, sumOf } from '../maths/summaries'
import { assess } from '../models/assessment/assess'
import { firstMethod } from '../models/assessment/choose-method'
import { optionsSchema } from '../models/fitting/options'
import { columnsAbout, findingWords, type Finding } from '../reading/finding'
import type { Recipe } from '../reading/recipe/recipe'
import { groupName, type Series, type Stocks } from '../reading/series/series'
import { unlessRefused, type Message } from '../words/message'

export interface Yield extends Pick<Stocks, 'units' | 'arePasses'> {
  stocks: number
  periods: number
  caught: number
  /** The stocks' estimates added up, where they are few and each has one. */
  estimate: number | null
}

export interface OpenQuestion {
  text: Message
  /** The columns that it is about. */
  columns: string[]
  answers: { label: Message; change: Partial<Recipe>; gives: Yield | null }[]
}

/** One stock's catch rates, period by period, for a small plot. */
export interface Glimpse {
  name: string
  caught: number
  rates: (number | null)[]
}

const MOST_ESTIMATED = 100
const MOST_GLIMPSED = 6

const caughtIn = ({ periods }: Series): number => sumOf(periods, (period) => period.catch ?? 0)

export function summariseReading(stocks: Stocks, estimated = false): Yield {
  const { groups, units, arePasses } = stocks
  const options = estimated && groups.length <= MOST_ESTIMATED && optionsSchema.parse(firstMethod(stocks))
  const estimates = options ? groups.map((series) => assess(series, options).n0.estimate ?? NaN) : [NaN]
  return {
    units,
    arePasses,
    stocks: groups.length,
    periods: Math.round(median(groups.map(({ periods }) => periods.length))),
    caught: sumOf(groups, caughtIn),
    estimate: Number.isFinite(sum(estimates)) ? sum(estimates) : null,
  }
}

/** The stocks with the largest catches, in the table's order. */
export function glimpsesOf({ groups }: Stocks): Glimpse[] {
  const largestFirst = groups
    .map((series, at) => ({ series, at, caught: caughtIn(series) }))
    .sort((a, b) => b.caught - a.caught)
  return largestFirst
    .slice(0, MOST_GLIMPSED)
    .sort((a, b) => a.at - b.at)
    .map(({ series, caught }) => ({
      name: groupName(series),
      caught,
      rates: series.periods.slice(0, 400).map(({ cpue }) => cpue),
    }))
}

export const answersTo = ({ remedies = [] }: Finding): { label: Message; change: Partial<Recipe> }[] =>
  remedies.filter((remedy) => remedy.kind === 'recipe')

/** What the table gives under one answer, or null if it cannot be read that way. */
export const tryAnswer = (read: () => Stocks): Yield | null => unlessRefused(() => summariseReading(read(), true))

/** Each open question, with its answers tried. `read` gives the stocks under a change of recipe. */
export function openQuestions({ questions = [] }: Stocks, read: (change: Partial<Recipe>) => Stocks): OpenQuestion[] {
  return questions.map((finding) => ({
    text: findingWords(finding)[0],
    columns: columnsAbout(finding),
    answers: answersTo(finding).map(({ label, change }) => ({ label, change, gives: tryAnswer(() => read(change)) })),
  }))
}
