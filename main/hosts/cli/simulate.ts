import { replicateScenario } from '#shared/jobs/trust/performance'
import { seededRandom } from '#shared/maths/random'
import { settingsSchema } from '#shared/models/simulation/scenario-settings'
import { SCENARIO_IDS, scenarioOf } from '#shared/models/simulation/scenarios'
import { performanceTable } from '#shared/present/views/simulation-view'
import { EXAMPLE_IDS, exampleOf } from '#shared/project/examples/examples'
import { delimitedText } from '#shared/table/delimited'
import { Refusal } from '#shared/words/message'
import type { Translator } from '#shared/words/translator'
import type { Given } from './parse-flags'
import { blocksText, jsonText } from './terminal'

function chosen<Id extends string>({ words }: Given, ids: Id[]): Id {
  const id = words.length === 1 ? ids.find((candidate) => candidate === words[0]) : undefined
  if (!id) throw new Refusal('usage.chooseOne', { names: ids })
  return id
}

export function simulate(given: Given, t: Translator): string {
  const id = chosen(given, SCENARIO_IDS)
  const { seed, replicates, format } = given.cli
  const settings = given.check('settings', settingsSchema, scenarioOf(id).defaults)
  if (replicates !== undefined) {
    const rows = replicateScenario(id, settings, replicates, seed)
    return format === 'json'
      ? jsonText({ scenario: id, seed, replicates, methods: rows })
      : blocksText(t, [performanceTable(t, rows, replicates)])
  }
  const season = scenarioOf(id).run(settings, seededRandom(seed))
  if (format === 'json') return jsonText({ scenario: id, seed, simulated: true, ...season })
  process.stderr.write(`${t('data.simulated')}\n`)
  const { catches, efforts, inshore, offshore } = season
  const rows = catches.map((caught, index) =>
    [index + 1, caught, efforts[index], ...(inshore && offshore ? [inshore[index], offshore[index]] : [])].map(String),
  )
  return delimitedText(
    [['period', 'catch', 'effort', ...(inshore ? ['inshore', 'offshore'] : [])], ...rows],
    ',',
  ).replaceAll('\r', '')
}

export function example(given: Given, t: Translator): string {
  const { csv, credit } = exampleOf(chosen(given, EXAMPLE_IDS))
  process.stderr.write(`${t(credit)}\n`)
  return csv()
}
