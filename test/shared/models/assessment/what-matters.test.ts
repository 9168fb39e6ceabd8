import { expect, test } from 'vitest'
import { seededRandom } from '#shared/maths/random'
import { changeFor } from '#shared/models/assessment/remedies'
import { STRESS_CASE_IDS } from '#shared/models/simulation/stress-cases'
import { findingText } from '#shared/present/views/summary'
import { inSeason } from '../../../studies/closed-loop'
import { pulsed, remedyStudy, stressCoverage, study } from '../../../studies/real-seasons'
import { catchesOf } from '../../../studies/seasons'
import { VIOLATIONS } from '../../../studies/verdicts'
import { codesOf, english, fitOf, fitSeries, optionsOf, pathfinder } from '../../../support/fits'
import { advisedOn, daily, weekly, wobbly } from '../../../support/seasons'

const remediesOf = ({ verdict }) => verdict.findings.flatMap(({ remedies = [] }) => remedies)

test('a sound season of 90 noisy days is mostly acceptable', () => {
  expect(study({ periods: 90, noise: 0.3 }, { interval: 'robust' }, 100).acceptable).toBeGreaterThanOrEqual(0.7)
})

test('a bend too slight to move the estimate is no finding, and a larger one is', () => {
  const bent = (size) => weekly(1e5, 20, 0.1).map((caught, at) => caught * (1 + size * ((at - 9.5) / 10) ** 2))
  expect(fitOf(bent(0.03)).verdict).toEqual({ grade: 'acceptable', findings: [] })
  expect(codesOf(fitOf(bent(0.4)))).toContain('curvature')
})

const WITH_PULSE = catchesOf(pulsed(0.25, 16, 0), seededRandom(1))

test('a pulse that the open model was not told of is found, and the pulse that it suggests stays a doubt until confirmed', () => {
  const options = optionsOf({ method: 'open' })
  const [remedy] = fitOf(WITH_PULSE, options).verdict.findings.find(({ code }) => code === 'missed-pulse').remedies
  expect(remedy.pulses).toEqual(['16'])
  const guessed = { ...options, ...changeFor(remedy, options, '') }
  expect(codesOf(fitOf(WITH_PULSE, guessed))).toEqual(['guessed-pulse'])
  const [confirmation] = remediesOf(fitOf(WITH_PULSE, guessed))
  expect(fitOf(WITH_PULSE, { ...guessed, ...changeFor(confirmation, guessed, '') }).verdict.grade).toBe('acceptable')
})

test('the open model is seldom acceptable and too high, with a missed pulse or twice the mortality', () => {
  expect(study(pulsed(0.2, 20), { method: 'open', mortality: 0.01 }, 40).misleading).toBeLessThan(0.1)
  const twice = study(
    { periods: 20, noise: 0.1, violations: { mortality: 0.02 } },
    { method: 'open', mortality: 0.04 },
    40,
  )
  expect([twice.tooHigh > 0.9, twice.misleading]).toEqual([true, 0])
})

test('the open model gives no better grade for the same fault', () => {
  const settings = ['q-step-up', 'recruits-late'].map((id) => ({
    periods: 20,
    noise: 0.1,
    violations: VIOLATIONS[id](20),
  }))
  const { flagged, pulses, plainOpen } = remedyStudy(settings, 25)
  expect(Math.min(flagged, pulses.offered)).toBeGreaterThan(10)
  expect([pulses.acceptable, plainOpen.acceptable]).toEqual([0, 0])
})

test('uneven passes are offered only a method that can still be tested', () => {
  const three = fitOf([300, 60, 50], { method: 'carle-strub' })
  expect([codesOf(three).includes('poor-fit'), remediesOf(three)]).toEqual([true, []])
  expect(remediesOf(fitOf([400, 80, 48, 29, 17], { method: 'carle-strub' }))).toEqual([
    { kind: 'method', method: 'schnute' },
  ])
})

test.each(['variable-q', 'leslie'])('%s does not speak of the fall of a catch rate that rises', async (method) => {
  const [series] = (await pathfinder({ catch: ['P. auricilla'], dominant: 'P. zonatus' })).groups
  const { findings } = fitSeries(series, { method }).verdict
  expect(findings.length).toBeGreaterThan(0)
  expect(findings.map((finding) => findingText(english, finding)).join(' ')).not.toMatch(/the fall/i)
})

test.each([null, ...STRESS_CASE_IDS])('the stress range holds the truth under %s', (id) => {
  expect(stressCoverage(id, { periods: 12, noise: 0.1 }, 12).coverage).toBeGreaterThanOrEqual(0.9)
})

test('advice says what it would be under hyperstability, and at the low end', async () => {
  const { text, advice } = await advisedOn(
    daily(catchesOf({ periods: 14, noise: 0.12, stock: 10_000 }, seededRandom(3))),
    {},
    { targetRate: 0.4 },
    { interval: 'robust' },
  )
  const [hyperstable, low] = [
    /seldom show, the advice would be ([\d,]+)/,
    /cases tested, the advice would be ([\d,]+)/,
  ].map((words) => Number(words.exec(text)[1].replace(',', '')))
  expect(text).toContain('hyperstability')
  expect(hyperstable).toBeLessThan(0.9 * advice.advised.quota)
  expect(low).toBeLessThanOrEqual(hyperstable)
  expect(low).toBeGreaterThan(0.4 * advice.account.caught)
  expect((await advisedOn(daily(wobbly(10_000, 14)), {}, { targetRate: 0.4 })).text).toContain(
    'speak against the animals gathering',
  )
})

test('stopping at 10% risk in runs seldom ends under the threshold, where the plain estimate often does', () => {
  const { fishdown, leslie } = inSeason({ correlation: 0.6 }, 100)
  expect(fishdown.under).toBeLessThanOrEqual(0.15)
  expect(leslie.under).toBeGreaterThan(0.25)
})
