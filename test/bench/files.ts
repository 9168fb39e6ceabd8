import { closeSync, fsyncSync, openSync, readFileSync, writeFileSync, writeSync } from 'node:fs'
import * as xlsx from 'xlsx'
import { seededRandom } from '#shared/maths/random'
import { indices } from '#shared/maths/summaries'
import { deplete } from '#shared/models/simulation/deplete'
import { dayOf, isoDate } from '#shared/table/calendar'

/** A simulated logbook of 20 weeks in no order, at about 47 bytes a row. */
export function writeLogbook(path, rows) {
  const random = seededRandom(1)
  const dates = indices(140).map((day) => isoDate(dayOf('2024-04-01') + day))
  const upTo = (count) => Math.floor(count * random.uniform())
  const file = openSync(path, 'w')
  writeSync(file, 'date,licence,area,catch_kg,traps,latitude,longitude\n')
  for (let done = 0; done < rows; done += 10_000) {
    const lines = indices(10_000).map(() => {
      const [day, traps] = [upTo(140), 40 + upTo(110)]
      return `${dates[day]},L${1000 + upTo(400)},${12 + upTo(8)},${(traps * 30 * Math.exp(-day / 140) * random.lognormal(0.3)).toFixed(1)},${traps},${(46 + upTo(2000) / 1000).toFixed(4)},${(-61 - upTo(2000) / 1000).toFixed(4)}\n`
    })
    writeSync(file, lines.join(''))
  }
  // Otherwise the disk is still taking the file while the first command is timed.
  fsyncSync(file)
  closeSync(file)
}

export function seasonsCsv(groups, periods) {
  const noise = { random: seededRandom(1), variation: 0.15, counts: true }
  const rows = indices(groups).flatMap((site) =>
    deplete(
      50_000,
      1 / periods,
      indices(periods).map(() => 1),
      {},
      noise,
    ).map((caught, day) => `S${site},${day + 1},${caught},7\n`),
  )
  return `site,day,catch,effort\n${rows.join('')}`
}

/** The yardstick: the least that any program must do with the logbook. */
export function writeYardstick(path) {
  writeFileSync(
    path,
    `let total = 0\nfor (const line of require('fs').readFileSync(process.argv[2], 'utf8').split('\\n').slice(1)) total += Number(line.split(',')[3] ?? 0)\nconsole.log(total)\n`,
  )
}

/** The first rows of a logbook as a workbook, with real dates and numbers. */
export function writeWorkbook(path, logbook, rows) {
  const lines = readFileSync(logbook, 'utf8')
    .split('\n', rows + 1)
    .map((line) => line.split(','))
  const typed = (cell) =>
    dayOf(cell) === null
      ? Number.isNaN(Number(cell))
        ? cell
        : Number(cell)
      : { t: 'n', v: dayOf(cell) + 25_569, z: 'yyyy-mm-dd' }
  const book = xlsx.utils.book_new(
    xlsx.utils.aoa_to_sheet(
      lines.map((cells) => cells.map(typed)),
      { dense: true },
    ),
  )
  writeFileSync(path, xlsx.write(book, { type: 'buffer', bookSST: true, compression: true }))
}
