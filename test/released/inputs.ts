import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratch } from '../support/cli'

const lines = (rows) => rows.map((row) => `${row}\n`).join('')
const upTo = (count) => [...Array(count).keys()]

/** Polovina (1986), Fishery Bulletin 84(2), Table 3, with the days numbered. */
export const REEF = lines([
  'Day,Hours,Zonatus,Auricilla',
  ...['27.5,98,12', '23.7,111,17', '21.3,47,12', '29.7,91,29', '29.3,66,17', '17.5,50,13', '30.7,67,26']
    .concat(['21.4,38,12', '22.4,41,15', '21.6,28,17', '20.3,40,29', '22.8,35,35', '24.1,30,27'])
    .map((row, day) => `${day + 1},${row}`),
])

// All that follows is simulated.

export const PASSES = lines(['Site,P1,P2,P3', 'Upper,77,40,18', 'Lower,120,41,25'])

/** Newcomers arrive in week 8. */
export const PULSE = lines([
  'Week,Catch,Effort,Tags',
  ...[960, 850, 700, 640, 520, 470, 390, 900, 810, 670, 600, 500, 440, 370].map(
    (caught, week) => `${week + 1},${caught},${100 + (week % 3)},${Math.round(20 * 0.87 ** week)}`,
  ),
])

/** Three vessels in ISO weeks 18 to 27 of two years. */
export const LOGBOOK = lines([
  'Date,Vessel,Species,Crab,Toad,Unit,Hauls,Hours,Soak,Zone,Weight,Length,Tags,Landed,Latitude,Longitude',
  ...[Date.UTC(2023, 4, 1), Date.UTC(2024, 3, 29)].flatMap((monday, year) =>
    upTo(30).map((row) => {
      const [week, vessel] = [Math.floor(row / 3), row % 3]
      const hauls = 90 + ((row * 7) % 23)
      const crab = Math.round((10 - year) * hauls * 0.88 ** week * (0.94 + ((row * 5 + year) % 7) / 50))
      return [
        new Date(monday + (week * 7 + vessel) * 86_400_000).toISOString().slice(0, 10),
        `SIM-${vessel + 1}`,
        'crab',
        crab,
        Math.round(2 * hauls * 0.9 ** week),
        'kg',
        hauls,
        10 + (row % 4),
        1 + (row % 2),
        vessel === 0 ? 'North' : 'South',
        (50 + (row % 4)) / 100,
        100 + (row % 5),
        Math.round(6 * 0.88 ** week),
        Math.round(crab * 1.2),
        463000 + vessel * 1000,
        613000 + (row % 2) * 1000,
      ]
    }),
  ),
])

/** A second table for the logbook. */
export const LANDINGS = lines([
  'Year,Week,Landings,Size',
  ...upTo(20).map((row) => [
    2023 + Math.floor(row / 10),
    18 + (row % 10),
    Math.round(4000 * 0.88 ** (row % 10)),
    (50 + (row % 3)) / 100,
  ]),
])

export const LOGO = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='

export function copyOfProject() {
  const path = join(scratch(), 'format-1-full.fishdown')
  copyFileSync('test/fixtures/format-1-full.fishdown', path)
  return path
}
