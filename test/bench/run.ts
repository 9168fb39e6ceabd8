// npm run bench. Each command is timed whole, from the start of its process, and the median is taken.
import { HOST, stopHost } from './host'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { indices, median } from '#shared/maths/summaries'
import { EXAMPLES } from '#shared/project/examples/examples'
import { manyYears, openCsv } from '../support/open-seasons'
import { printTable } from '../support/print-table'
import { seasonsCsv, writeLogbook, writeWorkbook, writeYardstick } from './files'
import { undoTimes } from './undo'
import { editTimes, launchTime, scrollFrames } from './window'

const folder = mkdtempSync(join(tmpdir(), 'fishdown-bench-'))
process.env.TMPDIR = folder
const at = (name) => join(folder, name)
const PEAK = `data:text/javascript,process.on('exit',()=>process.stderr.write('peak '+process.resourceUsage().maxRSS+' cpu '+(process.cpuUsage().user+process.cpuUsage().system)))`

function measure(args, runs = 5, watch = ['--import', PEAK]) {
  const results = indices(runs).map(() => {
    const start = performance.now()
    const { status, stderr } = spawnSync(process.execPath, [...watch, ...args], { maxBuffer: 1 << 30 })
    if (status !== 0) throw new Error(String(stderr))
    return {
      seconds: (performance.now() - start) / 1000,
      megabytes: Number(/peak (\d+)/.exec(String(stderr))?.[1]) / 1000,
      processor: Number(/cpu (\d+)/.exec(String(stderr))?.[1]) / 1e6,
    }
  })
  return {
    seconds: median(results.map(({ seconds }) => seconds)),
    processor: median(results.map(({ processor }) => processor)),
    megabytes: Math.max(...results.map(({ megabytes }) => megabytes)),
  }
}

/** A machine's speed drifts, so each run is set against a run of the `reference` just before it. */
function measureBeside(reference, args, runs = 7, watch) {
  const pairs = indices(runs).map(() => [reference, args].map((command) => measure(command, 1, watch)))
  return {
    seconds: median(pairs.map(([, own]) => own.seconds)),
    ratio: median(pairs.map(([other, own]) => own.seconds / other.seconds)),
    megabytes: Math.max(...pairs.map(([, own]) => own.megabytes)),
  }
}

const fitting = (file, args) => ['build/launcher.js', 'fit', at(file), ...args, '--format', 'json']
const fit = (file, args, runs) => measure(fitting(file, args), runs)
const shown = ({ seconds }) => `${seconds.toFixed(2)} s`

try {
  writeLogbook(at('million.csv'), 1e6)
  writeLogbook(at('fifty.csv'), 50_000)
  writeLogbook(at('ten.csv'), 1e7)
  writeWorkbook(at('book.xlsx'), at('million.csv'), 200_000)
  writeYardstick(at('yardstick.cjs'))
  writeFileSync(at('groups.csv'), seasonsCsv(10_000, 10))
  writeFileSync(at('exercise.csv'), EXAMPLES.exercise.csv())

  const years = manyYears(18)
  writeFileSync(at('months.csv'), openCsv(years, true))
  writeFileSync(at('squid.csv'), EXAMPLES.squid.csv())

  const yardstick = [at('yardstick.cjs'), at('million.csv')]
  const against = (result) => `${shown(result)}, ${result.ratio.toFixed(2)} × the yardstick`
  const auto = measureBeside(yardstick, fitting('million.csv', ['--auto']))
  const million = measureBeside(yardstick, fitting('million.csv', ['--per', 'week']))
  const ten = fit('ten.csv', ['--per', 'week'], 3)
  const bootstrap = measureBeside(yardstick, fitting('exercise.csv', ['--method', 'ml', '--bootstrap', '10000']))
  const groups = measureBeside(yardstick, fitting('groups.csv', ['--by', 'site']))
  const book = fit('book.xlsx', ['--per', 'week'], 3)
  // Watching the memory would add to both of these.
  const small = measureBeside(['-e', '0'], fitting('exercise.csv', []), 21, [])
  const open = ['--method', 'open', '--mortality']
  const months = fit(
    'months.csv',
    [...open, '0.08', '--fleet', 'Fleet', '--pulses', years.pulses.join(), '--interval', 'robust'],
    3,
  )
  const search = fit('squid.csv', [...open, '0.0133', '--mean-weight', 'Mean weight (g)', '--find-pulses'], 3)
  const edits = await editTimes()
  const launched = await launchTime()
  const [undoFew, undoMany] = await undoTimes(readFileSync(at('fifty.csv')), [100, 1000])
  const frames = await scrollFrames(at('million.csv'))
  const rows = [
    [
      `A million logbook rows (${Math.round(statSync(at('million.csv')).size / 1e6)} MB) with \`--auto\`: 8 areas of 20 weeks`,
      '2 × the yardstick; 300 MB',
      `${against(auto)}; ${Math.round(auto.megabytes)} MB`,
      auto.ratio <= 2 && auto.megabytes <= 300,
    ],
    [
      'The same as one stock, with `--per week`',
      '1.3 × the yardstick',
      `${against(million)}; ${Math.round(million.megabytes)} MB`,
      million.ratio <= 1.3,
    ],
    [
      'Ten times that file',
      '10 × the time; 2 GB',
      `${shown(ten)}, ${(ten.seconds / million.seconds).toFixed(1)} ×; ${Math.round(ten.megabytes)} MB`,
      ten.seconds <= 10 * million.seconds && ten.megabytes < 2000,
    ],
    [
      '10,000 `ml` bootstrap replicates of the exercise',
      '0.5 × the yardstick',
      against(bootstrap),
      bootstrap.ratio <= 0.5,
    ],
    [
      '10,000 groups of 10 periods by `leslie`, with verdicts',
      '1.2 × the yardstick',
      against(groups),
      groups.ratio <= 1.2,
    ],
    [
      'A workbook of 200,000 rows',
      '3.5 s of processor time; 260 MB',
      `${book.processor.toFixed(1)} s; ${Math.round(book.megabytes)} MB`,
      book.processor <= 3.5 && book.megabytes <= 260,
    ],
    ['Two fleets over 216 months, with 18 pulses and robust limits', '10 s', shown(months), months.seconds < 10],
    ['The search for pulses in a season of 60 days', '5 s', shown(search), search.seconds < 5],
    [
      'A typed cell, saved, to the redrawn plot; 200 periods',
      '25 ms',
      `${Math.round(edits.cell)} ms`,
      edits.cell <= 25,
    ],
    [
      'A changed option to the redrawn plot; 200 periods',
      '25 ms',
      `${Math.round(edits.option)} ms`,
      edits.option <= 25,
    ],
    [
      '`fishdown fit` on a small file',
      '4 × `node -e 0`',
      `${shown(small)}, ${small.ratio.toFixed(1)} ×`,
      small.ratio <= 4,
    ],
    [
      'One undo, after 1,000 edits of 50,000 rows',
      '50 ms',
      `${Math.round(undoMany)} ms; ${Math.round(undoFew)} ms after 100`,
      undoMany <= 50,
    ],
    ['Launch to a usable Start screen', '0.7 s', shown({ seconds: launched }), launched <= 0.7],
    [
      'A frame while scrolling a million rows',
      '34 ms',
      `${Math.round(frames.median)} ms; worst ${Math.round(frames.worst)} ms`,
      frames.median < 34,
    ],
  ]
  console.log(
    `${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.versions.node}. The yardstick takes ${shown(measure(yardstick))}. The window is in ${HOST}.`,
  )
  printTable(
    ['Work', 'Target', 'Measured', 'Met'],
    rows.map((row) => row.with(3, row[3] ? 'yes' : 'no')),
  )
  process.exitCode = rows.every((row) => row[3]) ? 0 : 1
} finally {
  stopHost()
  rmSync(folder, { recursive: true, force: true })
}
