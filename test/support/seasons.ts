import { Outcome } from '#shared/jobs/outcome'
import { indices } from '#shared/maths/summaries'
import { deplete } from '#shared/models/simulation/deplete'
import { wordsFor } from '#shared/present/blocks/words'
import { adviceView } from '#shared/present/views/advice-view'
import { analysisSchema } from '#shared/project/items'
import { english, stocksOf } from './fits'

export const weekly = (stock, periods = 12, q = 0.08) =>
  deplete(
    stock,
    q,
    indices(periods).map(() => 1),
  )

/** The same with a small fixed wobble, so that there are limits. */
export const wobbly = (stock, periods, q) =>
  weekly(stock, periods, q).map((caught, week) => caught * (1 + 0.03 * Math.sin(2.4 * week)))

/** A table of seasons, each given as [area, year, catches, first week]. */
export const seasonsCsv = (seasons) =>
  [
    'Area,Year,Week,Catch (t),Effort',
    ...seasons.flatMap(([area, year, catches, first = 20]) =>
      catches.map((caught, week) => `${area},${year},${first + week},${caught},1`),
    ),
  ].join('\n')

/** Catches of a stock that also dies, by the open model's own equation, and what is left after each. */
export function dying(stock, mortality, q, periods) {
  const left = []
  const catches = indices(periods).map(() => {
    const caught = q * stock * Math.exp(-mortality / 2)
    left.push((stock = stock * Math.exp(-mortality) - caught * Math.exp(-mortality / 2)))
    return caught
  })
  return { catches, left }
}

export function latestAdvice(words, stocks, analysis) {
  const [outcome, series] = [new Outcome(stocks, analysis), stocks.groups.at(-1)]
  const fishery = outcome.fisheryAround(series)
  const { advice } = fishery.areas.find((area) => area.series === series)
  return { fishery, advice, blocks: adviceView(words, outcome, fishery, series) }
}

/** The advice on a table's last group, with what a manager would read. */
export async function advisedOn(csv, recipe, advice = {}, options = {}) {
  const stocks = await stocksOf(csv, recipe)
  const analysis = analysisSchema.parse({ dataset: '', options, advice })
  const words = wordsFor(english, stocks)
  const view = latestAdvice(words, stocks, analysis)
  return { ...view, words, stocks, text: JSON.stringify(view.blocks).replace(/\s/g, ' ') }
}

export const daily = (catches) =>
  `Day,Catch (kg),Effort\n${catches.map((caught, day) => `${day + 1},${caught},1\n`).join('')}`
