import type { Words } from '../blocks/words'
import type { Chart } from '../charts/chart'
import type { Result } from '../fitting/result'
import type { MessageKey } from '../messages/message'
import { leslieChart } from './depletion-charts'
import { timeChart } from './fit-charts'

/** A method's main chart, and its caption. */
export interface Plot {
  caption: MessageKey
  chart: Chart
}

export const lesliePlot = (words: Words, result: Result): Plot => ({
  caption:
    result.n0.estimate === null
      ? 'figure.leslieFlat'
      : result.before.length > 0
        ? 'figure.leslieWindow'
        : 'figure.leslie',
  chart: leslieChart(words, result),
})

export const timePlot = (words: Words, result: Result): Plot => ({
  caption: 'figure.time',
  chart: timeChart(words, result),
})
