import { seededRandom } from '../../maths/random'
import { indices } from '../../maths/summaries'
import { deplete } from '../../models/simulation/deplete'
import { dayFrom, isoDate } from '../../table/calendar'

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

/** Three scallop beds over five years, by week. The western bed is shrinking, and is fished ever harder. */
export function scallopBeds(): string {
  const random = seededRandom(21)
  const beds = [
    { name: 'North bed', stock: 900, growth: 1.03, share: 0.42, rise: 0 },
    { name: 'South bed', stock: 520, growth: 1, share: 0.47, rise: 0 },
    { name: 'West bed', stock: 640, growth: 0.87, share: 0.45, rise: 0.05 },
  ]
  const rows = beds.flatMap(({ name, stock, growth, share, rise }) =>
    indices(5).flatMap((year) => {
      const q = 0.2 / stock
      const usual = -Math.log(1 - share - rise * year) / (12 * q)
      const hours = indices(12).map(() => Math.round(usual * random.lognormal(0.15)))
      const start = stock * growth ** year * random.lognormal(0.06)
      const catches = deplete(start, q, hours, {}, { random, variation: 0.04, counts: false })
      return hours.map((fished, week) => [name, 2021 + year, 18 + week, catches[week].toFixed(1), fished])
    }),
  )
  return csv([['Area', 'Year', 'Week', 'Catch (t)', 'Hours towed'], ...rows])
}

/** Sixty days of trawling, from 400 million squid. Another 250 million, which are smaller, arrive on day 30. */
export function squidSeason(): string {
  const random = seededRandom(4)
  const mortality = 0.0133
  let [stock, grams] = [4e8 * Math.exp(-mortality), 38]
  const rows = indices(60).map((day) => {
    const recruits = day === 29 ? 2.5e8 : 0
    grams = (1.006 * (stock * grams + recruits * 26)) / (stock + recruits)
    stock += recruits
    const vessels = 13 + Math.floor(4 * random.uniform())
    const caught = 0.0012 * vessels * stock * Math.exp(-mortality / 2) * random.lognormal(0.15)
    stock = stock * Math.exp(-mortality) - caught * Math.exp(-mortality / 2)
    return [day + 1, vessels, ((caught * grams) / 1e6).toFixed(1), (grams * random.lognormal(0.02)).toFixed(1)]
  })
  return csv([['Day', 'Vessel-days', 'Catch (t)', 'Mean weight (g)'], ...rows])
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

/** A row for each fish, from six sites on two rivers in two years. One site has a single pass, and a third of the fish are not weighed. */
export function streamFish(): string {
  const random = seededRandom(8)
  const sites = [
    ['Alder', 'Mill', 80, 4.2, 1],
    ['Alder', 'Ford', 65, 5.5, 0.9],
    ['Alder', 'Weir', 50, 6.4, 0.7],
    ['Birch', 'Gorge', 70, 3.1, 1.3],
    ['Birch', 'Meadow', 90, 3.8, 0.8],
    ['Birch', 'Bridge', 60, 7.2, 0.5],
  ] as const
  const classes = [
    { species: 'Trout', density: 0.16, length: 66, chance: 0.5 },
    { species: 'Trout', density: 0.08, length: 140, chance: 0.66 },
    { species: 'Salmon', density: 0.2, length: 54, chance: 0.48 },
    { species: 'Salmon', density: 0.07, length: 108, chance: 0.62 },
  ]
  const rows = [2024, 2025].flatMap((year) =>
    sites.flatMap(([river, site, reach, width, richness], at) => {
      const left = classes.map(({ density }) => Math.round(density * richness * reach * width * random.lognormal(0.25)))
      return indices(site === 'Weir' ? 1 : 3).flatMap((pass) =>
        classes.flatMap(({ species, length: usual, chance }, kind) => {
          const caught = random.binomial(left[kind], chance)
          left[kind] -= caught
          return indices(caught).map(() => {
            const length = Math.round(usual * random.lognormal(0.11))
            const weight = random.uniform() < 0.33 ? '' : (1.1e-5 * length ** 3 * random.lognormal(0.07)).toFixed(1)
            return [river, site, `${year}-08-${11 + at}`, reach, width, pass + 1, species, length, weight]
          })
        }),
      )
    }),
  )
  return csv([
    ['River', 'Site', 'Date', 'Reach length (m)', 'Width (m)', 'Pass', 'Species', 'Length (mm)', 'Weight (g)'],
    ...rows,
  ])
}
