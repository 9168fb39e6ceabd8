import { expect, onTestFinished } from 'vitest'
import { launch } from './app'

/** Launches the app for one test. At its end, the page must have logged no error and asked nothing of the network. */
export async function journey(home = undefined, args = [], host = undefined) {
  const app = await launch(home, args, host)
  let stopped
  const stop = () => (stopped ??= app.stop())
  onTestFinished(async () => {
    await stop()
    expect(app.faults).toEqual([])
    expect(app.mainFaults ?? []).toEqual([])
    expect(app.requests.filter((url) => !/^(http:\/\/127\.0\.0\.1:\d+\/|app:|blob:|data:)/.test(url))).toEqual([])
  })
  return { ...app, stop }
}

export const headlineOf = async ({ page }) => (await page.locator('p.lead').first().innerText()).replace(/\s/g, ' ')

/** Where the main plot has drawn its observed points, from left to right, found from the canvas' own pixels. */
export async function plottedPoints({ page }) {
  const canvas = page.locator('canvas').first()
  const { x, y, width } = await canvas.boundingBox()
  const find = () =>
    canvas.evaluate((element) => {
      const { data, width: across, height } = element.getContext('2d').getImageData(0, 0, element.width, element.height)
      const solid = (left, top) =>
        [
          [0, 0],
          [2, 0],
          [-2, 0],
          [0, 2],
          [0, -2],
        ].every(
          ([dx, dy]) => String(data.subarray(4 * ((top + dy) * across + left + dx)).slice(0, 4)) === '11,106,168,255',
        )
      const found = []
      for (let left = 3; left < across - 3; left++) {
        for (let top = 34; top < height - 3; top++)
          if (
            data[4 * (top * across + left)] === 11 &&
            solid(left, top) &&
            !found.some((point) => Math.hypot(point.left - left, point.top - top) < 8)
          )
            found.push({ left, top, across })
      }
      return found
    })
  await expect.poll(async () => (await find()).length).toBeGreaterThan(0)
  return (await find()).map(({ left, top, across }) => ({
    x: x + (left * width) / across,
    y: y + (top * width) / across,
  }))
}
