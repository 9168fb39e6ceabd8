import { median } from '#shared/maths/summaries'
import { openCommands } from '../support/commands'

/** The median milliseconds of 21 undos, saved to disk, after each of some numbers of edits to a table. */
export async function undoTimes(csv, counts) {
  const app = openCommands()
  const { dataset } = await app.add(csv)
  const medians = []
  let done = 0
  for (const count of counts) {
    for (; done < count; done++) await app.type(dataset, (37 * done) % 50_000, 3, String(1000 + done))
    const times = []
    for (; times.length < 21; done--) {
      const start = performance.now()
      await app.call('history.undo')
      times.push(performance.now() - start)
    }
    medians.push(median(times))
  }
  app.close()
  return medians
}
