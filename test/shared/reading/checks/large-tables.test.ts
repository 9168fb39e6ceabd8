import { expect, test } from 'vitest'
import { seededRandom } from '#shared/maths/random'
import { asApp } from '../../../support/readings'

const COUNT = 120_000
/** No even sample of the rows falls on this one. */
const SLIP = 77_777

function logbook() {
  const random = seededRandom(2)
  const rows = Array.from({ length: COUNT }, (_, at) => {
    const [day, traps] = [at % 28, 40 + Math.floor(60 * random.uniform())]
    const caught = (traps * 9 * Math.exp(-day / 30) * random.lognormal(0.2)).toFixed(1)
    const area = random.uniform() < 0.5 ? 'Outer Bank' : 'Inner Bay'
    const [north, west] = [46 + random.uniform(), -61 - random.uniform()].map((degrees) => degrees.toFixed(3))
    return [`2024-06-${String(day + 1).padStart(2, '0')}`, area, caught, traps, north, west]
  })
  return [['Date', 'Area', 'Catch (kg)', 'Traps', 'Latitude', 'Longitude'], ...rows]
}

test('a large logbook with no slip is grouped, and raises no doubt', async () => {
  const { recipe, doubts } = await asApp(logbook())
  expect([recipe.by, doubts]).toEqual([['Area'], []])
})

test.each([
  [0, '2204-06-22', 'suspect.date'],
  [1, 'Outer Bnak', 'suspect.label'],
  [2, '4500000', 'suspect.far'],
  [2, '9999', 'suspect.placeholder'],
  [5, '61.5', 'suspect.sign'],
])('one slip among many rows is found: column %i holds %s', async (column, cell, why) => {
  const rows = logbook()
  rows[SLIP + 1][column] = cell
  const { doubts } = await asApp(rows)
  expect(doubts.map(({ params }) => [params?.value, params?.why?.key])).toContainEqual([cell, why])
})

test('rows pasted twice among many are found', async () => {
  const rows = logbook()
  const { doubts } = await asApp([...rows, ...rows.slice(SLIP, SLIP + 5000)])
  expect(doubts.map(({ wording, grade }) => [wording, grade])).toContainEqual(['repeated-rows', 'marginal'])
})

test('an effort that is written on each row of its haul is found among many rows', async () => {
  const random = seededRandom(3)
  const rows = Array.from({ length: COUNT / 2 }, (_, at) => {
    const [day, traps] = [at % 28, 40 + Math.floor(60 * random.uniform())]
    const date = `2024-06-${String(day + 1).padStart(2, '0')}`
    const lot = () => [date, `Boat ${Math.floor(at / 28)}`, (traps * random.lognormal(0.2)).toFixed(2), traps]
    return Array.from({ length: 1 + Math.floor(3 * random.uniform()) }, lot)
  }).flat()
  expect(rows.length).toBeGreaterThan(100_000)
  const { doubts } = await asApp([['Date', 'Vessel', 'Catch (kg)', 'Traps'], ...rows])
  expect(doubts.map(({ code }) => code)).toContain('repeated-effort')
})
