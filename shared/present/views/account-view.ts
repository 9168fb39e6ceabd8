import type { Advice } from '../../jobs/advice/advise'
import { mustLeave } from '../../jobs/advice/references'
import type { Interval } from '../../maths/interval'
import { largest } from '../../maths/summaries'
import { acrossCourses, allPeriods, fishedSpan } from '../../models/fitting/course'
import { usableAccount, type Result } from '../../models/fitting/result'
import type { MessageKey } from '../../words/message'
import { numeric, table, type TableBlock, type TableCell } from '../blocks/blocks'
import type { Words } from '../blocks/words'
import type { Chart, Layer, Point } from '../charts/chart'

/** The account of a season, line by line. A line of zero is left out. */
export function accountTable(words: Words, result: Result): TableBlock {
  const { t, cells } = words
  const account = usableAccount(result)
  const estimated = (key: MessageKey, value: Interval): TableCell[][] =>
    value.estimate ? [[t(key), ...cells(value)]] : []
  const known = (key: MessageKey, value: number): TableCell[][] =>
    value > 0 ? [[t(key), numeric(value), null, null]] : []
  const rows = [
    [t('label.startingStock'), ...cells(account.opening)],
    ...estimated('account.arrivals', account.arrivals),
    ...(account.caught > account.catchInWindow
      ? [
          ...known('account.catchBefore', account.catchBefore),
          ...known('account.catchInWindow', account.catchInWindow),
          ...known('account.catchAfter', account.catchAfter),
        ]
      : known('label.catch', account.caught)),
    ...(account.exits ? estimated('account.exits', account.exits) : []),
    ...estimated('account.deaths', account.deaths),
    [t('label.remaining'), ...cells(account.left)],
  ]
  return table(
    t('table.account', { level: result.level }),
    [t('label.quantity'), ...words.intervalColumns(words.withUnit('label.estimate'))],
    rows,
  )
}

/** The reference points as lines across the stock chart. A target has none if animals also die or leave. */
function referenceLines(
  { t, amount }: Words,
  { account, settings: { escapement, targetRate } }: Advice,
  end: number,
): Layer[] {
  const available = account.available.estimate ?? 0
  const line = (name: string, y: number, dashed: boolean): Layer => ({
    kind: 'line',
    name,
    ink: 'second',
    dashed,
    points: [-0.5, end + 0.5].map((x) => ({ x, y })),
  })
  const threshold = escapement === null ? null : mustLeave(escapement, available)
  return [
    ...(threshold === null ? [] : [line(t('chart.mustLeave', { amount: amount(threshold) }), threshold, false)]),
    ...(targetRate === null || account.deaths.estimate || account.exits
      ? []
      : [line(t('chart.leftAtTarget', { target: targetRate }), (1 - targetRate) * available, true)]),
  ]
}

/** The stock from opening day to the last period fished, and on through some further periods. */
export function stockChart(words: Words, advice: Advice, further: number): Chart {
  const { t } = words
  const { result, account } = advice
  const across = acrossCourses(result)
  const periods = allPeriods(result)
  const [first, last] = fishedSpan(periods)
  const fished = periods.slice(first, last + 1)
  const past = [account.opening, ...fished.map((_, index) => across(({ ends }) => ends[first + index]))]
  const ahead = advice.outlook.slice(1, further + 1).map(({ left }) => left)
  const stocks = [...past, ...ahead]
  const now = past.length - 1
  const points = (list: Interval[], from: number): Point[] =>
    list.map(({ estimate }, index) => ({ x: from + index, y: estimate ?? 0 }))
  const lines = referenceLines(words, advice, stocks.length - 1)
  const peak = largest(stocks.map(({ estimate }) => estimate ?? 0))
  const max =
    1.05 *
    largest([
      Math.min(2 * peak, largest(stocks.map(({ upper }) => upper ?? Infinity))),
      ...lines.map((line) => ('points' in line && 'y' in line.points[0] ? line.points[0].y : 0)),
    ])
  return {
    x: {
      label: fished.some(({ day }) => day !== null) ? '' : words.periodLabel,
      categories: [t('chart.opening'), ...fished.map(words.periodName), ...ahead.map((_, index) => `+${index + 1}`)],
    },
    y: { label: words.withUnit('label.stockLeft'), min: 0, max },
    layers: [
      {
        kind: 'band',
        name: t('label.limits', { level: result.level }),
        ink: 'accent',
        points: stocks.map(({ lower, upper }, x) => ({ x, low: lower, high: upper ?? max })),
      },
      { kind: 'line', ink: 'accent', points: points(past, 0) },
      { kind: 'line', ink: 'accent', dashed: true, points: ahead.length > 0 ? points([past[now], ...ahead], now) : [] },
      { kind: 'points', ink: 'accent', points: points([past[now]], now) },
      ...lines,
    ],
  }
}
