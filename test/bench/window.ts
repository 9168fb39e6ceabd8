import { readFileSync } from 'node:fs'
import { median } from '#shared/maths/summaries'
import { launch } from '../support/app'
import { seasonsCsv } from './files'

/** Milliseconds from an event in the page to the first plot being painted again. */
async function timeToRedraw(page, event, act) {
  await page.waitForTimeout(250)
  await page.evaluate((name) => {
    const context = document.querySelector('canvas').getContext('2d')
    window.redrawn = new Promise((done) => {
      let start
      addEventListener(
        name,
        (seen) => (seen.key !== undefined && seen.key !== 'Enter') || (start ??= performance.now()),
        true,
      )
      context.clearRect = (...box) => {
        CanvasRenderingContext2D.prototype.clearRect.apply(context, box)
        if (start) queueMicrotask(() => done(performance.now() - start))
      }
    })
  }, event)
  await act()
  return page.evaluate(() => window.redrawn)
}

/** The medians of 21 edits to a cell, with its save, and of 21 changes of an option, on 200 periods. No fit is asked for twice. */
export async function editTimes() {
  const app = await launch()
  await app.openData('season.csv', seasonsCsv(1, 200))
  await app.click('Estimate the stock')
  await app.sees('Click a point')
  const [options, cells] = [[], []]
  for (let edit = 0; edit < 21; edit++)
    options.push(await timeToRedraw(app.page, 'change', () => app.choose('Last period', String(199 - edit))))
  await app.click('Edit data')
  await app.page.getByRole('gridcell').nth(2).click()
  for (let edit = 0; edit < 21; edit++) {
    await app.page.keyboard.type(String(200 + edit))
    cells.push(await timeToRedraw(app.page, 'keydown', () => app.page.keyboard.press('Enter')))
  }
  await app.stop()
  return { option: median(options), cell: median(cells) }
}

/** The median and worst gap between frames while a sheet of a million rows is scrolled from top to bottom. */
export async function scrollFrames(logbook) {
  const app = await launch()
  await app.openData('million.csv', readFileSync(logbook))
  await app.click('Import the table only')
  await app.sees('1,000,000 rows')
  const gaps = await app.page
    .locator('.scroll:has([role=grid])')
    .last()
    .evaluate(async (scroller) => {
      const times = []
      for (let frame = 0; frame <= 300; frame++) {
        scroller.scrollTop = (scroller.scrollHeight * frame) / 300
        times.push(await new Promise(requestAnimationFrame))
      }
      return times.slice(1).map((time, index) => time - times[index])
    })
  await app.stop()
  return { median: median(gaps), worst: Math.max(...gaps) }
}

/** The median seconds of 5 launches, from the start of the process to a Start screen that can be clicked. */
export async function launchTime() {
  const times = []
  while (times.length < 5) {
    const start = performance.now()
    const app = await launch()
    await app.button('Open a data file…').waitFor()
    times.push((performance.now() - start) / 1000)
    await app.stop()
  }
  return median(times)
}
