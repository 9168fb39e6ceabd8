// `fishdown read`: how a file is read, before anything is estimated from it.
import { resolve } from 'node:path'
import { summariseReading } from '#shared/jobs/reading-yield'
import { list, paragraph, table } from '#shared/present/blocks/blocks'
import { yieldSentence } from '#shared/present/views/reading-view'
import { describeColumn } from '#shared/reading/describe-column'
import { findingWords } from '#shared/reading/finding'
import { withRolesConfirmed } from '#shared/reading/questions/asking'
import { roleOf } from '#shared/reading/recipe/assign-role'
import { RECIPE } from '#shared/reading/recipe/recipe'
import { isGuessed } from '#shared/reading/recipe/roles'
import { jobOf } from '#shared/reading/series/job'
import { describeStep, LEFT_OUT, withStep, type Step } from '#shared/table/steps'
import { Refusal } from '#shared/words/message'
import type { Translator } from '#shared/words/translator'
import { analysedTable, stocksOf } from '../../project-inputs/from-project'
import { writeWhole } from '../../store/disk'
import { loadSource } from './load-source'
import type { Given } from './parse-flags'
import { questionBlocks, questionsJson } from './questions'
import type { SavedReading } from './saved-reading'
import { blocksText, jsonText, warn } from './terminal'

export async function read(given: Given, t: Translator): Promise<string> {
  const { save, format } = given.cli
  if (save !== undefined && resolve(save) === resolve(given.words[0] ?? '')) throw new Refusal('usage.sameFile')
  const source = await loadSource({ ...given, cli: { ...given.cli, auto: true } })
  const { project, analysis, fileOptions } = source
  const { recipe } = analysis
  const [cells, stocks] = [analysedTable(project, analysis), stocksOf(project, analysis)]
  const { steps } = project.item(analysis.dataset, 'dataset').body
  const questions = questionsJson(t, source, stocks, Infinity)
  const made = summariseReading(stocks)
  const columns = cells.columns.map((column) => ({
    name: column.name,
    role: roleOf(recipe, column.name),
    guessed: isGuessed(recipe, column.name),
    profile: t.say(describeColumn(cells, column)),
  }))
  const warnings = warn(t, [
    ...source.warnings,
    ...stocks.warnings.filter(({ key }) => !stocks.questions?.some((one) => findingWords(one)[0].key === key)),
  ])
  if (save !== undefined) {
    // Guessing would have left out totals and notes had there been any, and a later file may have them.
    const inCase = fileOptions.steps ? [] : LEFT_OUT.map((what): Step => ({ kind: 'leaveOut', what }))
    const reading: SavedReading = {
      reading: 1,
      file: { ...fileOptions, ...(steps.length > 0 && { steps: inCase.reduce(withStep, steps) }) },
      recipe: { ...withRolesConfirmed(cells, recipe, stocks.doubts ?? []), unread: [] },
    }
    writeWhole(save, `${JSON.stringify(reading, null, 2)}\n`)
  }
  const stepTexts = steps.map((step) => t.say(describeStep(step)))
  if (format === 'json')
    return jsonText({
      steps: steps.map((step, at) => ({ ...step, text: stepTexts[at] })),
      columns,
      job: jobOf(recipe, stocks),
      stocks: made.stocks,
      totalCatch: made.caught,
      units: stocks.units,
      questions,
      warnings,
    })
  const rows = columns.map(({ name, role, guessed, profile }) => [
    name,
    role,
    t(guessed ? 'read.guessed' : 'read.set'),
    profile,
  ])
  return blocksText(t, [
    paragraph(yieldSentence(t, made)),
    ...list([...stepTexts, ...(stocks.reading ?? []).map(({ text }) => t.say(text))]),
    table(t.pick(RECIPE.roles.label), [t('read.column'), t('read.role'), '', t('read.cells')], rows),
    ...questionBlocks(questions),
  ])
}
