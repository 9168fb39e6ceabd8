import { estimatorOf } from '../../models/estimators/registry'
import { curveChart, deluryChart } from './depletion-charts'
import { OPEN_LOOK } from './open-look'
import { COVERAGE_LOOK, PASS_LOOK, POOLED_LOOK } from './pass-looks'
import { lesliePlot, type MethodLook } from './plot'

/** The methods with a look of their own. The rest get `PASS_LOOK` if they fit passes, and otherwise a Leslie plot. */
const OWN_LOOKS: Record<string, MethodLook | undefined> = {
  delury: {
    plot: (words, result) =>
      result.cumulativeEffort && result.line
        ? { caption: 'figure.delury', chart: deluryChart(words, result, result.line, result.cumulativeEffort) }
        : lesliePlot(words, result),
  },
  'variable-q': {
    plot: (words, result) => ({ caption: 'figure.competing', chart: curveChart(words, result) }),
  },
  open: OPEN_LOOK,
  pooled: POOLED_LOOK,
  'chao-chang': COVERAGE_LOOK,
}

export const lookOf = (method: string): MethodLook =>
  OWN_LOOKS[method] ?? (estimatorOf(method).ofPasses ? PASS_LOOK : { plot: lesliePlot })
