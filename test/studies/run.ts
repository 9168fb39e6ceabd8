// npm run study -- [coverage] [verdicts] [chances] [runs] [faults] [stress] [loop] [surveys] [open] [kills]
import { mean, median } from '#shared/maths/summaries'
import { killRepeatedly } from '../support/kills'
import { printTable } from '../support/print-table'
import { calibration } from './chances'
import { coverageSettings, coverageStudy } from './coverage'
import { open } from './open'
import { faults, loop, runs, stress, surveys } from './real-tables'
import { demand, percent } from './targets'
import { brokenSeasons, verdictShares, VIOLATIONS } from './verdicts'

function coverage() {
  const plan = [
    ...['leslie', 'ml'].map((method) => [{ method }, 5000]),
    [{ method: 'leslie', interval: 'wald' }, 1000],
    ...['leslie-weighted', 'delury', 'variable-q'].map((method) => [{ method }, 1000]),
    [{ method: 'open' }, 200],
    ...['leslie', 'leslie-weighted', 'delury', 'ml', 'variable-q'].map((method) => [
      { method, interval: 'robust' },
      1000,
    ]),
    [{ method: 'open', interval: 'robust' }, 200],
    ...['carle-strub', 'zippin', 'moran', 'burnham', 'schnute'].map((method) => [{ method }, 500]),
    [{ method: 'seber3' }, 1000, [3]],
    ...['seber2', 'robson-regier'].map((method) => [{ method }, 1000, [2]]),
  ]
  const rows = plan.map(([options, seasons, lengths]) => {
    const results = coverageStudy(options, coverageSettings(lengths), seasons)
    const held = (list) => list.map((result) => result.coverage)
    if (seasons === 5000)
      demand(
        Math.min(...held(results)) >= 0.93 && mean(held(results)) <= 0.98,
        `${options.method} holds at least 93% everywhere and at most 98% on average`,
      )
    if (options.interval === 'robust')
      demand(Math.min(...held(results)) >= 0.9, `robust ${options.method} holds at least 90% everywhere`)
    const byNoise = [0, 0.25].map((noise) => held(results.filter((result) => result.noise === noise)))
    return [
      Object.values(options)
        .map((word) => `\`${word}\``)
        .join(', '),
      seasons,
      ...byNoise.flatMap((half) => [percent(mean(half)), percent(Math.min(...half))]),
      percent(median(results.map(({ bias }) => bias ?? Infinity))),
    ]
  })
  printTable(
    ['Method', 'Seasons a setting', 'No noise: mean', 'Worst', '25% noise: mean', 'Worst', 'Median bias'],
    rows,
  )
}

function verdicts() {
  const columns = ['acceptable', 'marginal', 'unacceptable', 'tooHigh', 'misleading']
  const row = (name, list) => [name, ...columns.map((column) => percent(mean(list.map((shares) => shares[column]))))]
  const clean = [0.1, 0.2].flatMap((noise) =>
    [10, 20].map((periods) => ({ noise, periods, ...verdictShares({}, periods, noise, 5000) })),
  )
  const broken = Object.entries(VIOLATIONS).map(([name, make]) => [`\`${name}\``, brokenSeasons(make, 2000)])
  const all = broken.flatMap(([, list]) => list)
  printTable(
    ['Seasons', 'Acceptable', 'Marginal', 'Unacceptable', 'Over 30% too high', 'Too high and acceptable'],
    [
      ...clean.map((shares) => row(`Clean, ${shares.periods} periods, ${100 * shares.noise}% noise`, [shares])),
      ...broken.map(([name, list]) => row(name, list)),
      row('All eight violations', all),
    ],
  )
  demand(
    mean(all.map(({ misleading }) => misleading)) <= 0.01,
    'at most 1% of broken seasons are acceptable and too high',
  )
  demand(
    clean.every(({ noise, acceptable, unacceptable }) => (noise === 0.1 ? acceptable >= 0.85 : unacceptable <= 0.1)),
    'clean seasons are graded well',
  )
}

function chances() {
  const [plain, inRuns] = [
    ['default', 0],
    ['robust', 0.6],
  ].map(([interval, correlation]) => calibration({ interval }, 20_000, correlation))
  const cells = ({ seasons, stated, passed }) => [seasons, percent(stated), percent(passed)]
  printTable(
    ['Band', 'Published, no runs: seasons', 'Stated', 'Passed', 'Robust, in runs: seasons', 'Stated', 'Passed'],
    plain.map((band, index) => [
      `${Math.round(100 * band.from)}–${Math.round(100 * band.to)}%`,
      ...cells(band),
      ...cells(inRuns[index]),
    ]),
  )
}

async function kills() {
  const midWrite = await killRepeatedly(2000, 2)
  console.log(`The project survived 2,000 kills, of which ${midWrite} fell in the middle of a write.`)
  demand(midWrite > 100, 'over 100 kills fall in a write')
}

const STUDIES = { coverage, verdicts, chances, runs, faults, stress, loop, surveys, open, kills }
const asked = process.argv.slice(2)
for (const name of asked.length > 0 ? asked : Object.keys(STUDIES)) {
  if (name in STUDIES) await STUDIES[name]()
  else demand(false, `a study named ${Object.keys(STUDIES).join(', ')}`)
}
