import { importTable } from '#main/import/import-table'
import { firstMethod } from '#shared/models/assessment/choose-method'
import { autoRecipe } from '#shared/reading/auto-recipe'
import { guessRecipe } from '#shared/reading/guessing/guess-recipe'
import { readStocks } from '#shared/reading/read-stocks'
import { recipeSchema } from '#shared/reading/recipe/recipe'
import { groupName } from '#shared/reading/series/series'
import { Refusal } from '#shared/words/message'
import { english, fitSeries } from '../support/fits'

const USUAL = recipeSchema.parse({})
const figure = (value) => (value === null ? '?' : Number(value.toPrecision(6)))

function doubtLine({ code, wording, grade, params = {} }) {
  const about = [params.column, params.columns, params.value, params.why?.key].filter(Boolean).join(' ')
  return `doubt: ${wording ?? code}, ${grade}${about && `: ${about}`}`
}

function stockLine(series, method) {
  const periods = series.periods.map((one) => `${one.label}: ${figure(one.catch)}/${figure(one.effort)}`)
  return `stock ${groupName(series)} (${fitSeries(series, method).verdict.grade}) ${periods.join(', ')}`
}

function linesOf(table, recipe) {
  const stocks = readStocks(table, recipe, () => table)
  const settings = Object.entries(recipe)
    .filter(([name, value]) => name !== 'roles' && JSON.stringify(value) !== JSON.stringify(USUAL[name]))
    .map(([name, value]) => `${name} ${JSON.stringify(value)}`)
  return [
    `${stocks.arePasses ? 'passes' : 'periods'} in ${stocks.units.stock}: ${settings.join('; ')}`,
    ...stocks.doubts.map(doubtLine),
    ...stocks.groups.map((series) => stockLine(series, firstMethod(stocks))),
  ].join('\n')
}

async function orRefusal(work) {
  try {
    return await work()
  } catch (error) {
    if (error instanceof Refusal) return `refused: ${english.say(error.reason)}`
    throw error
  }
}

/** How the app reads a file, with each period as catch/effort, and how `fit` does without `--auto` if that differs. */
export async function readingText(bytes) {
  const text = await orRefusal(async () => {
    const { table } = await importTable(bytes, { stackSheets: true, stackYears: true })
    const auto = await orRefusal(() =>
      linesOf(
        table,
        autoRecipe(table, {}, () => table),
      ),
    )
    const plain = await orRefusal(() => linesOf(table, guessRecipe(table)))
    return plain === auto ? auto : `${auto}\n\nwithout --auto\n${plain}`
  })
  return `${text}\n`
}
