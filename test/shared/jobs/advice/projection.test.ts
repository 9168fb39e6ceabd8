import { expect, test } from 'vitest'
import { workOut } from '#shared/jobs/advice/worksheet'
import { worksheetSchema } from '#shared/jobs/advice/worksheet-settings'
import { seededRandom } from '#shared/maths/random'
import { indices, sum } from '#shared/maths/summaries'
import { seaAnswer } from '#shared/present/views/at-sea-view'
import { codesOf, expectNear, fitOf } from '../../../support/fits'
import { advisedOn, daily, dying, weekly } from '../../../support/seasons'

const SQUID = dying(1e6, 0.1, 0.05, 20)
const SEASON = daily(SQUID.catches.slice(0, 12))
const OPEN = { method: 'open', mortality: 0.1 }

test('the periods and catch left count natural deaths', async () => {
  const { advice } = await advisedOn(SEASON, {}, { escapement: SQUID.left[16] }, OPEN)
  expectNear(advice.thresholds[0].periodsLeft.estimate, 5, 1e-3)
  expectNear(advice.thresholds[0].catchLeft.estimate, sum(SQUID.catches.slice(12, 17)), 1e-3)
  expectNear(advice.outlook[3].left.estimate, SQUID.left[14], 1e-3)
})

test.each([{}, { to: '8' }, { from: '4' }, { from: '3', to: '9' }])(
  'the account is the true one with the window %j',
  async (window) => {
    const { account, status } = (
      await advisedOn(SEASON, {}, { escapement: 1.2 * SQUID.left[11] }, { ...OPEN, ...window })
    ).advice
    expectNear(account.opening.estimate, 1e6, 1e-3)
    expectNear(account.left.estimate, SQUID.left[11], 1e-3)
    expect(status).toBe('over')
  },
)

test('deaths go on through unfished days outside the window, and stop at the last day fished', async () => {
  const [{ left }, late] = [dying(1e6, 0.1, 0.05, 8), 5000]
  const csv = `${daily(SQUID.catches.slice(0, 8))}12,${late},1\n13,0,0\n`
  const { account } = (await advisedOn(csv, {}, {}, { ...OPEN, to: '8' })).advice
  expectNear(account.left.estimate, left[7] * Math.exp(-0.4) - late * Math.exp(-0.05), 1e-3)
})

test('the escapement rule gives the catch that, fished in the same pattern, leaves the threshold', async () => {
  const { advised } = (await advisedOn(SEASON, {}, { escapement: 220_000 }, OPEN)).advice
  const catches = SQUID.catches.slice(0, 12)
  const left = catches.reduce(
    (stock, caught) => stock * Math.exp(-0.1) - ((caught * advised.quota) / sum(catches)) * Math.exp(-0.05),
    1e6,
  )
  expectNear(left, 220_000, 1e-3)
})

test('a target that the stock dies before reaching has no periods left to give', async () => {
  expect((await advisedOn(SEASON, {}, { targetRate: 0.6 }, OPEN)).advice.thresholds[0].periodsLeft).toBeNull()
})

const WEEK = [188, 161, 149, 122, 113, 91, 84]
async function answerOn(catches, rules) {
  const { words, advice } = await advisedOn(daily(catches), {}, rules)
  return seaAnswer(words, advice)
}

test.each([
  [WEEK.slice(0, 1), { escapement: 320 }, 'No answer yet', 'at least 2 days more'],
  [[100, 104, 99, 103], { escapement: 320 }, 'No answer yet', 'needs a clear fall'],
  [WEEK, {}, 'Do we fish on?', 'set what must be left'],
  [WEEK, { escapement: 320 }, 'Fish tomorrow: up to 3 days more', 'is 7%. One more makes it 37%'],
  [WEEK, { escapement: 320, plannedEffort: 2 }, 'Fish tomorrow: up to 1 day more', 'at an effort of 2'],
  [WEEK, { escapement: 320, risk: 0.45 }, 'Fish tomorrow: up to 4 days more', 'You accept 45%'],
  [WEEK, { escapement: 480 }, 'Stop after today', 'After 1 day more'],
  [WEEK, { targetRate: 0.5 }, 'Stop now', 'went past the 50% target'],
  [WEEK, { widthGoal: 0.5 }, 'The estimate is precise enough', '50%'],
  [WEEK, { widthGoal: 0.1 }, 'Fish 2 days more', 'The chance is then 80%'],
])('%j with %j is answered “%s”', async (catches, rules, title, words) => {
  expect(await answerOn(catches, rules)).toMatchObject({ title, text: expect.stringContaining(words) })
})

test('the yields of a fished stock take its mean, and that of an unfished one its start', () => {
  const { available, meanStock } = fitOf(weekly(1000, 10, 0.1), { method: 'ml' }).account
  expectNear(meanStock.estimate, 1000 * (1 - 1 / Math.E), 2e-3)
  const sheet = worksheetSchema.parse({ naturalMortality: 0.4, totalMortality: 1, annualCatch: 100 })
  const { yields } = workOut(sheet, { ...available, mean: meanStock, unit: 't', grade: 'acceptable' })
  expect(yields.map(({ amounts }) => Math.round(amounts[0].estimate))).toEqual([200, 316, 177])
})

function pulsed(random) {
  let stock = 1000
  return indices(20).map((at) => {
    stock += at === 9 ? 600 : 0
    const caught = 0.08 * stock * Math.exp(-0.01) * random.lognormal(0.06)
    stock = stock * Math.exp(-0.02) - caught * Math.exp(-0.01)
    return caught
  })
}
const PULSED = { method: 'open', mortality: 0.02, pulses: ['10'] }

test('the limits of the arrivals hold them', () => {
  const random = seededRandom(3)
  const held = indices(60)
    .map(() => fitOf(pulsed(random), PULSED).account.arrivals)
    .filter(({ lower, upper }) => lower < 600 && 600 < upper)
  expect(held.length).toBeGreaterThanOrEqual(53)
})

test.each([
  [{ from: '12' }, 'unacceptable'],
  [{ from: '10' }, 'unacceptable'],
  [{ to: '9' }, 'marginal'],
])('a pulse that the window %j leaves out is %s, and its remedy mends it', (window, grade) => {
  const catches = pulsed(seededRandom(1))
  const finding = fitOf(catches, { ...PULSED, ...window }).verdict.findings.find(({ code }) => code === 'pulse-outside')
  expect(finding.grade).toBe(grade)
  expect(codesOf(fitOf(catches, { ...PULSED, ...finding.remedies[0] }))).not.toContain('pulse-outside')
})
