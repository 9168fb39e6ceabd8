// A survey's figures as table cells. Animals are whole, and limits are rounded outwards.
import type { Result } from '../../../models/fitting/result'
import type { Finding } from '../../../reading/finding'
import { GRADE_MARKS, numeric, type TableCell } from '../../blocks/blocks'
import type { Words } from '../../blocks/words'

import { isEmpty, mayBeUnfished, isUncounted, type Measures } from '../../../jobs/survey/measures'
import type { Interval } from '../../../maths/interval'
import type { NumberFormat } from '../../../words/number-format'

export const wholeNumber = ({ estimate, lower, upper }: Interval): Interval => ({
  estimate: estimate === null ? null : Math.round(estimate),
  lower: Math.floor(lower + 1e-6),
  upper: upper === null ? null : Math.ceil(upper - 1e-6),
})

/** An estimate or, where there is none, the least that it can be. */
export const valueCell = ({ t }: Words, amount: Interval | null, format: NumberFormat = 'short'): TableCell =>
  amount && (amount.estimate === null ? `≥\u00a0${t.number(amount.lower, format)}` : numeric(amount.estimate, format))

export function limitsCell({ t }: Words, amount: Interval | null, format: NumberFormat = 'short'): TableCell {
  if (!amount || amount.estimate === null || amount.upper === 0) return null
  const lower = t.number(amount.lower, format)
  return amount.upper === null ? `≥\u00a0${lower}` : `${lower}–${t.number(amount.upper, format)}`
}

export const numberCells = (words: Words, { number }: Measures): TableCell[] => [
  valueCell(words, wholeNumber(number), 'exact'),
  limitsCell(words, wholeNumber(number), 'exact'),
]

/** A label column's heading. The size class is Fishdown's own column, and so is translated. */
export const labelHeading = ({ t }: Words, name: string): string => (name === 'class' ? t('survey.class') : name)

function shortText({ t }: Words, { code, wording, params }: Finding, { periods, pooled }: Result): string {
  if (wording === 'one-pass' || wording === 'unlike-others' || wording === 'all-first')
    return t(`survey.note.${wording}`)
  const tooFew = code === 'few-periods' || (code === 'no-estimate' && periods.length === 1 && !pooled)
  return tooFew ? t('survey.note.fewPasses', { count: periods.length }) : t(`finding.${code}.short`, params)
}

/**
 * A sample's note: its worst finding in brief, any on one pass or unequal effort, and whether its weight was borrowed.
 * The finding that too few passes cannot show wariness is left out, since `surveyNotes` gives it once for all.
 */
export function noteOf(words: Words, result: Result): string {
  if (mayBeUnfished(result)) return `${GRADE_MARKS.marginal}\u00a0${words.t('survey.note.wasFished')}`
  if (isUncounted(result)) return `${GRADE_MARKS.unacceptable}\u00a0${words.t('survey.note.noCount')}`
  if (isEmpty(result)) return words.t('survey.noneCaught')
  const notes = result.verdict.findings
    .filter(({ wording }) => wording !== 'untested-passes')
    .filter(
      ({ code, wording, grade }, at) =>
        at === 0 || wording === 'one-pass' || (code === 'unequal-effort' && grade !== 'acceptable'),
    )
    .map(
      (finding) =>
        (finding.grade === 'acceptable' ? '' : `${GRADE_MARKS[finding.grade]}\u00a0`) +
        shortText(words, finding, result),
    )
  return [...notes, ...(result.sample?.weight?.borrowed ? [words.t('survey.note.borrowed')] : [])].join('; ')
}
