import { message, type Message } from '../messages/message'
import { largest, sumOf } from '../numerics/summaries'
import { ROWS, YEAR, type Recipe } from '../recipe/recipe'
import { effortsInUse, isSeasonColumn } from '../recipe/recipe-columns'
import type { Statement, Stocks } from '../series/series'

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

/** How a table was read: what a row is, what was added up, and what makes one sample. */
export function describeReading(recipe: Recipe, stocks: Stocks, rows: number): Statement[] {
  const efforts = effortsInUse(recipe)
  const across = recipe.passes.length > 0
  const catches = message(
    recipe.catch.length > 1 ? (recipe.each ? 'reading.catch.each' : 'reading.catch.sum') : 'reading.catch',
    { names: quoted(recipe.catch) },
  )
  const withBlanks = recipe.blankCatch === 'one' ? message('reading.catch.blankOne', { catches }) : catches
  const effort = !stocks.hasEffort
    ? message('reading.effort.equal')
    : recipe.effort === null
      ? message('reading.effort.visits')
      : recipe.effort === ROWS
        ? message('reading.effort.rows')
        : message(recipe.trip.length > 0 || recipe.catch.includes(ROWS) ? 'reading.effort.once' : 'reading.effort', {
            names: quoted(efforts),
          })
  const count = stocks.groups.length
  const statements: (Statement | false)[] = [
    {
      text: rowStatement(recipe, stocks, rows),
      settings: across ? ['passes', 'passCountFrom', 'blankCatch'] : ['catch', 'passes', 'asPasses'],
    },
    !across && !recipe.catch.includes(ROWS) && { text: withBlanks, settings: ['catch', 'each', 'blankCatch'] },
    { text: effort, settings: across ? ['effort', 'moreEffort'] : ['effort', 'moreEffort', 'trip'] },
    stocks.groups.some(({ fleet }) => fleet?.standardised) && {
      text: message('reading.standardised', { name: recipe.vessel ?? '' }),
      settings: ['standardize', 'vessel'],
    },
    stocks.groups.some(({ fleets }) => fleets) && {
      text: message('reading.fleets', { name: recipe.fleet ?? '' }),
      settings: ['fleet'],
    },
    !across && {
      text: periodStatement(recipe, stocks),
      settings: stocks.groups[0].periods[0]?.day === null ? ['period', 'asPasses'] : ['period', 'per'],
    },
    {
      text:
        recipe.by.length > 0
          ? message('reading.by', { names: quoted(recipe.by), count })
          : message(count > 1 ? 'reading.by.several' : 'reading.by.none', { count }),
      settings: recipe.by.some((name) => isSeasonColumn(recipe, name)) ? ['by', 'seasonStart'] : ['by'],
    },
    stocks.shape !== undefined && { text: extentStatement(recipe), settings: ['area', 'reach'] },
    stocks.shape !== undefined &&
      (recipe.catch.includes(ROWS) || recipe.fishWeight !== null) && {
        text:
          recipe.fishWeight === null
            ? message('reading.noWeight')
            : message(
                stocks.warnings.some(({ key }) => key === 'survey.partWeights' || key === 'survey.passWeights')
                  ? 'reading.weights'
                  : 'reading.weight',
                { name: recipe.fishWeight },
              ),
        settings: ['fishWeight', 'length'],
      },
    recipe.segment !== null &&
      !recipe.by.includes(recipe.segment) && {
        text: message('reading.segment', { name: recipe.segment }),
        settings: ['segment', 'by'],
      },
    recipe.seasonStart !== null && {
      text: message('reading.seasonStart', { start: recipe.seasonStart }),
      settings: ['seasonStart'],
    },
    recipe.pooled.length > 0 && {
      text: message('reading.pooled', { names: quoted(recipe.pooled) }),
      settings: ['pooled'],
    },
    recipe.confirmed.length > 0 && {
      text: message('reading.confirmed', { count: recipe.confirmed.length }),
      settings: ['confirmed'],
    },
  ]
  return statements.filter((statement) => statement !== false)
}
