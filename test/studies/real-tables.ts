// The tables of the studies of real seasons, and their targets.
import { STRESS_CASE_IDS } from '#shared/models/simulation/stress-cases'
import { printTable } from '../support/print-table'
import { FAILURES, inSeason, overYears } from './closed-loop'
import { fleetStudy, pulsed, remedyStudy, stressCoverage, study } from './real-seasons'
import { surveyStudy } from './surveys'
import { demand, percent } from './targets'
import { VIOLATIONS } from './verdicts'

const ROBUST = { interval: 'robust' }

export function runs() {
  const settings = [
    [15, 0],
    [90, 0],
    [8, 0.5],
    [15, 0.5],
    [40, 0.5],
    [15, 0.7],
    [40, 0.7],
    [90, 0.7],
  ].map(([periods, correlation]) => ({ periods, correlation, noise: 0.15 }))
  const methods = ['leslie', 'leslie-weighted', 'delury', 'ml', 'open']
  const rows = [{ method: 'leslie' }, ...methods.map((method) => ({ method, ...ROBUST }))].map((options) => {
    const outcomes = settings.map((setting) => study(setting, options, options.method === 'open' ? 500 : 3000))
    const name = `\`${options.method}\`, ${options.interval ?? 'published'}`
    if (options.interval)
      demand(
        outcomes.every(({ coverage }) => coverage >= 0.9),
        `${name} holds at least 90%`,
      )
    return { name, outcomes }
  })
  printTable(
    ['Periods, ρ', ...settings.map(({ periods, correlation }) => `${periods}, ${correlation}`)],
    rows.map(({ name, outcomes }) => [name, ...outcomes.map(({ coverage }) => percent(coverage))]),
  )
  const [published, robust] = rows.map(({ outcomes }) => outcomes[0])
  console.log(
    `At 15 periods with no runs, upper over lower is ${published.ratio.toFixed(2)} and ${robust.ratio.toFixed(2)};`,
    `upper less lower grows by ${percent(robust.width / published.width - 1)}.\n`,
  )
  demand(robust.ratio <= 1.25 * published.ratio, 'robust limits are at most 25% wider with no runs')
}

export function faults() {
  const open = (mortality, more) => ({ ...ROBUST, method: 'open', mortality, ...more })
  const dying = (mortality) => ({ periods: 20, noise: 0.1, violations: { mortality } })
  const rows = [
    ['Sound, 90 days at 30% noise', study({ periods: 90, noise: 0.3 }, ROBUST, 1000), (one) => one.acceptable >= 0.7],
    [
      'An unchanging fleet, raw effort',
      fleetStudy({ leaving: false }, false, 1000),
      (one) => one.found('fleet-changed') <= 0.05,
    ],
    ['Weak vessels leave, raw effort', fleetStudy({}, false, 1000), (one) => one.found('fleet-changed') >= 0.9],
    ['The same, standardised', fleetStudy({}, true, 1000), (one) => one.coverage >= 0.9],
    ['Hyperstable, β 0.5', study({ periods: 15, noise: 0.1, violations: { hyperstability: 0.5 } }, ROBUST, 1000)],
    ...[6, 12, 20].map((period) => [
      `\`open\`, not told of a pulse in period ${period}`,
      study(pulsed(0.2, period), open(0.01), 300),
      (one) => one.misleading < 0.1,
    ]),
    ['`open`, told of the pulse in period 12', study(pulsed(0.2, 12), open(0.01, { pulses: ['12'] }), 300)],
    ...[0.01, 0.02].flatMap((truth) => [
      [`\`open\`, M rightly ${truth}`, study(dying(truth), open(truth), 300)],
      [`\`open\`, M taken as twice ${truth}`, study(dying(truth), open(2 * truth), 300), (one) => one.coverage >= 0.9],
    ]),
  ]
  for (const [name, outcome, target] of rows) demand(target?.(outcome) ?? true, name)
  printTable(
    ['Seasons', 'Limits hold', 'Acceptable', 'Over 30% too high', 'Too high and acceptable'],
    rows.map(([name, one]) => [name, ...[one.coverage, one.acceptable, one.tooHigh, one.misleading].map(percent)]),
  )
  const { flagged, ...after } = remedyStudy(
    Object.values(VIOLATIONS).map((make) => ({ periods: 20, noise: 0.1, violations: make(20) })),
    200,
  )
  const names = { window: 'Fit one part', pulses: 'Try a pulse', plainOpen: 'Choose `open` unasked' }
  printTable(
    [`Of ${flagged} flagged seasons`, 'Taken in', 'Then acceptable', 'And over 30% too high'],
    Object.entries(after).map(([kind, one]) => [names[kind], one.offered, one.acceptable, one.misleading]),
  )
}

export function stress() {
  const settings = [0.05, 0.2].flatMap((noise) => [undefined, 1].map((share) => ({ periods: 15, noise, share })))
  const rows = [null, ...STRESS_CASE_IDS].map((id) => {
    const outcomes = settings.map((setting) => stressCoverage(id, setting, 300))
    demand(
      outcomes.every(({ coverage }) => coverage >= 0.9),
      `the stress range holds under ${id ?? 'no failure'}`,
    )
    return [
      id ? `\`${id}\`` : 'Nothing wrong',
      ...outcomes.map(({ coverage }) => percent(coverage)),
      percent(outcomes[3].lowEnd),
    ]
  })
  printTable(['Failure', '5% noise: any size', 'Full size', '20% noise: any size', 'Full size', 'Its low end'], rows)
}

export function loop() {
  const rows = Object.entries(FAILURES).map(([name, failure]) => {
    const studies = [inSeason(failure, failure.options ? 100 : 400), overYears(failure, failure.options ? 10 : 30)]
    if (failure.correlation)
      demand(studies[0].fishdown.under <= 0.15, 'at most 15% of sound seasons in runs end under the threshold')
    const cell = ({ under, forgone }) =>
      [under, forgone].map((share) => `${Math.round(100 * share)}%`.replace('-', '−')).join(', ')
    return [name, ...studies.flatMap(({ fishdown, leslie }) => [cell(fishdown), cell(leslie)])]
  })
  printTable(['Fishery', 'In season: Fishdown', 'Leslie', '20 years: Fishdown', 'Leslie'], rows)
}

export function surveys() {
  const alone = { method: 'carle-strub' }
  const falling = { first: 0.6, later: 0.45 }
  const mixed = { sites: 30, stock: 80, onePass: 0.2 }
  const pooled = { method: 'pooled', ...ROBUST }
  const rows = [
    ['One site, CV 0.2, published limits', { variation: 0.2 }, alone],
    ...[
      [30, 0.55],
      [150, 0.55],
      [5000, 0.55],
      [150, 0.3],
      [150, 0.7],
    ].map(([stock, first]) => [
      `One site of ${stock}, p ${first}, CV 0.2`,
      { stock, first, variation: 0.2 },
      { ...alone, ...ROBUST },
      0.9,
    ]),
    ['One site, steady', {}, { ...alone, ...ROBUST }, 0.9],
    ...[0, 0.2, 0.35].map((variation) => [
      `30 sites, CV ${variation}`,
      { sites: 30, variation },
      { ...alone, ...ROBUST },
      0.9,
    ]),
    [
      'One site, unequal effort, CV 0.2, `moran-effort`',
      { efforts: [1.4, 0.9, 0.6], variation: 0.2 },
      { method: 'moran-effort', ...ROBUST },
      0.9,
    ],
    ...['otis', 'chao-chang'].map((method) => [
      `Six passes of 1000, p 0.3, CV 0.2, \`${method}\``,
      { passes: 6, stock: 1000, first: 0.3, variation: 0.2 },
      { method, ...ROBUST },
    ]),
    ['One site, p falls, published limits', falling, alone],
    ['One site, p falls', falling, { ...alone, ...ROBUST }],
    ['10 sites, p falls', { sites: 10, ...falling }, { ...alone, ...ROBUST }],
    ['`pooled`, steady', mixed, pooled, 0.9],
    ['`pooled`, 8 animals a site', { ...mixed, stock: 8 }, pooled, 0.9],
    ['`pooled`, sites differ', { ...mixed, between: 0.4 }, pooled, 0.9],
    ['`pooled`, p falls', { ...mixed, ...falling }, pooled, 0.9],
    ['The same, with a term for later passes', { ...mixed, ...falling }, { ...pooled, laterPasses: true }, 0.9],
    ['The same, published limits', { ...mixed, ...falling }, { method: 'pooled', laterPasses: true }, 0.9],
  ].map(([name, setting, options, least = 0]) => {
    const { coverage, finite, bias, acceptable } = surveyStudy(setting, options, setting.sites ? 200 : 2000)
    demand(coverage >= least, name)
    return [name, ...[coverage, finite, bias, acceptable].map(percent)]
  })
  printTable(['Surveys', 'Limits hold', 'Finite', 'Median bias', 'Acceptable'], rows)
}
