import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import * as xlsx from 'xlsx'
import { seededRandom } from '#shared/maths/random'
import { indices, roundDown, sum } from '#shared/maths/summaries'
import { deplete } from '#shared/models/simulation/deplete'
import { EXAMPLES } from '#shared/project/examples/examples'
import { translator } from '#shared/words/translator'
import { fileOf, fishdown, json, scratch } from '../../support/cli'
import { pdfPages, reportText, sheetRows, wordXml } from '../../support/read-report'
import { seasonsCsv, wobbly } from '../../support/seasons'

const FORMATS = ['pdf', 'docx', 'xlsx', 'html']
const NASTY = '=1+1 <script>'

function report(file, args, format) {
  const out = join(scratch(), `report.${format}`)
  const { status, stderr } = fishdown(['report', file, ...args, '--out', out])
  if (status !== 0) throw new Error(stderr)
  return { bytes: readFileSync(out), stderr }
}

const noise = { random: seededRandom(1), variation: 0.08, counts: true }
const sites = (names) =>
  fileOf(
    [
      'site,day,catch,effort',
      ...names.flatMap((name, site) =>
        deplete(
          1000 + 97 * site,
          0.13,
          indices(8).map(() => 1),
          {},
          noise,
        ).map((caught, day) => `${name},${day + 1},${caught},1`),
      ),
    ].join('\n'),
  )
const series = (catches) =>
  fileOf(`day,catch,effort\n${catches.map((caught, day) => `${day + 1},${caught},1\n`).join('')}`)
const exercise = fileOf(EXAMPLES.exercise.csv())

describe.each([
  ['one group', exercise, []],
  ['one group, in French', exercise, ['--lang', 'fr', '--method', 'ml']],
  ['fifty groups', sites(indices(50).map((site) => `Reef-${site + 1}`)), ['--by', 'site']],
  ['no estimate', series([41, 52, 66, 79]), []],
  ['no upper limit', series([60, 41, 58, 44, 47]), []],
])('%s', (_, file, args) => {
  const t = translator(args.includes('fr') ? 'fr' : 'en')
  const shown = (value) => t.number(value).replace(/\s/g, ' ')

  test.each(FORMATS)('%s has the numbers of the JSON', async (format) => {
    const { results } = json(['fit', file, ...args])
    const { bytes } = report(file, args, format)
    const text = await reportText(bytes, format)
    expect(text).not.toMatch(/NaN|undefined|Infinity|∞|\{\w+\}/)
    expect(text).toContain(t('section.uncertainty'))
    if (format === 'xlsx') {
      const offset = Object.keys(results[0].group).length
      const rows = sheetRows(bytes, t('sheet.results')).slice(1)
      expect(rows.map((row) => [row[offset + 1] ?? null, row[offset + 2], row[offset + 3], row[offset + 7]])).toEqual(
        results.map(({ n0, totalCatch }) => [n0.estimate, n0.lower, n0.upper ?? 'none', totalCatch]),
      )
      expect(
        sheetRows(bytes, t('sheet.series'))
          .slice(1)
          .map((row) => row[offset + 1]),
      ).toEqual(results.flatMap(({ periods }) => periods.map((period) => period.catch)))
    } else if (results.length > 1) {
      for (const { group, n0, totalCatch } of results)
        expect(text).toContain([group.site, ...[n0.estimate, n0.lower, n0.upper, totalCatch].map(shown)].join(' '))
    }
    if (results.length > 1) return
    const [{ n0, verdict, totalCatch }] = results
    expect(text).toContain(shown(n0.lower))
    if (verdict.grade === 'unacceptable') expect(text).toContain(`The stock was at least ${shown(totalCatch)} animals.`)
    else
      expect(text).toMatch(
        new RegExp(`(About|Environ) ${shown(n0.estimate)} .{20,60} ${shown(n0.lower)} (to|à) ${shown(n0.upper)}\\)`),
      )
  })
})

test.each(FORMATS)(`a site named ${NASTY} stays text in %s`, async (format) => {
  const { bytes } = report(
    sites([NASTY, 'B']),
    ['--by', 'site', '--group', NASTY, '--title', NASTY, '--comments', `${NASTY}\u0007`],
    format,
  )
  expect(await reportText(bytes, format)).toContain(NASTY)
  if (format === 'html') expect(String(bytes)).not.toMatch(/<script|https?:/)
  if (format === 'docx') expect([...wordXml(bytes)].filter((letter) => letter === '\u0007')).toEqual([])
  if (format === 'xlsx')
    expect(
      Object.values(xlsx.read(bytes).Sheets)
        .flatMap(Object.values)
        .filter((cell) => cell?.f),
    ).toEqual([])
})

test('a character that the PDF font lacks gives a warning, and one that it has gives none', () => {
  expect(report(exercise, ['--area', 'Baie 東京'], 'pdf').stderr).toContain(
    'lacks these characters, which show as boxes: 東 京',
  )
  expect(report(exercise, ['--area', 'Île Ωμέγα'], 'pdf').stderr).toBe('')
})

test('page one stands alone, figures are vectors, pages are numbered and long tables repeat their header', async () => {
  const { bytes } = report(
    exercise,
    [
      '--stock',
      'Perch',
      '--area',
      'North bay',
      '--season',
      '1997',
      '--author',
      'Survey team',
      '--target-rate',
      '0.5',
      '--paper',
      'a4',
    ],
    'pdf',
  )
  const pages = await pdfPages(bytes)
  expect(pages[0]).toMatch(
    /Perch.*North bay.*1997.*Survey team.*Data run to: Day 10.*Catch no more than \d+ animals.*50% target.*About 1,080.*remained.*Breached.*Marginal.*Stock left.*Figure 1\..*Where the advice comes from.*What could make it wrong.*Page 1 of \d/,
  )
  expect(pages[0]).not.toMatch(/R²|χ|CPUE|Catchability/)
  expect(bytes.toString('latin1')).toMatch(/MediaBox \[0 0 595.28 841.89\]/)
  expect(bytes.toString('latin1')).not.toContain('/Subtype /Image')
  const long = await pdfPages(report(sites(indices(30).map((site) => `S${site}`)), ['--by', 'site'], 'pdf').bytes)
  expect(long.at(-1)).toMatch(/^site Period Catch/)
})

test.each(['en', 'fr'])(
  'the advice on three areas over five years is one page, and other scripts are drawn: %s',
  async (language) => {
    const beds = fileOf(EXAMPLES.beds.csv().replaceAll('West bed', 'Բանկ'))
    const { bytes, stderr } = report(beds, ['--by', 'Area,Year', '--target-rate', '0.5', '--lang', language], 'pdf')
    const [first, second] = await pdfPages(bytes)
    expect(first).toMatch(language === 'en' ? /Բանկ.*Figure 3.*What could make it wrong/ : /Բանկ.*Figure 3.*fausser/)
    expect(second).toMatch(/^(Trends across|Tendances)/)
    expect([stderr ?? '', bytes.toString('latin1')]).toEqual([
      expect.not.stringContaining('Բ'),
      expect.stringMatching(/Inter-Regular[^]*DejaVu|DejaVu[^]*Inter-Regular/),
    ])
  },
)

const CRAB = fileOf(
  seasonsCsv(
    ['North', 'South'].flatMap((area, at) =>
      [2023, 2024, 2025].map((year) => [area, year, wobbly((at ? 240 : 460) + 7 * (year - 2023), 11, at ? 0.06 : 0.1)]),
    ),
  ),
)
const RULES = [
  '--by',
  'Area,Year',
  '--from',
  '22',
  '--to',
  '29',
  '--exclude',
  '25',
  '--target-rate',
  '55%',
  '--last-quota',
  'North=300,South=100',
]

describe.each(['en', 'fr'])('two areas over three years, in %s', (language) => {
  const t = translator(language)
  const shown = (value, format) => t.number(value, format).replace(/\s/g, ' ')

  test.each(FORMATS)('%s has the advice and the account of the JSON', async (format) => {
    const { areas, total } = json(['advise', CRAB, ...RULES])
    const { bytes } = report(CRAB, [...RULES, '--lang', language], format)
    const text = format === 'pdf' ? (await pdfPages(bytes))[0] : await reportText(bytes, format)
    const quotas = areas.map(({ advised }) => roundDown(advised.quota))
    expect(text).toMatch(new RegExp(`${sum(quotas)} t (in|en) 2026 ?: ${quotas[0]} t \\w+ North \\w+ ${quotas[1]} t`))
    expect(text).toContain(t('caveat.closed'))
    const rows = [...areas.map(({ area, account }) => [area, account]), [t('areas.both'), total]]
    for (const [name, { opening, caught, exploitation }] of rows) {
      const cell = (value, style) => (format === 'xlsx' ? String(value) : shown(value, style))
      expect(text).toContain(`${name} ${cell(opening.estimate)} ${shown(opening.lower)} `)
      expect(text).toContain(`${cell(caught)} ${cell(exploitation.estimate, 'percent')}`)
    }
  })
})

test('Word has real headings, captions and repeating header rows', () => {
  const xml = wordXml(report(exercise, [], 'docx').bytes)
  for (const part of ['w:val="Title"', 'w:val="Heading1"', 'w:val="Caption"', 'SEQ Figure', '<w:tblHeader'])
    expect(xml).toContain(part)
})

test('the appendix has the checksum, each exclusion’s reason, and a command that gives the same numbers', async () => {
  const args = ['--exclude', '2,9', '--method', 'delury', '--level', '0.9', '--from', '2']
  const text = await reportText(report(exercise, [...args, '--reason', 'Gale'], 'html').bytes, 'html')
  expect(text).toMatch(/2 Gale 9 Gale.*data\.csv SHA-256 [0-9a-f]{64}/)
  const command = /fishdown (fit .*?) The data/.exec(text)[1].split(' ')
  expect(json(command, { cwd: dirname(exercise) }).results).toEqual(json(['fit', exercise, ...args]).results)
})

test('sections can be left out, but not the sources of uncertainty', async () => {
  const text = await reportText(report(exercise, ['--sections', 'method'], 'html').bytes, 'html')
  expect(
    ['The method', 'Sources of uncertainty', 'Stress test', 'Methods compared', 'Appendix'].map((title) =>
      text.includes(title),
    ),
  ).toEqual([true, true, true, false, false])
})

test('licences stay out unless asked for, and thinly fished squares can be hidden', async () => {
  const logbook = fileOf(`Prepared for SIM-101\n${EXAMPLES.logbook.csv()}`)
  const args = [
    '--per',
    'week',
    '--by',
    'Licence',
    '--keep',
    'year=2024',
    '--drop',
    'Licence=SIM-102',
    '--min-vessels',
    '3',
  ]
  const hidden = await reportText(report(logbook, args, 'xlsx').bytes, 'xlsx')
  expect(hidden).not.toContain('SIM-1')
  expect(hidden.slice(0, 250)).toContain('Leave out Licence: 1 name, withheld')
  expect(hidden).toMatch(/\d+ squares are hidden, having fewer than 3 known vessels/)
  expect(await reportText(report(logbook, [...args, '--show-names'], 'xlsx').bytes, 'xlsx')).toContain('SIM-103')
})
