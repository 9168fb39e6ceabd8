import { resultJson } from '#shared/api/json/result-json'
import { samplesOf, totalsOf } from '#shared/jobs/survey/totals'
import { stressTest, type Stress } from '#shared/jobs/trust/stress'
import { assessGroup, assessGroups, fitNotes } from '#shared/models/assessment/assess-groups'
import { assessModels } from '#shared/models/assessment/find-pulses'
import { fleetEffect } from '#shared/models/assessment/fleet-effect'
import { estimatorOf } from '#shared/models/estimators/registry'
import type { Options } from '#shared/models/fitting/options'
import { hasWindow, isTrusted, type Result } from '#shared/models/fitting/result'
import { stockInTonnes } from '#shared/models/fitting/weights'
import { heading, paragraph, type Block } from '#shared/present/blocks/blocks'
import { wordsFor } from '#shared/present/blocks/words'
import { accountTable } from '#shared/present/views/account-view'
import { gradeCounts, resultTable } from '#shared/present/views/compare-view'
import { fitRemarks, methodPanels, periodTable, tagBlocks } from '#shared/present/views/fit-view'
import { fleetBlocks } from '#shared/present/views/fleet-view'
import { pulseSearchBlocks } from '#shared/present/views/pulse-search-view'
import { headline, keyFacts, verdictNotice } from '#shared/present/views/summary'
import { sitesBlocks } from '#shared/present/views/survey/sites-view'
import { stressBlocks } from '#shared/present/views/trust-view'
import { describeRecipe } from '#shared/reading/recipe/describe-recipe'
import { groupName, type Series } from '#shared/reading/series/series'
import { delimitedText } from '#shared/table/delimited'
import type { Message } from '#shared/words/message'
import type { Translator } from '#shared/words/translator'
import { checkedStocks } from './checked-stocks'
import { autoHint } from './given-recipe'
import { loadSource } from './load-source'
import type { Given } from './parse-flags'
import { questionBlocks, questionsJson } from './questions'
import { resultRows } from './result-rows'
import type { Source } from './source'
import { blocksText, jsonPieces, warn, type Output } from './terminal'

/** With more results than this, the table format gives one row to each. */
const MOST_IN_FULL = 3

function fitJson(
  given: Given,
  t: Translator,
  source: Source,
  methods: string[],
  { stocks, warnings }: ReturnType<typeof checkedStocks>,
): Output {
  const { recipe, options, stress: sizes } = source.analysis
  const { catch: catches, effort, moreEffort, period, passes, by } = recipe
  const { weighing } = wordsFor(t, stocks)
  const byMethod = methods.map((method) => ({ ...options, method }))
  const totalled = stocks.shape && stocks.groups.length > 1 && methods.length === 1
  const samples: Result[] = []
  const notes: Message[] = []
  function resultAt(index: number): object {
    const [at, own] = [Math.floor(index / methods.length), byMethod[index % methods.length]]
    const [series, result] = [stocks.groups[at], assessGroup(stocks, at, own)]
    notes.push(...fitNotes([result]))
    if (totalled) samples.push(result)
    return Object.assign(resultJson(t, result, given.cli.stress ? stressTest(series, own, sizes) : undefined), {
      tonnes: (weighing && stockInTonnes(result, weighing.tonnes)) ?? undefined,
      vessels: series.fleet?.vessels.map(({ name, power }) => ({ name, power })),
    })
  }
  const searched = source.found && assessModels(stocks.groups[0], options, source.found)
  return jsonPieces(stocks.groups.length * methods.length, resultAt, () => ({
    ...(totalled && { totals: totalsOf(samplesOf(samples, stocks.shape)) }),
    models: searched?.map(({ pulses, aic, behind, result: { n0, available, remaining, verdict } }) => {
      return { pulses, aic, behind, n0, available, remaining, grade: verdict.grade }
    }),
    columns: { catch: catches, effort, ...(moreEffort.length > 0 && { moreEffort }), period, passes, by },
    questions: questionsJson(t, source, stocks),
    units: stocks.units,
    warnings: warn(t, [...warnings, ...notes]),
  }))
}

export async function fit(given: Given, t: Translator): Promise<Output> {
  const source = await loadSource(given)
  const { recipe, options, stress: sizes, checklist } = source.analysis
  const methods = given.cli.methods?.length ? given.cli.methods : [options.method]
  const { stocks, warnings } = checkedStocks(source, methods)
  if (given.cli.format === 'json') return fitJson(given, t, source, methods, { stocks, warnings })
  const byMethod = methods.map((method) => assessGroups(stocks, { ...options, method }))
  const results = stocks.groups.flatMap((_, index) => byMethod.map((list) => list[index]))
  const seriesOf = (index: number): Series => stocks.groups[Math.floor(index / methods.length)]
  const optionsOf = ({ method }: Result): Options => ({ ...options, method })
  const stressOf = (index: number): Stress | null | undefined =>
    given.cli.stress ? stressTest(seriesOf(index), optionsOf(results[index]), sizes) : undefined
  const searched = source.found && assessModels(stocks.groups[0], options, source.found)
  warn(t, [...warnings, ...fitNotes(results)])

  const words = wordsFor(t, stocks)
  if (given.cli.format === 'csv') return delimitedText(resultRows(t, results), ',')
  const nameOf = (result: Result): string =>
    [groupName(result), t(estimatorOf(result.method).name)].filter(Boolean).join(' — ')
  const inFull = (result: Result, index: number): Block[] => [
    heading(nameOf(result), 1),
    paragraph(headline(words, result)),
    keyFacts(words, result),
    verdictNotice(t, result),
    ...fitRemarks(words, result),
    ...methodPanels(words, result),
    ...(isTrusted(result) && !words.survey && (hasWindow(result) || !estimatorOf(result.method).stock.closed)
      ? [accountTable(words, result)]
      : []),
    periodTable(words, result),
    ...tagBlocks(words, result),
    ...(recipe.standardize ? fleetBlocks(words, fleetEffect(seriesOf(index), optionsOf(result))) : []),
    ...(given.cli.stress ? stressBlocks(words, result, stressOf(index) ?? null, checklist) : []),
  ]
  const brief = results.length > MOST_IN_FULL && !given.cli.stress && options.bootstrap === 0
  const entries = results.map((result) => ({ name: nameOf(result), id: result.key, result }))
  const body =
    stocks.shape && stocks.groups.length > 1 && !given.cli.stress && options.bootstrap === 0
      ? byMethod.flatMap((own) => sitesBlocks(words, samplesOf(own, stocks.shape)))
      : brief
        ? [paragraph(gradeCounts(words, results)), resultTable(words, t('table.groups'), t('label.group'), entries)]
        : results.flatMap(inFull)
  const hint = autoHint(given, source, stocks)
  return blocksText(t, [
    paragraph(
      describeRecipe(t, recipe)
        .map(([label, value]) => t('report.detail', { label, value }))
        .join('; '),
    ),
    ...questionBlocks(questionsJson(t, source, stocks)),
    ...(hint ? [paragraph(t.say(hint))] : []),
    ...(searched ? pulseSearchBlocks(words, searched) : []),
    ...body,
  ])
}
