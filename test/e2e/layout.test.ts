import { expect, test } from 'vitest'
import { translator } from '#shared/words/translator'
import { journey } from '../support/journey'
import { tour } from '../support/tour'

const SIZES = [
  { width: 1024, height: 700 },
  { width: 1366, height: 768 },
]

/** Runs in the page. Lists the controls that are cut off at the side, that overlap, or whose words do not fit. */
function layoutFaults() {
  const top = document.querySelector('dialog[open]') ?? document.body
  const nameOf = (one) => (one.getAttribute('aria-label') ?? one.labels?.[0]?.innerText ?? one.innerText).slice(0, 40)
  const faults = []
  const boxes = []
  for (const control of top.querySelectorAll('button, input, select, textarea:not(.idle), summary, label')) {
    if (!control.checkVisibility({ visibilityProperty: true })) continue
    const { left, right, top: head, bottom } = control.getBoundingClientRect()
    const seen = { left, right, top: head, bottom }
    for (let frame = control.parentElement; frame; frame = frame.parentElement) {
      if (frame !== document.documentElement && getComputedStyle(frame).overflowX === 'visible') continue
      const edge = frame.getBoundingClientRect()
      // A wide table is meant to scroll sideways. Nothing else is.
      if (!control.closest('table') && (left < edge.left - 1 || right > edge.right + 1))
        faults.push(`cut off: ${nameOf(control)}`)
      for (const [side, pick] of Object.entries({ left: Math.max, right: Math.min, top: Math.max, bottom: Math.min }))
        seen[side] = pick(seen[side], edge[side])
    }
    if (control.matches('button:not(.clip), label') && control.scrollWidth > control.clientWidth + 1)
      faults.push(`words do not fit: ${nameOf(control)}`)
    if (seen.right > seen.left && seen.bottom > seen.top && !control.closest('.toast, thead'))
      boxes.push({ control, ...seen })
  }
  for (const [at, a] of boxes.entries()) {
    for (const b of boxes.slice(at + 1)) {
      const overlap = Math.min(
        Math.min(a.right, b.right) - Math.max(a.left, b.left),
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
      )
      if (overlap > 1 && !a.control.contains(b.control))
        faults.push(`${nameOf(a.control)} overlaps ${nameOf(b.control)}`)
    }
  }
  return faults
}

test.each(['en', 'fr'])(
  'no control is clipped or overlapped on any screen, at either size: %s',
  { timeout: 600_000 },
  async (language) => {
    const app = await journey()
    const { page } = app
    await app.menu(language === 'fr' ? 'Français' : 'English')
    const faults = []
    let screens = 0
    await tour(app, translator(language), async (screen) => {
      for (const size of SIZES) {
        await page.setViewportSize(size)
        await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))))
        faults.push(...(await page.evaluate(layoutFaults)).map((fault) => `${screen} at ${size.width}: ${fault}`))
      }
      screens++
    })
    expect(faults).toEqual([])
    expect(screens).toBeGreaterThan(25)

    // The check can fail.
    await page.keyboard.press('Escape')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    await page
      .getByRole('navigation')
      .getByRole('button')
      .first()
      .evaluate((button) => Object.assign(button.style, { width: '900px', marginBottom: '-60px' }))
    expect((await page.evaluate(layoutFaults)).join()).toMatch(/cut off.*overlaps/)
  },
)
