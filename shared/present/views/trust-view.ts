import { CONDITION_IDS, CONDITIONS, doubtedCases, type Checklist, type Condition } from '../../jobs/trust/checklist'
import type { Evidence } from '../../jobs/trust/evidence'
import { isBeyondStress, type Stress } from '../../jobs/trust/stress'
import type { GroundShift } from '../../models/checks/ground-shift'
import { acrossCourses, presentIn } from '../../models/fitting/course'
import { fittedStockLabel, isTrusted, usableAccount, type Result } from '../../models/fitting/result'
import { STRESS_CASE_IDS } from '../../models/simulation/stress-cases'
import { findingWords, type FindingCode } from '../../reading/finding'
import type { Translator } from '../../words/translator'
import { figure, numeric, paragraph, table, withoutEmptyColumns, type Block } from '../blocks/blocks'
import type { Words } from '../blocks/words'
import { intervalChart } from '../charts/interval-chart'
import { residualChart } from '../methods/fit-charts'

function changeText({ t, amount, range }: Words, change: Evidence['change']): string {
  if (!change) return t('evidence.noChange')
  if (!change.significant) return t('evidence.weakChange', { period: change.label, p: change.p })
  const { later } = change
  const seen = t('finding.change-point', { period: change.label, shape: t(`shape.${change.shape}`) })
  const { opening, catchBefore } = usableAccount(later)
  if (later.n0.estimate === null || opening.estimate === null) return `${seen} ${t('evidence.noLaterFit')}`
  return `${seen} ${t('evidence.plateau', { stock: amount(later.n0.estimate), earlier: amount(catchBefore), total: amount(opening.estimate), limits: range(opening) })}`
}

export function evidenceBlocks(
  words: Words,
  result: Result,
  { withoutEach, soFar, change }: Evidence,
  withResiduals: boolean,
): Block[] {
  const { t } = words
  const look = { valueLabel: words.withUnit(fittedStockLabel(result)), across: words.periodLabel }
  const leaveOneOut = withoutEach.map(({ label, estimate }) => ({
    name: label,
    id: label,
    estimate,
    lower: 0,
    upper: estimate,
    bare: true,
  }))
  // Early estimates can be wild, and must not flatten the later ones.
  const wildAbove = 4 * (result.n0.estimate ?? Infinity)
  const running = soFar.map((row) => ({
    ...row,
    name: row.label,
    doubtful: row.upper === null || (row.estimate ?? 0) > wildAbove,
  }))
  return [
    ...(leaveOneOut.some(({ estimate }) => estimate !== null)
      ? [figure(t('figure.withoutEach'), intervalChart(t, leaveOneOut, look), { small: true, picks: 'period' })]
      : []),
    ...(running.length > 1
      ? [
          figure(t('figure.soFar'), intervalChart(t, running, { ...look, doubtfulName: t('chart.unsettled') }), {
            small: true,
          }),
        ]
      : []),
    ...(withResiduals && result.expected
      ? [figure(t('figure.residuals'), residualChart(words, result), { small: true, picks: 'period' })]
      : []),
    paragraph(changeText(words, change)),
  ]
}

/** What the data have to say on one of Bailey's conditions. */
export function dataAnswer(t: Translator, condition: Condition, result: Result, grounds: GroundShift | null): string {
  const codes: readonly FindingCode[] = CONDITIONS[condition].findings
  const against = result.verdict.findings.filter(({ code }) => codes.includes(code))
  if (against.length > 0) return against.map((finding) => t.say(findingWords(finding)[0])).join(' ')
  if (condition === 'spread')
    return grounds ? t('checklist.sameGrounds', { common: grounds.common }) : t('checklist.noPositions')
  return t(condition === 'closed' || condition === 'catchability' ? 'checklist.noSign' : 'checklist.cannotTell')
}

export function checklistBlock(
  t: Translator,
  checklist: Checklist,
  result: Result,
  grounds: GroundShift | null,
): Block {
  const rows = CONDITION_IDS.map((id) => [
    t(`condition.${id}`),
    dataAnswer(t, id, result, grounds),
    t(`answer.${checklist[id]?.answer ?? 'none'}`),
    checklist[id]?.note ?? '',
  ])
  return withoutEmptyColumns(
    table(
      t('checklist.caption'),
      [t('checklist.condition'), t('checklist.data'), t('checklist.answer'), t('label.note')],
      rows,
    ),
  )
}

export function stressBlocks(words: Words, result: Result, stress: Stress | null, checklist: Checklist): Block[] {
  const { t, amount, range } = words
  if (!stress) return [paragraph(t(isBeyondStress(result) ? 'stress.beyond' : 'stress.tooFew'))]
  const label = words.withUnit(result.before.length > 0 ? 'label.windowStock' : 'label.stock')
  const doubted = doubtedCases(checklist)
  const ids = STRESS_CASE_IDS.toSorted((a, b) => Number(doubted.has(b)) - Number(doubted.has(a)))
  const name = (id: (typeof ids)[number]): string => (doubted.has(id) ? '★ ' : '') + t(`stress.${id}`)
  const { cases, sizes } = stress
  const summary = t('stress.joined', {
    what: t(result.before.length > 0 ? 'stress.ofWindow' : 'stress.ofSeason'),
    count: ids.filter((id) => !cases[id].contradicted).length,
    range:
      stress.range.upper === null
        ? t('stress.orMore', { stock: amount(stress.range.lower) })
        : `${range(stress.range)}\u00a0${words.unit}`,
  })
  const own = result.n0.estimate === null ? result.n0 : acrossCourses(result)(({ course }) => presentIn(course))
  const rows = ids.map((id) => ({ name: name(id), ...cases[id], doubtful: cases[id].contradicted }))
  const look = {
    valueLabel: label,
    doubtfulName: t('stress.contradicted'),
    reference: { ...own, estimate: isTrusted(result) ? own.estimate : null },
  }
  const params = {
    ...sizes,
    high: 1 + sizes.step,
    low: 1 - sizes.step,
    squared: sizes.mixed ** 2,
    mortality: sizes.mortality ?? 0,
  }
  const tableRows = ids.map((id) => [
    name(id),
    t(`stress.${id}.size`, params),
    cases[id].estimate === null ? t('limits.noUpper') : numeric(cases[id].estimate),
    range(cases[id]),
    t(cases[id].contradicted ? 'stress.contradicted' : 'stress.possible'),
  ])
  return [
    paragraph(`${summary} ${t('stress.perfectLine')}`),
    figure(t('figure.stress') + (doubted.size > 0 ? ` ${t('stress.starred')}` : ''), intervalChart(t, rows, look)),
    table(
      t('table.stress'),
      [t('stress.case'), t('stress.size'), label, t('label.limits', { level: result.level }), t('checklist.data')],
      tableRows,
    ),
  ]
}
