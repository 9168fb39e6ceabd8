// The lists were recorded from release 65a9d2b. Add to them for a later release; never change or drop an entry.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import * as xlsx from 'xlsx'
import released from '../fixtures/released-lists.json'
import { fileOf, fishdown, scratch } from '../support/cli'
import { reportText, sheetRows } from '../support/read-report'
import { listedIn } from './help'
import { LOGO } from './inputs'
import { ADVICE, BY_YEAR, ON_REEF, words } from './runs'

function printed(line, ...more) {
  const { status, stdout, stderr } = fishdown([...words(line), ...more])
  expect(status, stderr).toBe(0)
  return stdout
}

const header = (csv) => csv.split(/\r?\n/)[0].split(',')

/** Released columns keep their places; later ones may follow them. */
const expectColumns = (actual, columns) => expect(actual.slice(0, columns.length)).toEqual(columns)

test.each(Object.entries(released.help))('%s lists all that it did', (line, { names, readsFiles }) => {
  const listed = listedIn(printed(line))
  const promised = [...names, ...(readsFiles ? released.readingFiles : [])]
  expect(promised.filter((name) => !listed.includes(name))).toEqual([])
})

test('--version prints a version', () => {
  expect(printed('--version')).toMatch(/^\d+\.\d+\.\d+/)
})

test.each(['fit REEF --no-such-flag', `fit ${ON_REEF} --level 95`, 'fit no-such-file.csv'])(
  '%s is refused with status 2',
  (line) => {
    expect(fishdown(words(line))).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/\S/) })
  },
)

test.each(Object.entries(released.csv))('%s keeps its columns', (line, columns) => {
  expectColumns(header(printed(line)), columns.split(','))
})

test('the Excel report keeps its sheets and their columns, and takes the flags of a report', async () => {
  const out = join(scratch(), 'report.xlsx')
  const texts = ['title', 'stock', 'area', 'season', 'author', 'context', 'comments']
  printed(
    `report ${BY_YEAR} --group 2024 ${ADVICE.replace('--width 0.1', '--width 5')} --stress --format table --lang en ` +
      `--paper a4 --sections ${released.sections} --show-names --min-vessels 2`,
    ...texts.flatMap((name) => [`--${name}`, `Given-${name}`]),
    ...['--logo', fileOf(Buffer.from(LOGO, 'base64'), 'logo.png'), '--out', out],
  )
  const bytes = readFileSync(out)
  expect(xlsx.read(bytes).SheetNames).toEqual(expect.arrayContaining(released.excel.sheets))
  for (const sheet of ['Results', 'Series']) expectColumns(sheetRows(bytes, sheet)[0], released.excel[sheet])
  const text = await reportText(bytes, 'xlsx')
  for (const name of texts) expect(text).toContain(`Given-${name}`)
})

test('a saved report is made by its name', async () => {
  const out = join(scratch(), 'report.html')
  printed('report PROJECT --report Report --sections method --paper letter --out', out)
  expect(await reportText(readFileSync(out), 'html')).toContain('Crabe simulé')
})
