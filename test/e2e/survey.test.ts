import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { EXAMPLES } from '#shared/project/examples/examples'
import { fileOf, fishdown, json, scratch } from '../support/cli'
import { journey } from '../support/journey'
import { reportText, sheetRows } from '../support/read-report'

const FISH = EXAMPLES.fish.csv()

test('a row for each fish reaches an exported table of density and biomass by size class, and a break can be dragged', async () => {
  const app = await journey()
  const { page } = app
  await app.openData('fish.csv', FISH)
  await app.click('Estimate the stock')
  await app.click('Use these classes')
  await page.getByRole('columnheader', { name: 'Class' }).first().waitFor()
  const [heads, first] = sheetRows(await app.download(() => app.menu('Excel, with totals')), 'Sites')
  const row = Object.fromEntries(heads.map((head, at) => [head.replace(/\s/g, ' '), first[at]]))
  expect(row).toMatchObject({
    Site: 'Mill',
    Species: 'Trout',
    Class: expect.stringMatching(/^< \d+$/),
    'Area (m²)': 336,
  })
  expect(row['Per 100 m²'] * 3.36).toBeCloseTo(row.Estimate, 0)
  expect(row['g per m²']).toBeCloseTo((row['Per 100 m²'] * row['Mean weight (g)']) / 100, 6)
  expect(await page.getByRole('main').innerText()).not.toMatch(/quota|season|recruit|exploitation/i)

  await app.tab('Lengths')
  const field = page.getByLabel(/^Class breaks/).first()
  await field.waitFor()
  const before = Number(await field.inputValue())
  const canvas = page.locator('canvas').first()
  const { x, y, width, height } = await canvas.boundingBox()
  const findLine = async () => {
    for (let left = x + 60; left < x + width; left += 10) {
      await page.mouse.move(left, y + height / 3)
      if (await canvas.evaluate((element) => element.classList.contains('movable'))) return left
    }
    return null
  }
  await expect.poll(findLine).not.toBeNull()
  const left = await findLine()
  await page.mouse.down()
  await page.mouse.move(left + 90, y + height / 3, { steps: 3 })
  await page.mouse.up()
  await expect.poll(async () => Number(await field.inputValue())).toBeGreaterThan(before + 5)
})

test('a table of visits gives the area and brings back a site with no fish', async () => {
  const app = await journey()
  await app.openData('visits.csv', 'Site,Area (m2),Passes\nMill,200,3\nWeir,300,2\n')
  await app.click('Import the table only')
  await app.click('Start')
  await app.openData('fish.csv', `Site,Pass,Length\n${'Mill,1,80\n'.repeat(30)}${'Mill,2,85\n'.repeat(6)}`)
  await app.accept('Estimate the stock')
  await app.tab('Set-up')
  await app.choose('Table of visits', 'visits')
  await app.tab('Sites')
  await app.page.getByRole('row', { name: /Weir.*None caught/ }).waitFor()
  expect((await app.page.getByRole('row', { name: /Mill/ }).first().innerText()).replace(/\s+/g, ' ')).toMatch(
    /30 · 6 · 0 36 .* 18\b/,
  )
})

test.each(['pdf', 'docx', 'html'])(
  'a survey’s %s report has its own words, and `--area` may name its columns or the place',
  async (format) => {
    const out = join(scratch(), `report.${format}`)
    const flags = ['--by', 'Site,Date,Species', '--method', 'pooled', '--out', out]
    expect(
      fishdown([
        'report',
        fileOf(FISH),
        ...flags,
        '--area',
        format === 'pdf' ? 'Upper valley' : 'Reach length (m),Width (m)',
      ]).status,
    ).toBe(0)
    const text = (await reportText(readFileSync(out), format)).replace(/\s/g, ' ')
    expect(text).toContain(format === 'pdf' ? 'Upper valley' : 'Per 100 m2')
    expect(text).toContain('Meadow')
    expect(text).not.toMatch(/quota|season|recruit|exploitation/i)
  },
)

test('the command line gives density, biomass and totals, and names the columns that probability can differ by', () => {
  const file = fileOf(FISH)
  const { results, totals } = json([
    'fit',
    file,
    '--auto',
    '--classes',
    'Length (mm)=95',
    '--species-classes',
    'Salmon=78',
  ])
  expect(results.slice(0, 4).map(({ group }) => group.class)).toEqual(['< 95', '≥ 95', '< 78', '≥ 78'])
  expect(results[0].density.estimate).toBeCloseTo(results[0].n0.estimate / 3.36, 6)
  expect(totals.rivers[0]).toMatchObject({ of: { river: 'Alder', year: '2025' }, visits: 3 })
  expect(fishdown(['fit', file, '--auto', '--format', 'csv']).stdout).toContain('per_100m2,per_100m2_lower')
  expect(fishdown(['fit', file, '--auto', '--method', 'pooled', '--p-by', 'Length (mm)'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Width (m)'),
  })
})
