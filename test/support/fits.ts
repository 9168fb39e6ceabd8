import { expect } from 'vitest'
import { importTable } from '#main/import/import-table'
import { Outcome } from '#shared/jobs/outcome'
import { assess } from '#shared/models/assessment/assess'
import { optionsSchema } from '#shared/models/fitting/options'
import { EXAMPLES } from '#shared/project/examples/examples'
import { guessRecipe } from '#shared/reading/guessing/guess-recipe'
import { readStocks } from '#shared/reading/read-stocks'
import { numberedSeries } from '#shared/reading/series/series'
import { Refusal } from '#shared/words/message'
import { translator } from '#shared/words/translator'

export const english = translator('en')
export const EXERCISE = [131, 69, 99, 78, 56, 76, 49, 42, 63, 47]
export const optionsOf = (options = {}) => optionsSchema.parse(options)

function frozen(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen)
  return value
}

/** Inputs are frozen, so a method that changed them would throw. */
export const fitSeries = (series, options = {}) =>
  assess(frozen(series), frozen(optionsOf(options)), { tryRemedies: true })
export const fitOf = (catches, options = {}, efforts = undefined) =>
  fitSeries(numberedSeries(catches, efforts), options)
export const codesOf = ({ verdict }) => verdict.findings.map(({ code }) => code)

export async function stocksOf(csv, given = {}, others = {}) {
  const { table } = await importTable(Buffer.from(csv))
  const tables = Object.fromEntries(
    await Promise.all(
      Object.entries(others).map(async ([id, text]) => [id, (await importTable(Buffer.from(text))).table]),
    ),
  )
  return readStocks(table, guessRecipe(table, given), (id) => tables[id])
}

export const pathfinder = (given) => stocksOf(EXAMPLES.pathfinder.csv(), given)

/** The English words of the refusal that some work ends in. */
export async function refusalOf(work) {
  try {
    await work()
  } catch (error) {
    if (error instanceof Refusal) return english.say(error.reason)
    throw error
  }
  throw new Error('Nothing was refused')
}

export function expectNear(got, want, tolerance = 1e-6) {
  expect(got).toBeTypeOf('number')
  expect(Math.abs(got - want), `${got} should be ${want}`).toBeLessThanOrEqual(tolerance * Math.abs(want))
}

export const numbersIn = (value) =>
  typeof value === 'number'
    ? [value]
    : typeof value === 'object' && value !== null
      ? Object.values(value).flatMap(numbersIn)
      : []

export const assessSurvey = (stocks, options) => new Outcome(stocks, { options }).samples()
