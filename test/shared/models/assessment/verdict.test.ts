import { expect, test } from 'vitest'
import { evidenceFor } from '#shared/jobs/trust/evidence'
import { mean } from '#shared/maths/summaries'
import { plainWords } from '#shared/present/blocks/words'
import { headline, keyFacts } from '#shared/present/views/summary'
import { numberedSeries } from '#shared/reading/series/series'
import { brokenSeasons, verdictShares, VIOLATIONS } from '../../../studies/verdicts'
import { codesOf, english, EXERCISE, expectNear, fitOf, fitSeries, optionsOf, stocksOf } from '../../../support/fits'

const CLEAN = [1002, 880, 830, 731, 680, 598, 551, 489, 455, 402]
const PLATEAU = [500, 510, 495, 505, 498, 502, 450, 400, 362, 320, 290, 258, 232]

test('a clean fall is acceptable, with no findings', () => {
  expect(fitOf(CLEAN).verdict).toEqual({ grade: 'acceptable', findings: [] })
})

test.each([
  ['no-decline', 'unacceptable', CLEAN.toReversed()],
  ['no-upper-limit', 'unacceptable', [60, 41, 58, 44, 47]],
  ['below-catch', 'marginal', [400, 100, 20, 30, 25, 22]],
  ['scatter', 'marginal', EXERCISE],
  ['wide-interval', 'marginal', EXERCISE],
  ['few-periods', 'marginal', [100, 61, 35, 22]],
  ['low-depletion', 'marginal', [1000, 981, 958, 942, 921, 905]],
  ['curvature', 'marginal', [900, 560, 390, 300, 250, 222, 205, 190]],
  ['change-point', 'marginal', PLATEAU],
  ['serial-pattern', 'marginal', PLATEAU],
  ['influential-period', 'marginal', [100, 91, 80, 73, 64, 85]],
])('%s is found, and the grade is at best %s', (code, grade, catches) => {
  const result = fitOf(catches)
  expect(codesOf(result)).toContain(code)
  expect([grade, 'unacceptable']).toContain(result.verdict.grade)
})

test('a plateau offers the later window, and the correction adds the earlier catch', () => {
  const [remedy] = fitOf(PLATEAU).verdict.findings.find(({ code }) => code === 'change-point').remedies
  expect(remedy).toEqual({ kind: 'window', from: expect.stringMatching(/^[67]$/), to: '13' })
  expect(fitOf(PLATEAU, { from: remedy.from }).verdict.grade).toBe('acceptable')
  const { change } = evidenceFor(numberedSeries(PLATEAU), optionsOf())
  expect(change).toMatchObject({ label: remedy.from, shape: 'plateau', significant: true })
  expectNear(change.later.available.estimate, change.later.n0.estimate + change.later.earlierCatch)
})

test('the evidence is the fit without each period, and up to each period', () => {
  const { withoutEach, soFar } = evidenceFor(numberedSeries(EXERCISE), optionsOf())
  expect(withoutEach[1].estimate).toBe(fitOf(EXERCISE, { exclusions: [{ period: '2' }] }).n0.estimate)
  expect(soFar[3]).toMatchObject({ label: '6', estimate: fitOf(EXERCISE.slice(0, 6)).n0.estimate })
})

test('a fleet that moves, and a mean length that falls, are found; one that stays is not', async () => {
  const codes = async (segment, length) => {
    const rows = CLEAN.flatMap((caught, day) =>
      [0, 1, 2, 3].map((haul) => `${day + 1},${caught / 4},1,${segment(day, haul)},${length(day)}`),
    )
    return codesOf(fitSeries((await stocksOf(['day,catch,effort,segment,length', ...rows].join('\n'))).groups[0]))
  }
  expect(
    await codes(
      (day) => (day < 5 ? 'inshore' : 'offshore'),
      (day) => 120 - 2 * day,
    ),
  ).toEqual(['grounds-shifted', 'size-trend'])
  expect(
    await codes(
      (_, haul) => (haul < 2 ? 'inshore' : 'offshore'),
      () => 120,
    ),
  ).toEqual([])
})

test.each(['default', 'wald'])('an unacceptable fit is headlined by its minimum, under %s limits too', (interval) => {
  const result = fitOf([60, 41, 58, 44, 47], { interval })
  const words = plainWords(english, 'fish')
  expect(headline(words, result)).toMatch(
    /^These data give no reliable estimate\. The stock was at least \d{3}\sfish\.$/,
  )
  expect(JSON.stringify(keyFacts(words, result))).not.toContain(english.number(result.n0.estimate))
})

test('a small seeded study meets the three targets', () => {
  expect(
    mean(
      Object.values(VIOLATIONS)
        .flatMap((make) => brokenSeasons(make, 200))
        .map(({ misleading }) => misleading),
    ),
  ).toBeLessThanOrEqual(0.01)
  for (const periods of [10, 20]) {
    expect(verdictShares({}, periods, 0.1, 600).acceptable).toBeGreaterThanOrEqual(0.85)
    expect(verdictShares({}, periods, 0.2, 600).unacceptable).toBeLessThanOrEqual(0.1)
  }
})
