// The work that draws on an analysis' outcome, which stays in the worker from one request to the next.
import type { Fitted } from '#shared/api/commands/commands'
import { Outcome } from '#shared/jobs/outcome'
import { assess } from '#shared/models/assessment/assess'
import { betterPooled, chooseMethod } from '#shared/models/assessment/choose-method'
import { choiceWarnings } from '#shared/models/assessment/idle-choices'
import { traitNames } from '#shared/models/estimators/pooled/design'
import { wordsFor } from '#shared/present/blocks/words'
import { viewBlocks, type ViewName } from '#shared/present/views/analysis-views'
import { surveySheets } from '#shared/present/views/survey/export-tables'
import type { Analysis } from '#shared/project/items'
import { areaKey, areaTitle, seasonsOf } from '#shared/reading/series/areas'
import { groupName } from '#shared/reading/series/series'
import { isWeight } from '#shared/table/units'
import type { Language } from '#shared/words/message'
import { translator } from '#shared/words/translator'

/** `at` is the index of the group in hand. */
interface Asked {
  analysis: Analysis
  at: number
}

function fitted(outcome: Outcome, { analysis, at, remedies }: Asked & { remedies: boolean }): Fitted {
  const { stocks } = outcome
  const { units, arePasses, hasEffort, reading, shape, groups } = stocks
  const series = groups[at]
  const options = { ...analysis.options, bootstrap: 0 }
  const areas = [...new Set(groups.map(areaKey))]
  return {
    units,
    arePasses,
    hasEffort,
    reading,
    shape,
    series: { ...series, survey: undefined, past: undefined },
    traits: traitNames(stocks),
    doubts: stocks.doubts ?? [],
    pooling: betterPooled(stocks, options),
    warnings: [...stocks.warnings, ...choiceWarnings(stocks, analysis.recipe, options)],
    idle: outcome.idleChoices(),
    areas,
    area: areas.length > 1 ? { key: areaKey(series), name: areaTitle(series) } : null,
    groups: groups.map((one) => ({ key: one.key, name: groupName(one) })),
    seasons: seasonsOf(stocks, series).length,
    result: assess(series, options, { byWeight: isWeight(units.stock), tryRemedies: remedies }),
    choice: chooseMethod(stocks, series, options),
  }
}

export const OUTCOME_TASKS = {
  fitted,
  details: (outcome: Outcome, { at }: Asked) => outcome.details(outcome.stocks.groups[at]),
  view: (outcome: Outcome, { view, language, analysis, at }: Asked & { view: ViewName; language: Language }) =>
    viewBlocks(view, language, { outcome, series: outcome.stocks.groups[at], checklist: analysis.checklist }),
  async exportSurvey(outcome: Outcome, { format, language }: Asked & { format: 'csv' | 'xlsx'; language: Language }) {
    const { stocks } = outcome
    const sheets = surveySheets(wordsFor(translator(language), stocks), outcome.samples(), stocks.shape)
    return (await import('../exporters/export-table')).exportSheets(sheets, format, language)
  },
}

export type OutcomeTask = keyof typeof OUTCOME_TASKS
export type OutcomeInput<Name extends OutcomeTask> = Parameters<(typeof OUTCOME_TASKS)[Name]>[1]
export type OutcomeOutput<Name extends OutcomeTask> = Awaited<ReturnType<(typeof OUTCOME_TASKS)[Name]>>
