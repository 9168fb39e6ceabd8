import type { FitDetails } from '../../models/fitting/fit-details'
import { OPTIONS } from '../../models/fitting/option-settings'
import { figure } from '../blocks/blocks'
import type { Words } from '../blocks/words'
import type { Chart } from '../charts/chart'
import { openPanels, openPlot } from './open-panels'
import type { MethodLook } from './plot'

function mortalityChart(words: Words, curve: FitDetails['mortality']): Chart {
  const points = curve.flatMap(({ mortality, estimate }) => (estimate === null ? [] : [{ x: mortality, y: estimate }]))
  return {
    x: { label: words.t.pick(OPTIONS.mortality.label), min: 0 },
    y: { label: words.withUnit('label.stockBefore'), min: 0 },
    layers: [
      { kind: 'line', ink: 'accent', points },
      { kind: 'points', ink: 'accent', points },
    ],
  }
}

export const OPEN_LOOK: MethodLook = {
  plot: openPlot,
  panels: openPanels,
  figures: (words, { mortality }) =>
    mortality.some(({ estimate }) => estimate !== null)
      ? [figure(words.t('figure.mortality'), mortalityChart(words, mortality), { small: true })]
      : [],
  remarks({ t, amount }, { n0, open: fitted }) {
    if (!fitted) return []
    const {
      mortality,
      effortExponent,
      stockExponent,
      pulses,
      exits,
      fleets,
      prior,
      years,
      mortalityRange: range,
    } = fitted
    const listed = n0.estimate !== null && years.length === 0
    return [
      fleets.length > 1
        ? t('remark.openFleets', { mortality, name: fleets[0].name })
        : t('remark.open', { mortality, effort: effortExponent, stock: stockExponent }),
      ...(prior?.catchability
        ? [
            t('remark.pastSeasons', {
              q: prior.catchability.median,
              count: prior.catchability.seasons,
              cv: Math.sqrt(Math.expm1(prior.catchability.spread ** 2)),
            }),
          ]
        : []),
      ...(range ? [t('remark.mortalityRange', { least: range[0], most: range[1] })] : []),
      ...(listed ? pulses : []).map(({ period, estimate }) => t('remark.pulse', { period, stock: amount(estimate) })),
      ...(n0.estimate === null ? [] : exits).map(({ period, estimate }) =>
        t('remark.exit', { period, stock: amount(estimate) }),
      ),
    ]
  },
}
