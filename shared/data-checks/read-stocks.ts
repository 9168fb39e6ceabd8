import { findingWords, type Finding } from '../findings/finding'
import { message } from '../messages/message'
import { groupBy } from '../numerics/group-by'
import { KEY_SEPARATOR } from '../recipe/group-rows'
import { ROWS, type Recipe } from '../recipe/recipe'
import { asSamples, inOneSurvey } from '../samples/as-samples'
import { withBulkCounts } from '../samples/bulk-counts'
import { withVisitColumns } from '../samples/visits-table'
import { withPastSeasons } from '../series/areas'
import { buildStocks, type Built, type OtherTables } from '../series/build-stocks'
import { isYearColumn } from '../series/season-columns'
import type { Series, Stocks } from '../series/series'
import type { Table } from '../table/table'
import { chainedSeasons } from './chained-seasons'
import { blankPasses, repeatedEffort, uncountedRows, unreadSheets, unusedAmounts } from './column-doubts'
import { columnSets } from './column-sets'
import { columnWarnings } from './column-warnings'
import { describeReading } from './describe-reading'
import { examine, type Doubt } from './doubt'
import { splitEffort } from './effort-doubts'
import { mixedSamples } from './mixed-samples'
import { notPassDoubts } from './not-passes'
import { repeatedRows } from './repeated-rows'
import { seriesWarnings } from './series-warnings'
import { splitSeasons } from './split-seasons'
import { labelDoubts } from './stray-labels'
import { suspectsOfEach, suspectValues } from './suspect-values'
import { unevenSegments } from './uneven-segments'
import { unitJumps } from './unit-jumps'

function doubtsOf({ table, stocks, recipe, rows, unit }: Built): Doubt[] {
  // Where passes lie across columns, each row is a group, or one for each of its species.
  if (recipe.passes.length > 0)
    return notPassDoubts(
      table,
      recipe,
      rows,
      (marked) =>
        new Set(
          stocks.groups
            .filter((_, at) => marked(rows[Math.floor((at * rows.length) / stocks.groups.length)]))
            .map(({ key }) => key),
        ),
    )
  const examined = examine(table, recipe, rows, unit)
  const split = splitSeasons(stocks, recipe)
  const repeats = examined.shared ? repeatedRows(examined) : []
  return [
    ...notPassDoubts(
      table,
      recipe,
      rows,
      (marked) => new Set([...examined.groupOf.filter((_, at) => marked(examined.rows[at]))].map(examined.keyOf)),
    ),
    ...mixedSamples(examined),
    ...(stocks.arePasses ? [] : unevenSegments(examined)),
    // A calendar year that holds the ends of two winters has one fault, and the cut is its cause.
    ...(split.length > 0 ? split : chainedSeasons(examined, stocks)),
    ...columnSets(table, recipe),
    ...unusedAmounts(table, recipe),
    ...splitEffort(examined),
    ...unitJumps(stocks, recipe),
    ...(repeats.length > 0 || !examined.shared ? repeats : repeatedEffort(examined)),
    ...uncountedRows(examined, stocks),
    ...(recipe.each && recipe.catch.length > 1 ? suspectsOfEach(examined, unit) : suspectValues(examined)),
    ...labelDoubts(examined),
  ]
}

/** Doubts that another warning already tells of, or that are told for each group. */
const isToldElsewhere = ({ code }: Finding): boolean => code === 'missing-catch' || code === 'split-season'

/** A table's series under a recipe, with the warnings and findings of every data check. */
export function readStocks(table: Table, given: Recipe, others: OtherTables): Stocks {
  const counted = withBulkCounts(table, given, others)
  // One animal's weight cannot turn a count of animals into a number of them.
  const misnamed = given.catch.includes(ROWS) && given.meanWeight !== null
  const built = buildStocks(
    withVisitColumns(counted.table, given, others),
    misnamed ? { ...given, meanWeight: null, fishWeight: given.fishWeight ?? given.meanWeight } : given,
    others,
  )
  const { recipe, rows, tallies, unit } = built
  const stocks = asSamples(built, others)
  const doubts = [...unreadSheets(recipe), ...blankPasses(stocks), ...doubtsOf(built)]
  const general = doubts.filter(({ groups }) => groups === null)
  const byKey = groupBy(
    doubts.flatMap((doubt) => [...(doubt.groups ?? [])].map((key) => ({ key, doubt }))),
    ({ key }) => key,
  )
  const withFindings = (groups: Series[]): Series[] =>
    groups.map((series) => {
      // With a result for each catch column, the rows' own group lacks the last part of the key.
      const keys = new Set([series.key, series.key.split(KEY_SEPARATOR).slice(0, recipe.by.length).join(KEY_SEPARATOR)])
      const own = [...[...keys].flatMap((key) => byKey.get(key) ?? []).map(({ doubt }) => doubt), ...general]
      return own.length > 0
        ? { ...series, findings: [...own.map(({ finding }) => finding), ...(series.findings ?? [])] }
        : series
    })
  const beside = (sets: Stocks['species']): Stocks['species'] =>
    sets.map(({ name, groups }) => ({ name, groups: withFindings(groups) }))
  const ofSamples = [
    ...groupBy(
      stocks.groups.flatMap(({ findings = [] }) => findings),
      ({ code }) => code,
    ).values(),
  ].map(([first]) => first)
  const once = [
    ...groupBy(
      doubts.map(({ finding }) => finding),
      (finding) =>
        isToldElsewhere(finding) ? `${finding.code} ${finding.wording}` : JSON.stringify(findingWords(finding)[0]),
    ).values(),
  ]
    .map(([first]) => first)
    .slice(0, 12)
  return {
    ...stocks,
    groups: withPastSeasons(inOneSurvey(withFindings(stocks.groups))),
    species: beside(stocks.species),
    efforts: beside(stocks.efforts),
    doubts: [...once, ...ofSamples],
    reading: describeReading(recipe, stocks, rows.length),
    warnings: [
      ...counted.warnings,
      ...(misnamed ? [message('survey.weightOfOne', { column: given.meanWeight ?? '' })] : []),
      ...stocks.warnings,
      ...seriesWarnings(recipe, tallies),
      ...columnWarnings(table, recipe, unit),
      ...once.filter((finding) => !isToldElsewhere(finding)).map((finding) => findingWords(finding)[0]),
      ...(recipe.effort === null && !stocks.arePasses ? [message('series.equalEffort')] : []),
      ...(recipe.standardize && stocks.groups.some(({ fleet }) => !fleet)
        ? [message(stocks.groups.some(({ fleet }) => fleet) ? 'series.someNotStandardised' : 'series.notStandardised')]
        : []),
      ...(recipe.seasonStart !== null && !recipe.by.some(isYearColumn) ? [message('series.seasonStartUnused')] : []),
    ],
  }
}
