import { spaced } from '../../../maths/summaries'
import { profileCurve } from '../../fitting/fit-details'
import { closedStock } from '../closed/stock'
import type { Estimator, StockModel } from '../estimator'
import { OPEN_CHECKS } from './checks'
import { fitOpen } from './fit'
import { openObjection } from './objection'
import { openRedraw } from './redraw'
import { searchPulses } from './search-pulses'
import { suggestPulses } from './suggest-pulses'

const openStock: StockModel = {
  closed: false,
  courses: (fit, season) => fit.courses ?? closedStock().courses(fit, season),
  nextCatch: ({ catching: { q, effortExponent, stockExponent }, mortality }, stock, effort) =>
    Math.min(stock, q * effort ** effortExponent * stock ** stockExponent) * Math.exp(-mortality / 2),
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
  details({ n0, open: fitted }, refit, season, options) {
    const mortalities = fitted ? spaced(0, Math.max(2 * fitted.mortality, 1 / season.periods.length), 11) : []
    return {
      profile: profileCurve(refit({ rivalPulses: [] }).profile, n0, null, 20),
      mortality: mortalities.map((mortality) => ({ mortality, estimate: refit({ mortality }, true).n0.estimate })),
      suggestedPulses: [...options.pulses, ...suggestPulses(season, options)],
    }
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
