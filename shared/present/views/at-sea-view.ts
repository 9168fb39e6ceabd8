// "Do we fish tomorrow?", for a season or experiment that is under way.
import { MOST_SAFE_PERIODS, type Advice } from '../../jobs/advice/advise'
import { isTinyThreshold } from '../../jobs/advice/area-settings'
import { ASSURANCE, MOST_EXTRA_PERIODS } from '../../jobs/advice/planning'
import { statusAt } from '../../jobs/advice/references'
import { mapInterval } from '../../maths/interval'
import { estimatorOf } from '../../models/estimators/registry'
import { isTrusted } from '../../models/fitting/result'
import { endWeights } from '../../models/fitting/weights'
import { isUsed } from '../../models/season/season'
import { doubtsRows, findingWords, type FindingCode } from '../../reading/finding'
import type { MessageKey } from '../../words/message'
import {
  figure,
  numeric,
  STATE_MARKS,
  table,
  withoutEmptyColumns,
  type Block,
  type StockState,
  type TableBlock,
  type TableCell,
} from '../blocks/blocks'
import { chanceText, inArea, type Words } from '../blocks/words'
import { stockChart } from './account-view'
import { statusClause, thresholdText } from './advice-words'
import { mainFigure } from './fit-view'

import { findingText } from './summary'

type Answer = Extract<Block, { kind: 'answer' }>

const answer = (title: string, sentences: string[], state?: StockState): Answer => ({
  kind: 'answer',
  title,
  text: sentences.filter(Boolean).join(' '),
  state,
})

/** Findings that more fishing can mend. */
const TOO_EARLY: FindingCode[] = ['no-decline', 'no-upper-limit', 'wide-interval', 'scatter']

/** What is still needed before there is an estimate. */
function stillNeeded({ t, periods }: Words, { result }: Advice): string {
  const lacking = estimatorOf(result.method).fewestPeriods - result.periods.filter(isUsed).length
  if (lacking > 0) return t('sea.needsRows', { periods: periods(lacking) })
  const blocking = result.verdict.findings.filter(({ grade }) => grade === 'unacceptable')
  const other = blocking.find(({ code }) => !TOO_EARLY.includes(code))
  return other ? findingText(t, other) : `${t.say(findingWords(blocking[0])[0])} ${t('sea.needsFall')}`
}

/** How much longer an experiment must run. Null with no wanted precision. */
function precisionAnswer(
  { t, periods }: Words,
  { precision, settings: { widthGoal: goal }, result }: Advice,
): Answer | null {
  if (goal === null) return null
  if (!precision) return isTrusted(result) ? answer(t('sea.cannotSay'), [t('precision.impossible')]) : null
  const { even, assured } = precision
  if (assured === 0) return isTrusted(result) ? answer(t('sea.precise'), [t('precision.met', { goal })]) : null
  if (assured === null)
    return answer(t('sea.outOfReach', { periods: periods(MOST_EXTRA_PERIODS) }), [t('precision.beyond', { goal })])
  const sooner = even !== null && even < assured ? t('precision.even', { periods: periods(even) }) : ''
  return answer(t('sea.fishMore', { periods: periods(assured) }), [
    t('precision.needs', { goal, assurance: ASSURANCE }),
    sooner,
    precision.shareCaught ? t('precision.takes', { share: precision.shareCaught }) : '',
    t(isTrusted(result) ? 'precision.assumes' : 'precision.rough'),
  ])
}

function riskAnswer(words: Words, advice: Advice, safe: number): Answer {
  const { t, periods } = words
  const { outlook, settings, status } = advice
  const accepted = t('sea.accepted', { risk: settings.risk })
  const riskAfter = (after: number): string => {
    const { chance, passing } = outlook[after]
    const params = {
      periods: periods(after),
      chance: chanceText(t, chance ?? 0),
      effort: t(settings.plannedEffort === null ? 'sea.recentEffort' : 'sea.plannedEffort', {
        effort: /^efforts?$/.test(words.effortUnit)
          ? advice.effort
          : `${t.number(advice.effort)} (${words.effortUnit})`,
      }),
    }
    return t(passing === 'target' ? 'sea.danger.target' : 'sea.danger.escapement', {
      ...params,
      target: settings.targetRate ?? 0,
      threshold: thresholdText(words, settings.escapement),
    })
  }
  const justOver = chanceText(t, outlook[0].chance ?? 0) === chanceText(t, settings.risk)
  if (status === 'over' || status === 'close')
    return answer(
      t('sea.stopNow'),
      [inArea(t, '', statusClause(words, advice)), justOver ? t('sea.justOver') : '', accepted],
      status,
    )
  if (safe === 0) return answer(t(words.daily ? 'sea.stopToday' : 'sea.stopHere'), [riskAfter(1), accepted], 'close')
  const title =
    safe >= MOST_SAFE_PERIODS
      ? t('sea.fishOn')
      : t(words.daily ? 'sea.fishTomorrow' : 'sea.fishOnFor', { periods: periods(safe) })
  const next = safe < MOST_SAFE_PERIODS ? chanceText(t, outlook[safe + 1].chance ?? 0) : null
  const then =
    next === chanceText(t, settings.risk) ? t('sea.thenJustOver') : next && t('sea.thenRises', { chance: next })
  return answer(title, [riskAfter(safe), then ?? '', accepted], 'within')
}

/** The answer if the data are right. A reference point comes before precision, since it may call for an earlier stop. */
function answerAtFaceValue(words: Words, advice: Advice): Answer {
  const { t } = words
  const precision = precisionAnswer(words, advice)
  const precisionNote = precision ? t('sea.forPrecision', { title: precision.title, text: precision.text }) : ''
  if (!isTrusted(advice.result)) return answer(t('sea.tooEarly'), [stillNeeded(words, advice), precisionNote])
  if (advice.safePeriods === null) return precision ?? answer(t('sea.ask'), [t('sea.setRule')])
  const risk = riskAnswer(words, advice, advice.safePeriods)

  return { ...risk, text: [risk.text, precisionNote].filter(Boolean).join(' ') }
}

/** Whether to fish on. A doubtful row or threshold could reverse the answer, so a request to check it comes first. */
export function seaAnswer(words: Words, advice: Advice): Answer {
  const { t } = words
  const { result, settings, account } = advice
  const given = answerAtFaceValue(words, advice)
  const checkFirst = (title: MessageKey, why: string): Answer =>
    answer(
      t(title),
      [why, given.title === t('sea.ask') ? '' : t('sea.asWritten', { title: given.title, text: given.text })],
      given.state === 'within' ? undefined : given.state,
    )
  const doubt = result.verdict.findings.find(doubtsRows)
  if (doubt) return checkFirst('sea.checkFirst', t.say(findingWords(doubt)[0]))
  return isTinyThreshold(settings.escapement, account.caught)
    ? checkFirst('sea.checkThreshold', t('advice.tinyThreshold', { value: settings.escapement }))
    : given
}

/** The risk of each further period. A long way from the threshold, only the first and last few are listed. */
export function outlookTable(words: Words, { outlook, settings, result }: Advice): TableBlock {
  const { t, withUnit, weighing } = words
  const weight = weighing && (endWeights(result)?.latest ?? 0) * weighing.tonnes
  const inTonnes = (stock: number | null): TableCell => numeric(weight && stock !== null ? stock * weight : null)
  const stateAt = (chance: number): StockState => statusAt(chance, settings.risk)
  const shown = outlook.filter(({ periods }) => periods < 3 || periods >= outlook.length - 3)
  const rows = shown.map(({ periods, more, left, chance }) => [
    periods === 0 ? t('sea.now') : t('sea.after', { periods: words.periods(periods) }),
    chance === null ? null : `${STATE_MARKS[stateAt(chance)]}\u00a0${chanceText(t, chance)}`,
    words.cell(more.estimate),
    words.cell(left.estimate),
    words.range(words.counted ? mapInterval(left, Math.round) : left),
    inTonnes(more.estimate),
    inTonnes(left.estimate),
  ])
  const columns = [
    t('sea.ifStops'),

    t(
      settings.targetRate === null
        ? 'sea.chanceBelow'
        : settings.escapement === null
          ? 'sea.chanceTarget'
          : 'sea.chance',
    ),
    withUnit('sea.moreCatch'),
    withUnit('label.remaining'),
    t('label.limitsPlain'),
    t('sea.moreTonnes'),
    t('sea.leftTonnes'),
  ]
  const states = shown.flatMap(({ chance }, row) =>
    chance === null ? [] : [{ row, column: 1, state: stateAt(chance) }],
  )
  const caption = [
    states.length > 0 ? t('table.outlookRisk', { risk: settings.risk }) : t('table.outlook'),
    ...(weight ? [t('sea.atWeight', { grams: weight * 1e6 })] : []),
    ...(weight && typeof settings.escapement === 'number'
      ? [t('sea.thresholdTonnes', { tonnes: settings.escapement * weight })]
      : []),
  ]
  return withoutEmptyColumns({ ...table(caption.join(' '), columns, rows), states })
}

/** The answer, then the stock drawn down and carried forward, and the risk of each further period. */
export function atSeaBlocks(words: Words, advice: Advice): Block[] {
  const { t } = words
  const { result, outlook } = advice
  const main = mainFigure(words, result)
  if (!isTrusted(result))
    return [
      seaAnswer(words, advice),
      ...(result.periods.some(isUsed) ? [{ ...main, chart: { ...main.chart, aspect: 0.5 } }] : []),
    ]
  const further = Math.min(outlook.length - 1, Math.max(3, result.periods.length))
  return [
    seaAnswer(words, advice),
    figure(t('figure.stockAhead'), { ...stockChart(words, advice, further), aspect: 0.44 }),
    outlookTable(words, advice),
  ]
}
