import { figure } from '../../blocks/blocks'
import type { Words } from '../../blocks/words'
import type { Chart } from '../../charts/chart'
import { profileCurve, type FitDetails } from '../../fitting/fit-details'
import { OPTIONS } from '../../fitting/options'
import { spaced } from '../../numerics/summaries'
import { closedStock } from '../closed/stock'
import type { Estimator, StockModel } from '../estimator'
import { OPEN_CHECKS } from './checks'
import { fitOpen } from './fit'
import { openObjection } from './objection'
import { openPanels, openPlot } from './panels'
import { openRedraw } from './redraw'
import { searchPulses } from './search-pulses'
import { suggestPulses } from './suggest-pulses'

const openStock: StockModel = {
  closed: false,
  courses: (fit, season) => fit.courses ?? closedStock().courses(fit, season),
  nextCatch: ({ catching: { q, effortExponent, stockExponent }, mortality }, stock, effort) =>
    Math.min(stock, q * effort ** effortExponent * stock ** stockExponent) * Math.exp(-mortality / 2),
}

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

/** Roa-Ureta (2012): depletion with natural mortality and pulses of recruits. Expected catches agree with CatDyn's. */
export const open: Estimator = {
  id: 'open',
  usualFor: 'fishery',
  name: 'method.open',
  use: 'method.open.use',
  description: 'method.open.text',
  references: 'references.open',
  options: [
    'mortality',
    'mortalityRange',
    'pulses',
    'exits',
    'exponents',
    'errors',
    'prior',
    'priorCv',
    'priorShare',
    'priorShareCv',
    'priorSeasons',
  ],
  takesFleets: true,
  fewestPeriods: 3,
  shortestSeries: 3,
  evenTime: true,
  suits: ({ arePasses }) => !arePasses,
  objection: openObjection,
  fit: fitOpen,
  slow: true,
  redraw: openRedraw,
  stock: openStock,
  proportional: false,
  checks: OPEN_CHECKS,
  suggestPulses,
  searchPulses,
  plot: openPlot,
  panels: openPanels,
  details({ n0, open: fitted }, refit, season, options) {
    const mortalities = fitted ? spaced(0, Math.max(2 * fitted.mortality, 1 / season.periods.length), 11) : []
    return {
      profile: profileCurve(refit({ rivalPulses: [] }).profile, n0, null, 20),
      mortality: mortalities.map((mortality) => ({ mortality, estimate: refit({ mortality }, true).n0.estimate })),
      suggestedPulses: [...options.pulses, ...suggestPulses(season, options)],
    }
  },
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
  fields: ({ open: fitted, rss, verdict }) => ({
    suggestedPulses: verdict.findings.find(({ code }) => code === 'missed-pulse')?.params?.periods ?? [],
    pulses: fitted?.pulses,
    exits: fitted?.exits,
    fleets: fitted?.fleets.map(({ name, q, effortExponent: effort, stockExponent: stock, scatter, size }) => ({
      name,
      q,
      exponents: { effort, stock },
      scatter,
      size,
    })),
    aic: fitted?.aic,
    years: fitted?.years,
    rivals: fitted?.rivals,
    prior: fitted?.prior ?? undefined,
    rss,
    mortality: fitted?.mortality,
    mortalityRange: fitted?.mortalityRange ?? undefined,
    exponents: fitted && { effort: fitted.effortExponent, stock: fitted.stockExponent },
    converged: fitted?.converged,
  }),
}
