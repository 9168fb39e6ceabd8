import type { FitDetails } from '../../models/fitting/fit-details'
import type { Result } from '../../models/fitting/result'
import type { MessageKey } from '../../words/message'
import type { Block } from '../blocks/blocks'
import type { Words } from '../blocks/words'
import type { Chart } from '../charts/chart'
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

/** How a method's result is shown. */
export interface MethodLook {
  plot: (words: Words, result: Result) => Plot
  /** What stands beneath the plot. */
  panels?: (words: Words, result: Result) => Block[]
  /** Side plots and sentences beyond those of every method. */
  figures?: (words: Words, details: FitDetails) => Block[]
  remarks?: (words: Words, result: Result) => string[]
}
