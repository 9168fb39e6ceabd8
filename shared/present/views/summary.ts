import type { Interval } from '../../maths/interval'
import { hasWindow, isTrusted, spansYears, usableAccount, type Result } from '../../models/fitting/result'
import { findingWords, type Finding, type Grade } from '../../reading/finding'
import type { Translator } from '../../words/translator'
import { GRADE_MARKS, type Block } from '../blocks/blocks'
import type { Words } from '../blocks/words'
import { sampleFacts, sampleHeadline } from './survey/sample-view'

export const gradeText = (t: Translator, grade: Grade): string => `${GRADE_MARKS[grade]}\u00a0${t(`grade.${grade}`)}`

/** The season in one sentence. An unacceptable fit is never headlined as a stock size. */
export function headline(words: Words, result: Result): string {
  if (words.survey) return sampleHeadline(words, result)
  const { t, amount, range } = words
  const { opening, arrivals, exploitation } = usableAccount(result)
  if (opening.estimate === null) {
    const none =
      result.n0.estimate === null ? t('headline.none', { reason: result.reason ?? '' }) : t('headline.untrusted')
    return opening.lower > 0 ? `${none} ${t('headline.atLeast', { least: amount(opening.lower) })}` : none
  }
  if (spansYears(result)) {
    const { left } = usableAccount(result)
    return t('headline.years', { stock: amount(left.estimate ?? 0), level: result.level, limits: range(left) })
  }
  const share = exploitation.estimate ?? 0
  const taken = share >= 0.995 ? t('headline.allCaught') : t('headline.caught', { share })
  return t('headline.estimate', {
    stock: amount(opening.estimate),
    when: t('when.start'),
    level: result.level,
    limits: range(opening),
    taken: arrivals.estimate ? t('headline.arrived', { arrived: amount(arrivals.estimate), taken }) : taken,
  })
}

/** The key figures. Where the fit is unacceptable, only the bounds that the data support. */
export function keyFacts(words: Words, result: Result): Block {
  if (words.survey) return sampleFacts(words, result)
  const { t, amount, range } = words
  const { level } = result
  const { opening, left, exploitation, caught } = usableAccount(result)
  const trusted = isTrusted(result)
  const limits = (text: string): string => t('limits.at', { level, range: text })
  const stock = (
    label: string,
    hint: string,
    interval: Interval,
  ): Extract<Block, { kind: 'facts' }>['facts'][number] =>
    interval.estimate !== null
      ? { label, hint, value: amount(interval.estimate), detail: limits(range(interval)) }
      : {
          label,
          hint,
          value: interval.lower > 0 ? t('limits.atLeast', { value: amount(interval.lower) }) : t('status.unknown'),
          detail: t(result.n0.upper === null ? 'limits.noUpper' : 'limits.notReliable'),
        }
  const rateKnown = exploitation.estimate !== null
  const facts = [
    stock(t('label.startingStock'), t('hint.startingStock'), opening),
    stock(t('label.remaining'), t('hint.remaining'), left),
    {
      label: t(spansYears(result) ? 'years.allExploitation' : 'label.exploitation'),
      hint: t('hint.exploitation'),
      value: rateKnown ? t.number(exploitation.estimate ?? 0, 'percent') : t('status.unknown'),
      detail: rateKnown ? limits(range(exploitation, 'percent')) : t('fact.caught', { caught: amount(caught) }),
    },
  ]
  if (!trusted && result.meanCpue !== null)
    facts.push({
      label: t(hasWindow(result) ? 'label.windowCpue' : 'label.meanCpue'),
      hint: t('hint.meanCpue'),
      value: t.number(result.meanCpue * words.rateAxis.scale),
      detail: `${words.rateAxis.unit}. ${t('fact.index')}`,
    })
  else facts.push({ label: t('label.catch'), hint: t('hint.seasonCatch'), value: amount(caught), detail: '' })
  return { kind: 'facts', facts }
}

export const findingText = (t: Translator, finding: Finding): string => findingWords(finding).map(t.say).join(' ')

/** The grade and its findings: in full, or only what was seen in the worst few. */
export function verdictNotice(t: Translator, { verdict }: Result, most?: number): Block {
  const items =
    most === undefined
      ? verdict.findings.map((finding) => findingText(t, finding))
      : verdict.findings.slice(0, most).map((finding) => t.say(findingWords(finding)[0]))
  return {
    kind: 'notice',
    grade: verdict.grade,
    title: `${gradeText(t, verdict.grade)}. ${t(`grade.${verdict.grade}.meaning`)}`,
    items,
  }
}
