import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { EXAMPLES } from '#shared/project/examples/examples'
import { seasonsCsv } from '../../bench/files'
import { fileOf, fishdown, json, scratch } from '../../support/cli'
import { openCommands } from '../../support/commands'
import { refusalOf } from '../../support/fits'

test('a list is taken as PowerShell hands it over, in one word or several', () => {
  const file = fileOf(EXAMPLES.exercise.csv())
  const wanted = json(['fit', file, '--method', 'leslie,ml', '--exclude', '2,5'])
  expect(wanted.results).toHaveLength(2)
  expect(json(['fit', file, '--method', 'leslie ml', '--exclude', '2 5'])).toEqual(wanted)
  expect(json(['fit', file, '--method', 'leslie', 'ml', '--exclude', '2', '5'])).toEqual(wanted)
  expect(json(['fit', '--method', 'leslie,ml', '--exclude', '2,5', file])).toEqual(wanted)
  const fish = fileOf(EXAMPLES.fish.csv())
  expect(json(['fit', fish, '--by', 'Site Date Species'])).toEqual(json(['fit', fish, '--by', 'Site,Date,Species']))
  expect(json(['fit', fileOf(EXAMPLES.pathfinder.csv()), '--catch', 'P. zonatus']).results[0].totalCatch).toBe(742)
})

test('a PDF or Word report of too many groups is refused at once, on both routes, and pointed to Excel', async () => {
  const csv = seasonsCsv(2001, 3)
  for (const format of ['pdf', 'docx']) {
    const { status, stderr } = fishdown([
      'report',
      fileOf(csv),
      '--by',
      'site',
      '--out',
      join(scratch(), `r.${format}`),
    ])
    expect([status, stderr]).toEqual([2, expect.stringMatching(/at most 2,000 groups.*2,001.*Excel/)])
  }
  const app = openCommands()
  const { analysis } = await app.add(csv)
  await app.call('item.save', {
    item: { ...analysis, body: { ...analysis.body, recipe: { ...analysis.body.recipe, by: ['site'] } } },
  })
  expect(
    await refusalOf(() => app.call('report.export', { settings: { analysis: analysis.id }, name: 'r', format: 'pdf' })),
  ).toContain('at most 2,000')
  app.close()
})

test('the self-check passes here, and names a folder that cannot be written', () => {
  const check = (home) => fishdown(['self-check'], { env: { ...process.env, FISHDOWN_HOME: home } })
  expect(check(scratch())).toMatchObject({ status: 0, stdout: expect.stringContaining('This installation works') })
  expect(check(fileOf(''))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/✗ Write in .*✓ Fit a known.*has a fault/s),
  })
})

test('the portable build unpacks each launch apart, which only `true` does', () => {
  expect(readFileSync('electron-builder.yml', 'utf8')).toMatch(/^portable:\n( {2}.*\n)* {2}unpackDirName: true$/m)
  expect(readFileSync('node_modules/app-builder-lib/out/targets/nsis/NsisTarget.js', 'utf8')).toContain(
    'typeof unpackDirName === "string" || !unpackDirName',
  )
})
