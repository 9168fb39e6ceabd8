import { distinctBy, groupBy } from '../maths/group-by'
import type { Table } from '../table/table'
import { message } from '../words/message'
import { chainedSeasons } from './checks/chained-seasons'
import type { Doubt } from './checks/doubt'
import { examine, examineStart, type Examined } from './checks/examine'
import { blankPasses, repeatedEffort, uncountedRows, unreadSheets } from './checks/miscounts'
import { mixedSamples } from './checks/mixed-samples'
import { repeatedRows } from './checks/repeated-rows'
import { seriesWarnings } from './checks/series-warnings'
import { splitSeasons } from './checks/split-seasons'
import { labelDoubts } from './checks/stray-labels'
import { suspectsOfEach, suspectValues } from './checks/suspect-values'
import { unevenSegments } from './checks/uneven-segments'
import { unitJumps } from './checks/unit-jumps'
import { columnWarnings } from './column-warnings'
import { describeReading } from './describe-reading'
import { findingWords, type Finding } from './finding'
import { withMeanings } from './guessing/meanings'
import {
  effortFactor,
  growingAnimals,
  morePasses,
  putBack,
  runningPasses,
  runningTotals,
} from './questions/amount-questions'
import { isQuestion } from './questions/asking'
import { whichCatch } from './questions/catch-questions'
import { rowsWithNoTime, sizeOrName, unknownGroups } from './questions/label-questions'
import { notPassDoubts } from './questions/not-passes'
import { columnSets, splitEffort, unusedAmounts } from './questions/unused-amounts'
import { KEY_SEPARATOR } from './recipe/group-rows'
import { LINKS, ROWS, type Recipe } from './recipe/recipe'
import { isSeasonColumn } from './recipe/recipe-columns'
import { asSamples, inOneSurvey } from './samples/as-samples'
import { withBulkCounts } from './samples/bulk-counts'
import { withVisitColumns } from './samples/visits-table'
import { withPastSeasons } from './series/areas'
import { buildStocks, type Built, type OtherTables } from './series/build-stocks'
import type { Series, Stocks } from './series/series'

/** The questions about guessed roles, in the order in which they are asked. */
const QUESTIONS: ((table: Table, recipe: Recipe, stocks: Stocks, others: OtherTables) => Doubt[])[] = [
  whichCatch,
  morePasses,
  runningTotals,
  runningPasses,
  effortFactor,
  putBack,
  rowsWithNoTime,
  unknownGroups,
  growingAnimals,
  sizeOrName,
]

/** The doubts about what makes one stock and one season, and which columns hold its amounts. Only these have usual remedies. */
function layoutDoubts(examined: Examined, stocks: Stocks): Doubt[] {
  const { table, recipe } = examined
  const split = splitSeasons(stocks, recipe)
  return [
    ...mixedSamples(examined),
    ...(stocks.arePasses ? [] : unevenSegments(examined)),
    // A calendar year that holds the ends of two winters has one fault, and the cut is its cause.
    ...(split.length > 0 ? split : chainedSeasons(examined, stocks)),
    ...columnSets(table, recipe),
    ...unusedAmounts(table, recipe),
  ]
}

/** Rows that stand twice or, failing those, an effort that does. */
function repeatDoubts(built: Built, examined: Examined): Doubt[] {
  if (!examined.shared) return []
  const repeats = repeatedRows(examined, built.rows)
  return repeats.length > 0 ? repeats : repeatedEffort(examined.whole ? examined : examineStart(built))
}

/** The checks of a table whose periods lie down its rows. */
function rowDoubts(built: Built): Doubt[] {
  const { table, stocks, recipe, rows } = built
  if (recipe.passes.length > 0) return []
  const examined = examine(built)
  return [
    ...layoutDoubts(examined, stocks),
    ...splitEffort(table, recipe, rows),
    ...unitJumps(stocks, recipe),
    ...repeatDoubts(built, examined),
    ...uncountedRows(examined, stocks),
    ...(recipe.each && recipe.catch.length > 1 ? suspectsOfEach(built) : suspectValues(examined)),
    ...labelDoubts(examined),
  ]
}

/** A quick reading of a fishery's table, with no search for slips and no sums by vessel or square, for trying out its groups. */
export function tryLayout(table: Table, saved: Recipe, others: OtherTables): Stocks {
  const recipe = understoodRecipe(table, saved, others)
  const position = recipe.position?.squares.length ? recipe.position : null
  const built = buildStocks(withVisitColumns(table, recipe, others), { ...recipe, vessel: null, position }, others)
  const { stocks, rows } = built
  const examined = examine({ ...built, recipe: { ...built.recipe, vessel: recipe.vessel } })
  const doubts = layoutDoubts(examined, stocks).map(({ finding }) => finding)
  return { ...stocks, doubts, reading: describeReading(recipe, stocks, rows.length) }
}

/** Doubts that another warning already tells of, or that are told for each group. */
const isToldElsewhere = ({ code }: Finding): boolean => code === 'missing-catch' || code === 'split-season'

/** A recipe that knows what every column holds, in its table and in those that it links to. */
export const understoodRecipe = (table: Table, recipe: Recipe, others: OtherTables): Recipe =>
  withMeanings(
    table,
    recipe,
    LINKS.flatMap((name) => (recipe[name] ? others(recipe[name].dataset) : [])),
  )

const MOST_TOLD = 12
const OPEN: Finding = { code: 'open-question', grade: 'marginal' }

/** A table's series under a recipe, with the warnings and findings of every data check. */
export function readStocks(table: Table, saved: Recipe, others: OtherTables): Stocks {
  const given = understoodRecipe(table, saved, others)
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
  const questions = recipe.roles.some(({ source }) => source === 'guessed') ? QUESTIONS : []
  const doubts = [
    ...questions.flatMap((ask) => ask(built.table, recipe, stocks, others)),
    ...unreadSheets(recipe),
    ...blankPasses(stocks),
    ...notPassDoubts(built),
    ...rowDoubts(built),
  ]
  const asks = (finding: Finding): boolean => isQuestion(given, finding)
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
      if (own.length === 0) return series
      const findings = own.map(({ finding }) => finding)
      const unsaid = findings.some(asks) && !findings.some(({ code }) => code === OPEN.code)
      return { ...series, findings: [...findings, ...(unsaid ? [OPEN] : []), ...(series.findings ?? [])] }
    })
  const beside = (sets: Stocks['species']): Stocks['species'] =>
    sets.map(({ name, groups }) => ({ name, groups: withFindings(groups) }))
  const ofSamples = distinctBy(
    stocks.groups.flatMap(({ findings = [] }) => findings),
    ({ code }) => code,
  )
  const saying = (finding: Finding): string =>
    isToldElsewhere(finding) ? `${finding.code} ${finding.wording}` : JSON.stringify(findingWords(finding)[0])
  const once = distinctBy(
    doubts.map(({ finding }) => finding),
    saying,
  ).slice(0, MOST_TOLD)
  return {
    ...stocks,
    groups: withPastSeasons(inOneSurvey(withFindings(stocks.groups))),
    species: beside(stocks.species),
    efforts: beside(stocks.efforts),
    doubts: [...once, ...ofSamples],
    questions: once.filter(asks),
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
      ...(recipe.seasonStart !== null && !recipe.by.some((name) => isSeasonColumn(recipe, name))
        ? [message('series.seasonStartUnused')]
        : []),
    ],
  }
}
