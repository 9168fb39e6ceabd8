import { expect, test } from 'vitest'
import { indices, sumOf } from '#shared/maths/summaries'
import { fleetStudy } from '../../../studies/real-seasons'
import { codesOf, english, expectNear, fitSeries, stocksOf } from '../../../support/fits'
import { logbook, POWERS, weakLeave } from '../../../support/fleet'

const seriesOf = async (csv, recipe) => (await stocksOf(csv, recipe)).groups[0]

test('the powers and the stock are recovered, and the mean power is 1', async () => {
  const series = await seriesOf(logbook(weakLeave), { standardize: true })
  const { vessels } = series.fleet
  expectNear(vessels[0].power / vessels[2].power, 4)
  expectNear(
    sumOf(vessels, ({ power, effort }) => power * effort),
    sumOf(vessels, ({ effort }) => effort),
  )
  expectNear(fitSeries(series).n0.estimate, 10_000)
  expect(fitSeries(series).verdict.findings).toEqual([])
})

test('a fleet that changed is a finding whose remedy standardises, and one that did not is none', async () => {
  const { findings } = fitSeries(await seriesOf(logbook(weakLeave))).verdict
  expect(findings.find(({ code }) => code === 'fleet-changed').remedies[0].change).toEqual({ standardize: true })
  expect(codesOf(fitSeries(await seriesOf(logbook(() => true))))).toEqual([])
})

test.each([false, true])('a fleet that was replaced whole is a finding, with standardize %s', async (standardize) => {
  const csv = logbook((name, week) => (name === 'Marlin') === week >= 6)
  const { findings } = fitSeries(await seriesOf(csv, { standardize })).verdict
  expect(findings).toContainEqual(expect.objectContaining({ wording: 'fleet-unlinked', params: { period: '7' } }))
})

test('vessels with few rows or no name count as one, and one that never catches has no power', async () => {
  const csv = `${logbook(() => true, { ...POWERS, Idle: 0 })}\n3,Visitor,100,10\n4,,80,10`
  const series = await seriesOf(csv, { standardize: true })
  expect(series.fleet.vessels.map(({ name, power }) => [name, power > 0])).toEqual([
    ...Object.keys(POWERS).map((name) => [name, true]),
    ['Idle', false],
    [null, true],
  ])
  expect(fitSeries(series).verdict.grade).toBe('acceptable')
})

test('a trip with no row for a species still counts in its vessel’s power', async () => {
  const rows = indices(6).flatMap((week) => [
    `${week + 1},Marlin,Crab,50,10`,
    `${week + 1},Marlin,Whelk,20,10`,
    `${week + 1},Skua,Crab,50,10`,
    ...(week % 2 ? [`${week + 1},Skua,Whelk,20,10`] : []),
  ])
  const { groups } = await stocksOf(['Week,Vessel,Species,Catch,Hauls', ...rows].join('\n'), {
    by: ['Species'],
    trip: ['Vessel'],
  })
  const [marlin, skua] = groups[1].fleet.vessels
  expectNear(marlin.power / skua.power, 2)
})

test('asking for it with no vessels is warned of', async () => {
  const { warnings } = await stocksOf('Week,Catch,Effort\n1,9,1\n2,7,1\n3,5,1', { standardize: true })
  expect(warnings.map(english.say).join()).toContain('not corrected for vessel power')
})

test('standardised limits hold the truth when weak vessels leave', () => {
  expect(fleetStudy({}, true, 100).coverage).toBeGreaterThanOrEqual(0.9)
})
