import { seededRandom } from '../numerics/random'
import { indices } from '../numerics/summaries'
import { deplete } from '../simulation/deplete'
import { dayFrom, isoDate } from '../table/calendar'

const csv = (rows: (string | number)[][]): string => rows.map((row) => `${row.join(',')}\n`).join('')

/** Degrees as DDMMmm, unsigned, the way that logbooks have them. */
const packed = (degrees: number): number => Math.floor(degrees) * 10_000 + Math.floor((degrees % 1) * 6000)

/** Two seasons of a trap fishery west of Cape Breton, from stocks of 1,200 and 1,000 t. The second moves north as it goes. */
export function crabLogbook(): string {
  const random = seededRandom(7)
  const seasons = [
    { year: 2023, first: 17, stock: 1.2e6, drift: 0 },
    { year: 2024, first: 15, stock: 1e6, drift: 0.55 },
  ]
  const rows = seasons.flatMap(({ year, first, stock, drift }) => {
    let left = stock
    return indices(70).flatMap((day) =>
      indices(14)
        .filter(() => random.uniform() < 0.3)
        .map((vessel) => {
          const traps = 60 + Math.floor(random.uniform() * 80)
          const caught = Math.round(left * 3.4e-5 * traps * random.lognormal(0.25))
          left -= caught
          const along = 0.13 * random.normal() + (drift * day) / 70
          const position = [packed(46.55 + along), packed(61.55 - 0.8 * along + 0.12 * random.normal())]
          const hauls = random.uniform() < 0.03 ? '' : traps
          return [
            isoDate((dayFrom(year, 4, first) ?? 0) + day),
            `SIM-${101 + vessel}`,
            caught,
            hauls,
            1 + Math.floor(random.uniform() * 3),
            ...position,
          ]
        }),
    )
  })
  return csv([['Date', 'Licence', 'Catch (kg)', 'Trap hauls', 'Soak days', 'Latitude', 'Longitude'], ...rows])
}

/** Twenty years of weekly totals. In about a third of them newcomers arrive all season, and the catch rate hardly falls. */
export function squidYears(): string {
  const random = seededRandom(11)
  const rows = indices(20).flatMap((year) => {
    const days = indices(14).map(() => Math.round(60 * random.lognormal(0.2)))
    const recruits = year % 3 === 2 ? days.map(() => 0.04) : undefined
    const catches = deplete(
      20_000 * random.lognormal(0.3),
      0.0011,
      days,
      { recruits },
      { random, variation: 0.12, counts: false },
    )
    return days.map((fished, week) => {
      const absent = Math.round(fished * 1.9 * random.lognormal(0.08))
      return [
        2005 + year,
        24 + week,
        catches[week].toFixed(1),
        fished,
        absent,
        Math.round((absent / 5) * random.lognormal(0.1)),
        (120 + 3 * random.normal()).toFixed(0),
      ]
    })
  })
  return csv([['Year', 'Week', 'Catch (t)', 'Days fished', 'Days absent', 'Trips', 'Mean weight (g)'], ...rows])
}

/** Three or four electrofishing passes at eight sites. */
export function streamPasses(): string {
  const random = seededRandom(3)
  const rows = indices(8).map((site) => {
    const efforts = indices(site % 3 === 0 ? 4 : 3).map(() => 1)
    const catches = deplete(
      Math.round(110 * random.lognormal(0.6)),
      site === 5 ? 0.1 : 0.75,
      efforts,
      {},
      { random, variation: 0, counts: true },
    )
    return [`Site ${'ABCDEFGH'[site]}`, ...indices(4).map((pass) => catches[pass] ?? '')]
  })
  return csv([['Site', 'Pass 1', 'Pass 2', 'Pass 3', 'Pass 4'], ...rows])
}
