import { adviceJson } from '#shared/api/json/advice-json'
import { resultJson } from '#shared/api/json/result-json'
import { workOut } from '#shared/jobs/advice/worksheet'
import { worksheetSchema } from '#shared/jobs/advice/worksheet-settings'
import { Outcome } from '#shared/jobs/outcome'
import { heading } from '#shared/present/blocks/blocks'
import { wordsFor } from '#shared/present/blocks/words'
import { adviceView } from '#shared/present/views/advice-view'
import { seasonBlocks } from '#shared/present/views/seasons-view'
import { worksheetBlocks } from '#shared/present/views/worksheet-view'
import { areaName } from '#shared/reading/series/areas'
import { Refusal } from '#shared/words/message'
import type { Translator } from '#shared/words/translator'
import { biomassFrom, groupIndex } from '../../project-inputs/from-project'
import { withAreaFlags } from './area-flags'
import { checkedStocks, groupKeyNamed } from './checked-stocks'
import { loadSource } from './load-source'
import type { Given } from './parse-flags'
import { questionBlocks, questionsJson } from './questions'
import { blocksText, jsonText, warn } from './terminal'

export async function advise(given: Given, t: Translator): Promise<string> {
  const source = await loadSource(given, true)
  const { stocks, warnings } = checkedStocks(source, [source.analysis.options.method])
  const analysis = withAreaFlags(given, source, stocks)
  const series = stocks.groups[groupIndex(stocks, groupKeyNamed(stocks, given.cli.group))]
  const words = wordsFor(t, { ...stocks, shape: undefined })
  const outcome = new Outcome(stocks, analysis)
  const fishery = given.cli.group === undefined ? outcome.fisheryAround(series) : outcome.fishery(series)
  const { advice } = fishery.areas.find((area) => area.series === series) ?? fishery.areas[0]
  const seasons = outcome.seasons(series)
  const { total } = fishery
  const questions = questionsJson(t, source, stocks)
  const told = warn(t, [...warnings, ...fishery.warnings])
  if (given.cli.format !== 'json') {
    const title = heading([t('section.seasons'), areaName(series)].filter(Boolean).join(' — '), 1)
    return blocksText(t, [
      ...adviceView(words, outcome, fishery, series),
      ...questionBlocks(questions),
      ...(seasons.length > 1 ? [title, ...seasonBlocks(words, seasons, false)] : []),
    ])
  }
  return jsonText({
    ...adviceJson(t, outcome, series, advice),
    // The one catch of the headline, which for several areas is their total.
    ...(fishery.areas.length > 1 && {
      advised: typeof total?.quota === 'number' ? { quota: total.quota, basis: 'total', share: total.share } : null,
    }),
    seasons: seasons.map(({ result, efforts, ...row }) => ({
      ...row,
      result: resultJson(t, result),
      efforts: efforts.map(({ name, result: own }) => ({ name, result: resultJson(t, own) })),
    })),
    areas: fishery.areas.map(({ stockBefore, series: latest, advice: own }) => ({
      area: areaName(latest),
      stockBefore,
      ...adviceJson(t, outcome, latest, own),
    })),
    total,
    questions,
    units: stocks.units,
    warnings: told,
  })
}

/** Yield, mortality and planning. A file or project, if given, supplies the biomass. */
export async function calculate(given: Given, t: Translator): Promise<string> {
  const { rates, times = rates.map((_, index) => index), format } = given.cli
  if (times.length !== rates.length)
    throw new Refusal('usage.badValue', {
      flag: 'times',
      value: times.join(','),
      expected: rates.map(() => 'X').join(','),
    })
  const sheet = given.check('sheet', worksheetSchema, {
    rates: rates.map((cpue, index) => ({ time: times[index], cpue })),
  })
  const source = given.words.length > 0 ? await loadSource(given, true) : null
  const checked = source && checkedStocks(source, [source.analysis.options.method])
  warn(t, checked?.warnings ?? [])
  const result = workOut(
    sheet,
    source && checked && biomassFrom(source.project, withAreaFlags(given, source, checked.stocks)),
  )
  const blocks = worksheetBlocks(t, result, sheet, false)
  if (blocks.length === 0) throw new Refusal('usage.nothingToCalculate')
  return format === 'json' ? jsonText(result) : blocksText(t, blocks)
}
