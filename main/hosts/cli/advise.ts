import { advise as adviseOn } from '#shared/advice/advise'
import { seasonRows } from '#shared/advice/seasons'
import { workOut } from '#shared/advice/worksheet'
import { worksheetSchema } from '#shared/advice/worksheet-settings'
import { heading, paragraph } from '#shared/blocks/blocks'
import { wordsFor } from '#shared/blocks/words'
import { Refusal } from '#shared/messages/message'
import type { Translator } from '#shared/messages/translator'
import { groupName } from '#shared/series/series'
import { adviceBlocks } from '#shared/views/advice-view'
import { seasonBlocks } from '#shared/views/seasons-view'
import { headline } from '#shared/views/summary'
import { worksheetBlocks } from '#shared/views/worksheet-view'
import { biomassFrom, groupIndex } from '../../project-inputs/from-project'
import { checkedStocks, groupKeyNamed } from './checked-stocks'
import { loadSource } from './load-source'
import type { Given } from './parse-flags'
import { resultJson } from './result-json'
import { blocksText, jsonText, warn } from './terminal'

export async function advise(given: Given, t: Translator): Promise<string> {
  const source = await loadSource(given)
  const { options, advice: settings } = source.analysis
  const { stocks, warnings } = checkedStocks(source, [options.method])
  const series = stocks.groups[groupIndex(stocks, groupKeyNamed(stocks, given.cli.group))]
  const advice = adviseOn(stocks, series, options, settings)
  const seasons = seasonRows(stocks, series, options, settings)
  const told = warn(t, warnings)
  if (given.cli.format === 'json') {
    const rows = seasons.map(({ result, efforts, ...row }) => ({
      ...row,
      result: resultJson(t, result),
      efforts: efforts.map(({ name, result: own }) => ({ name, result: resultJson(t, own) })),
    }))
    return jsonText({
      ...advice,
      result: resultJson(t, advice.result),
      seasons: rows,
      units: stocks.units,
      warnings: told,
    })
  }
  const words = wordsFor(t, stocks)
  return blocksText(t, [
    ...(seasons.length > 1 ? [heading(t('section.seasons'), 1), ...seasonBlocks(words, seasons, false)] : []),
    heading([t('section.advice'), groupName(series)].filter(Boolean).join(' — '), 1),
    paragraph(headline(words, advice.result)),
    ...adviceBlocks(words, advice, settings),
  ])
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
  const source = given.words.length > 0 ? await loadSource(given) : null
  if (source) warn(t, checkedStocks(source, [source.analysis.options.method]).warnings)
  const result = workOut(sheet, source && biomassFrom(source.project, source.analysis))
  const blocks = worksheetBlocks(t, result, sheet, false)
  if (blocks.length === 0) throw new Refusal('usage.nothingToCalculate')
  return format === 'json' ? jsonText(result) : blocksText(t, blocks)
}
