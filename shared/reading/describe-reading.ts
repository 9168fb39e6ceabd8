import { largest, sumOf } from '../maths/summaries'
import { message, type Message } from '../words/message'
import { ROWS, YEAR, type Recipe } from './recipe/recipe'
import { effortsInUse, isSeasonColumn } from './recipe/recipe-columns'
import { sharesEffort } from './series/haul-effort'
import type { Statement, Stocks } from './series/series'

const quoted = (names: readonly string[]): Message[] =>
  names.map((name) => (name === YEAR ? message('reading.year') : message('reading.quoted', { name })))

function rowStatement(recipe: Recipe, stocks: Stocks, rows: number): Message {
  if (recipe.passes.length > 0)
    return message('reading.row.sample', { count: largest(stocks.groups.map(({ periods }) => periods.length)) })
  if (recipe.catch.includes(ROWS)) return message('reading.row.fish')
  const periods = sumOf(stocks.groups, (series) => series.periods.length) / ((recipe.each && recipe.catch.length) || 1)
  if (rows <= periods) return message(stocks.arePasses ? 'reading.row.pass' : 'reading.row.period')
  return message(recipe.trip.length > 0 || stocks.arePasses ? 'reading.row.part' : 'reading.row.trip')
}

function periodStatement({ period, per }: Recipe, { arePasses, groups }: Stocks): Message {
  if (period === null) return message('reading.period.rows')
  if (arePasses) return message('reading.period.passes', { name: period })
  const unit = groups[0].scale === 'number' || groups[0].scale === 'file' ? null : (per ?? groups[0].scale)
  return message(unit ? `reading.period.${unit}` : 'reading.period.column', { name: period })
}

function extentStatement({ area, reach }: Recipe): Message {
  if (area.length > 2) return message('reading.meanWidth', { names: area })
  if (area.length > 0) return message('reading.area', { names: area.join(' × ') })
  return reach === null ? message('reading.noArea') : message('reading.reach', { name: reach })
}

function catchStatement({ catch: names, each, blankCatch }: Recipe): Message {
  const key = names.length < 2 ? 'reading.catch' : each ? 'reading.catch.each' : 'reading.catch.sum'
  const catches = message(key, { names: quoted(names) })
  return blankCatch === 'one' ? message('reading.catch.blankOne', { catches }) : catches
}

function effortStatement(recipe: Recipe, { hasEffort }: Stocks): Message {
  if (!hasEffort) return message('reading.effort.equal')
  if (recipe.effort === null) return message('reading.effort.visits')
  if (recipe.effort === ROWS) return message('reading.effort.rows')
  return message(sharesEffort(recipe) ? 'reading.effort.once' : 'reading.effort', {
    names: quoted(effortsInUse(recipe)),
  })
}

function groupStatement({ by }: Recipe, { groups: { length: count } }: Stocks): Message {
  if (by.length > 0) return message('reading.by', { names: quoted(by), count })
  return message(count > 1 ? 'reading.by.several' : 'reading.by.none', { count })
}

function weightStatement({ fishWeight }: Recipe, { warnings }: Stocks): Message {
  if (fishWeight === null) return message('reading.noWeight')
  const several = warnings.some(({ key }) => key === 'survey.partWeights' || key === 'survey.passWeights')
  return message(several ? 'reading.weights' : 'reading.weight', { name: fishWeight })
}

const say = (text: Message, ...settings: (keyof Recipe)[]): Statement => ({ text, settings })

/** How a table was read: what a row is, what was added up, and what makes one sample. */
export function describeReading(recipe: Recipe, stocks: Stocks, rows: number): Statement[] {
  const { by, segment, seasonStart, pooled, confirmed } = recipe
  const { groups, shape } = stocks
  const across = recipe.passes.length > 0
  const perFish = recipe.catch.includes(ROWS)
  const [row, grouping] = [rowStatement(recipe, stocks, rows), groupStatement(recipe, stocks)]
  return [
    across ? say(row, 'passes', 'passCountFrom', 'blankCatch') : say(row, 'catch', 'passes', 'asPasses'),
    !across && !perFish && say(catchStatement(recipe), 'catch', 'each', 'blankCatch'),
    say(effortStatement(recipe, stocks), 'effort', 'moreEffort', ...(across ? [] : ['trip' as const])),
    groups.some(({ fleet }) => fleet?.standardised) &&
      say(message('reading.standardised', { name: recipe.vessel ?? '' }), 'standardize', 'vessel'),
    groups.some(({ fleets }) => fleets) && say(message('reading.fleets', { name: recipe.fleet ?? '' }), 'fleet'),
    !across && say(periodStatement(recipe, stocks), 'period', groups[0].periods[0]?.day === null ? 'asPasses' : 'per'),
    by.some((name) => isSeasonColumn(recipe, name)) ? say(grouping, 'by', 'seasonStart') : say(grouping, 'by'),
    shape && say(extentStatement(recipe), 'area', 'reach'),
    shape && (perFish || recipe.fishWeight !== null) && say(weightStatement(recipe, stocks), 'fishWeight', 'length'),
    segment !== null && !by.includes(segment) && say(message('reading.segment', { name: segment }), 'segment', 'by'),
    seasonStart !== null && say(message('reading.seasonStart', { start: seasonStart }), 'seasonStart'),
    pooled.length > 0 && say(message('reading.pooled', { names: quoted(pooled) }), 'pooled'),
    confirmed.length > 0 && say(message('reading.confirmed', { count: confirmed.length }), 'confirmed'),
  ].flatMap((statement) => statement || [])
}
