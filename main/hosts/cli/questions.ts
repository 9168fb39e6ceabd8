// The open questions as the command line asks them: each answer is some words to add to the command.
import { answersTo, tryAnswer, type Yield } from '#shared/jobs/reading-yield'
import { list, paragraph, type Block } from '#shared/present/blocks/blocks'
import { givesText } from '#shared/present/views/reading-view'
import { findingWords } from '#shared/reading/finding'
import type { Recipe } from '#shared/reading/recipe/recipe'
import { effortsInUse } from '#shared/reading/recipe/recipe-columns'
import { holds, isSet } from '#shared/reading/recipe/roles'
import type { Stocks } from '#shared/reading/series/series'
import type { Translator } from '#shared/words/translator'
import { commandLine, stocksOf } from '../../project-inputs/from-project'
import { ANALYSIS_FLAGS } from './flags'
import type { Source } from './source'

export interface QuestionJson {
  text: string
  answers: { text: string; args: string[] }[]
}

/** The flags that make a change to a recipe. An answer that sets roles needs only those, since the rest follows from them. */
function argsOf(recipe: Recipe, change: Partial<Recipe>): string[] {
  const roles = (change.roles ?? []).filter(
    ({ column, role, source }) => source === 'set' && !(isSet(recipe, column) && holds(recipe, column, role)),
  )
  if (roles.length > 0) return roles.flatMap(({ column, role }) => ['--role', `${column}=${role}`])
  const { effort, moreEffort, computed = [], ...rest } = change
  const efforts = effort === undefined && moreEffort === undefined ? [] : effortsInUse({ ...recipe, ...change })
  const formulas = computed
    .slice(recipe.computed.length)
    .flatMap(({ name, formula }) => ['--compute', `${name}=${formula}`])
  const settings = Object.entries({ ...rest, ...(efforts.length > 0 && { effort: efforts }) }).flatMap(
    ([name, value]) => {
      const flag = ANALYSIS_FLAGS.find(({ to }) => to === `recipe.${name}`)
      if (!flag || value === false || value === undefined) return []
      return value === true ? [`--${flag.name}`] : [`--${flag.name}`, String(value ?? '') || 'none']
    },
  )
  return [...formulas, ...settings]
}

/** Each answer that is tried reads the table again, which would double the time of a fit of more rows than this. */
const MOST_TRIED_ROWS = 50_000

/** The questions, with what each answer would give unless the table has over `mostRows`. */
export function questionsJson(
  t: Translator,
  { project, analysis }: Source,
  stocks: Stocks,
  mostRows = MOST_TRIED_ROWS,
): QuestionJson[] {
  const { recipe } = analysis
  const tries = project.table(analysis.dataset).lines.length <= mostRows
  const gives = (change: Partial<Recipe>): Yield | null =>
    tryAnswer(() => stocksOf(project, { ...analysis, recipe: { ...recipe, ...change } }))
  return (stocks.questions ?? []).map((finding) => ({
    text: t.say(findingWords(finding)[0]),
    answers: answersTo(finding).map(({ label, change }) => ({
      text: tries ? t('report.detail', { label: t.say(label), value: givesText(t, gives(change)) }) : t.say(label),
      args: argsOf(recipe, change),
    })),
  }))
}

export const questionBlocks = (questions: readonly QuestionJson[]): Block[] =>
  questions.flatMap(({ text, answers }) => [
    paragraph(text),
    ...list(answers.map((answer) => `${answer.text}\n${commandLine(answer.args)}`)),
  ])
