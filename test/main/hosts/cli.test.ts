import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ESTIMATORS } from '#shared/models/estimators/registry'
import { EXAMPLES } from '#shared/project/examples/examples'
import { fileOf, fishdown, json, scratch } from '../../support/cli'
import { openCommands } from '../../support/commands'
import { expectNear } from '../../support/fits'
import { seasonsCsv, wobbly } from '../../support/seasons'

const EXERCISE = EXAMPLES.exercise.csv()
const exercise = fileOf(EXERCISE)
const near = (value) => expect.closeTo(value, 0)

test('the JSON has every field that programs rely on', () => {
  const { results, warnings, columns } = json([
    'fit',
    exercise,
    '--stress',
    '--bootstrap',
    '50',
    '--seed',
    '2',
    '--method',
    'leslie,open',
    '--pulses',
    '9',
  ])
  const number = expect.any(Number)
  expect([warnings, columns]).toEqual([[], { catch: ['Catch'], effort: 'Effort', period: 'Day', passes: [], by: [] }])
  expect(results[0]).toMatchObject({
    group: {},
    method: 'leslie',
    status: 'ok',
    r2: expect.closeTo(0.655, 3),
    totalCatch: 710,
    meanCpue: 710 / 70,
    exploitationRate: expect.closeTo(0.659, 3),
    n0: { estimate: near(1077.6), se: near(177.8), lower: near(813.6), upper: near(2057.2) },
    q: { estimate: expect.closeTo(0.01525, 5), se: expect.closeTo(0.00391, 5) },
    verdict: {
      grade: 'marginal',
      findings: expect.arrayContaining([
        expect.objectContaining({ code: 'scatter', message: expect.stringContaining('66%') }),
      ]),
    },
    stress: { 'q-drift-up': { estimate: number } },
    bootstrap: { replicates: 50, failed: number, se: number, lower: number },
  })
  expect(results[0].periods[0]).toMatchObject({
    label: '1',
    catch: 131,
    effort: 7,
    cpue: 131 / 7,
    cumulativeCatch: 65.5,
    used: true,
  })
  expect(results[1]).toMatchObject({ method: 'open', rss: number, pulses: [{ period: '9', estimate: number }] })
})

test('a group with no estimate gives its reason and stops nothing', () => {
  const { results } = json(['fit', fileOf('site,catch\nA,5\nA,7\nA,9\nB,3\nC,90\nC,60\nC,41\n'), '--by', 'site'])
  expect(results.map(({ status, reason, n0 }) => [status, reason, n0.estimate === null, n0.lower >= 3])).toEqual([
    ['no-estimate', expect.stringContaining('does not fall'), true, true],
    ['no-estimate', expect.stringContaining('at least 3'), true, true],
    ['ok', undefined, false, true],
  ])
})

test('the table says which columns were taken, in either language, and the CSV keeps text inert', () => {
  expect(fishdown(['fit', exercise]).stdout).toMatch(
    /Catch: Catch; Effort: Effort; Period: Day[\s\S]*About 1,080\sanimals at the start/,
  )
  expect(fishdown(['fit', exercise, '--lang', 'fr']).stdout).toMatch(
    /Environ 1\s080\sindividus[\s\S]*capturabilité[^.]*0,0153/,
  )
  expect(
    fishdown(['fit', fileOf('site,pass1,pass2\n=1+1,40,20\n'), '--by', 'site', '--method', 'seber2', '--format', 'csv'])
      .stdout,
  ).toMatch(/^site,method,status,n0,.*\r\n'=1\+1,seber2,ok,80,/)
})

test('warnings go to standard error and into the JSON', () => {
  const { stderr, stdout } = fishdown(['fit', fileOf(`${EXERCISE}Total,710,70\n`), '--format', 'json'])
  expect(stderr).toBe(`Warning: ${JSON.parse(stdout).warnings[0]}\n`)
  expect(stderr).toContain('line 12')
})

test.each([
  [['fit', fileOf(EXERCISE.replace('69', '-69'))], /line 3.*Catch.*-69/],
  [['fit', fileOf('day,catch\n1,5\n2,4\n')], /2 periods.*at least 3/],
  [['fit', fileOf(Buffer.from([0, 1, 2, 3, 200, 7, 7]))], /no table/],
  [['fit', 'nowhere.csv'], /nowhere\.csv.*cannot be found/],
  [['fit', 'nowhere.fishdown'], /cannot be found/],
  [['fit', fileOf(EXERCISE, 'fake.fishdown')], /damaged/],
  [['fit', exercise, '--method', 'guess'], /no method “guess”/],
  [['fit', exercise, '--level', '95'], /--level cannot be “95”/],
  [['fit', exercise, '--per', 'year'], /--per cannot be “year”.*standard-week/],
  [['fit', exercise, '--exclude', '40'], /no period “40”/],
  [['fit', exercise, '--method', 'variable-q'], /--dominant/],
  [['fit', exercise, '--colour'], /no option --colour/],
  [['fit', exercise, '--catch'], /needs --catch/],
  [
    ['fit', fileOf('date,catch\n03/04/2024,9\n04/04/2024,8\n05/04/2024,7\n'), '--per', 'week'],
    /line 2.*03\/04\/2024.*--date-order/,
  ],
  [['report', exercise, '--out', 'report.txt'], /--out FILE\.pdf/],
  [['report', exercise, '--out', 'no/folder/report.html'], /cannot be found/],
  [['simulate', 'storm'], /standard, q-high/],
  [['fits'], /neither a command/],
])('%j gets one plain message and status 2', (args, words) => {
  const { status, stdout, stderr } = fishdown(args, { cwd: scratch() })
  expect([status, stdout, stderr.trim().split('\n').length]).toEqual([2, '', 1])
  expect(stderr).toMatch(words)
})

test('the Node that runs npm, which may be 20, fits a file and opens a project alike', async () => {
  const app = openCommands()
  const { path } = await app.add(EXERCISE)
  app.close()
  const args = [
    '--method',
    ESTIMATORS.map(({ id }) => id).join(),
    '--dominant',
    'Effort',
    '--stress',
    '--bootstrap',
    '5',
    '--format',
    'json',
  ]
  for (const file of [exercise, path]) {
    const { results } = JSON.parse(
      execFileSync(process.env.npm_node_execpath ?? process.execPath, ['build/launcher.js', 'fit', file, ...args], {
        encoding: 'utf8',
        stdio: 'pipe',
      }),
    )
    expect([results.length, results[0].n0.estimate]).toEqual([ESTIMATORS.length, near(1077.6)])
  }
})

test('no result depends on the time zone', () => {
  const logbook = fileOf(EXAMPLES.logbook.csv())
  const [east, west] = ['Pacific/Kiritimati', 'Pacific/Pago_Pago'].map((TZ) =>
    json(['fit', logbook, '--per', 'week', '--by', 'year'], { env: { ...process.env, TZ } }),
  )
  expect(east).toEqual(west)
  expect(east.results.map(({ group, periods }) => [group.year, periods.length])).toEqual([
    ['2023', 10],
    ['2024', 10],
  ])
})

test('a project gives its own analysis, and its recipe fits next week’s file', async () => {
  const app = openCommands()
  const { analysis, path } = await app.add(EXERCISE)
  await app.call('item.save', {
    item: { ...analysis, body: { ...analysis.body, options: { ...analysis.body.options, method: 'ml', from: '2' } } },
  })
  expect(json(['fit', path]).results).toEqual(
    json(['fit', exercise, '--method', 'ml', '--from', '2', '--interval', 'robust']).results,
  )
  expect(json(['fit', fileOf(`${EXERCISE}11,40,7\n`), '--recipe', path]).results[0]).toMatchObject({
    method: 'ml',
    totalCatch: 619,
  })
  const out = join(scratch(), 'report.pdf')
  expect([fishdown(['report', path, '--out', out]).status, existsSync(out)]).toEqual([0, true])
  app.close()
})

test('a simulated season is seeded, and goes straight into a fit', () => {
  const season = (...args) => fishdown(['simulate', 'q-step-up', ...args]).stdout
  expect(season('--noise', '0.1', '--seed', '3')).toBe(season('--noise', '0.1', '--seed', '3'))
  expect(season('--noise', '0.1', '--seed', '3')).not.toBe(season('--noise', '0.1'))
  expect(json(['fit', fileOf(season())]).results[0].n0.estimate).toEqual(near(208))
  expect(json(['simulate', 'standard', '--noise', '0.1', '--replicates', '100']).methods[0].coverage).toBeGreaterThan(
    0.88,
  )
})

test('advice and calculations are on the command line', () => {
  const advice = json([
    'advise',
    fileOf(fishdown(['example', 'years']).stdout),
    '--by',
    'year',
    '--target-rate',
    '0.5',
    '--effort-columns',
    'Days fished,Trips',
  ])
  expectNear(advice.quotaByRate.estimate, advice.result.n0.estimate / 2)
  expect([advice.result.group, advice.seasons.length, advice.seasons[0].efforts.length]).toEqual([
    { Year: '2024' },
    20,
    2,
  ])
  expect(json(['calculate', exercise, '--natural-mortality', '0.4']).yields[0].amounts[0].estimate).toEqual(
    near(0.2 * 1077.6),
  )
  expect(fishdown(['calculate', '--rates', '8,4,2']).stdout).toContain('Z is 0.693')
})

test('one area’s quota never reaches another, and a threshold can be a share', () => {
  const file = fileOf(
    seasonsCsv(['North', 'South'].flatMap((area) => [2022, 2023].map((year) => [area, year, wobbly(1000)]))),
  )
  const advise = (...args) => json(['advise', file, '--by', 'Area,Year', ...args])
  const quotas = ({ areas }) => areas.map(({ area, advised }) => [area, advised && Math.round(advised.quota)])
  expect(quotas(advise('--last-quota', 'south=120'))).toEqual([
    ['North', null],
    ['South', 120],
  ])
  expect(advise('--last-quota', '120', '--group', 'South')).toMatchObject({
    advised: { quota: near(120) },
    warnings: [],
  })
  expect(advise('--last-quota', '120').warnings).toEqual([expect.stringContaining('for each of 2 areas')])
  expect(advise('--escapement', '40%').advised.share).toBeCloseTo(0.58, 1)
  for (const [args, words] of [
    [['--last-quota', 'East=5'], /“East”.*North, South/],
    [['--last-quota', '40%'], /cannot be “40%”/],
    [['--target-rate', 'North=55'], /≤ 0.999/],
    [['--season-start', '31-12'], /MM-DD/],
  ])
    expect(fishdown(['advise', file, '--by', 'Area,Year', ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(words),
    })
})

test.each(['', 'fit', 'report', 'advise', 'calculate', 'simulate', 'example'])(
  '"fishdown %s --help" works in French',
  (command) => {
    expect(fishdown([command, '--help', '--lang', 'fr'].filter(Boolean))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('--lang en|fr'),
    })
  },
)
