import { Refusal } from '#shared/words/message'
import type { Context, PendingImport } from './context'

export function inPreview({
  pending: { file },
}: Context): PendingImport & Required<Pick<PendingImport, 'imported' | 'recipe'>> {
  if (!file?.imported || !file.recipe) throw new Refusal('project.noItem')
  return { ...file, imported: file.imported, recipe: file.recipe }
}

/** The file in the preview, unless it can still be read in two ways. */
export function settled(context: Context): ReturnType<typeof inPreview> {
  const file = inPreview(context)
  const [question] = file.imported.questions
  if (question)
    throw new Refusal(`question.${question.kind}`, {
      column: question.column,
      value: question.value,
      line: question.line,
    })
  return file
}
