import { globSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { importOptionsSchema } from '#shared/reading/shaping/import-types'
import { describeStep, linesIn, withStep } from '#shared/table/steps'
import { translator } from '#shared/words/translator'
import { english, refusalOf } from '../../support/fits'
import { read, workbook } from './files'

const STACK = { stackSheets: true, stackYears: true }
const lines = (text) => text.split(' / ')
const listed = ({ steps }) => steps.map((step) => english.say(describeStep(step)))
const tableOf = ({ header, rows }) => [header, ...rows].join(' / ')
const UNTIDY = lines(
  'Whelks /  / Site,Week,Catch / Ash,1,90 kg / ,2,71 kg / Total,,161 kg / Elm,1,44 kg / ,2,19 kg / Source: dock slips',
)

test('a clean file has no steps, and an untidy one lists what was done', async () => {
  expect((await read(lines('Day,Catch / 1,90 / 2,71'))).steps).toEqual([])
  const untidy = await read(UNTIDY)
  expect(listed(untidy)).toEqual([
    'header on line 3',
    'total rows left out',
    'notes left out',
    'Site filled down',
    'Catch in kg',
  ])
  expect(translator('fr').say(describeStep(untidy.steps[0]))).toBe('en-tête à la ligne 3')
})

test('the steps of every file in the corpus, once stored, give the same table and the same steps', async () => {
  for (const name of globSync('test/corpus/*/*.{csv,xlsx}')) {
    const guessed = await read(readFileSync(name), STACK).catch(() => null)
    if (!guessed) continue
    const stored = importOptionsSchema.parse(JSON.parse(JSON.stringify({ steps: guessed.steps })))
    const again = await read(readFileSync(name), stored)
    expect([name, tableOf(again), again.steps, again.said]).toEqual([
      name,
      tableOf(guessed),
      guessed.steps,
      guessed.said,
    ])
  }
})

describe('a step that is removed is not guessed again', () => {
  const without = async (file, words) => {
    const { steps } = await read(file, STACK)
    return read(file, { ...STACK, steps: steps.filter((step) => !english.say(describeStep(step)).includes(words)) })
  }

  test('totals stay, with a warning', async () => {
    const { rows, said } = await without(UNTIDY, 'total')
    expect(rows).toContain('Total,,161')
    expect(said).toContain('No step leaves out what looks like a total')
  })

  test('blanks stay blank, and units stay in their cells', async () => {
    expect((await without(UNTIDY, 'filled')).column('Site').cells).toEqual(['Ash', '', 'Elm', ''])
    expect((await without(UNTIDY, 'in kg')).rows[0]).toBe('Ash,1,90 kg')
  })

  test.each(['Site,W1,W2,W3 / Ash,90,71,52', 'Week,Catch 2021,Catch 2022 / 1,90,80 / 2,70,60'])(
    '%s stays wide',
    async (text) => expect(tableOf(await without(lines(text), 'into rows'))).toBe(text),
  )
})

describe('the steps of one file replay on the next', () => {
  const replayed = async (first, next) => read(next, { steps: (await read(first, STACK)).steps })

  test('with more weeks across, and the header and totals on other lines', async () => {
    const next = await replayed(
      lines('Whelks / Site,W1,W2,W3 / Ash,90,71,52 / Elm,44,30,19 / Total,134,101,71'),
      lines(
        'Whelks / Revised /  / Site,W1,W2,W3,W4 / Ash,90,71,52,40 / Elm,44,30,19, / Oak,,,,9 / Total,134,101,71,49',
      ),
    )
    expect(tableOf(next)).toBe(
      'Site,Week,Catch / Ash,1,90 / Ash,2,71 / Ash,3,52 / Ash,4,40 / Elm,1,44 / Elm,2,30 / Elm,3,19 / Oak,4,9',
    )
    expect(listed(next)).toEqual(['header on line 4', 'total rows left out', 'weeks turned into rows'])
  })

  test('with another year across', async () => {
    const next = await replayed(
      lines('Whelks / Week,2021,2022 / 1,90,80 / 2,70,60'),
      lines('Whelks / Week,2022,2023,2024 / 1,80,75,66 / 2,60,55,'),
    )
    expect(next.rows).toEqual(['2022,1,80', '2022,2,60', '2023,1,75', '2023,2,55', '2024,1,66'])
  })

  const sheet = (...catches) => [['Week', 'Catch'], ...catches.map((caught, week) => [week + 1, caught])]

  test('with more sheets, of which only one has a title', async () => {
    const [Ash, Elm] = [sheet(90, 71), [['Elm Bay'], ...sheet(44, 30)]]
    const next = await replayed(workbook({ Ash, Elm }), workbook({ Ash, Elm, Oak: sheet(9), Summary: sheet(143, 101) }))
    expect(next.rows).toEqual(['Ash,1,90', 'Ash,2,71', 'Elm,1,44', 'Elm,2,30', 'Oak,1,9'])
    expect(listed(next)).toEqual(['header on line 2', '3 sheets stacked'])
  })

  test('a sheet that the user left out stays out', async () => {
    const book = workbook({ Ash: sheet(90), Elm: sheet(44), Oak: sheet(9) })
    const { rows } = await read(book, { steps: [{ kind: 'stack', sheets: ['Ash', 'Oak'], except: ['Elm'] }] })
    expect(rows).toEqual(['Ash,1,90', 'Oak,1,9'])
  })

  test('a step with nothing to do is not listed', async () => {
    expect((await replayed(UNTIDY, lines('Site,Week,Catch / Ash,1,90 kg / Ash,2,71 kg'))).steps).toHaveLength(1)
  })
})

test.each([
  [{ kind: 'header', line: 2, rows: 2 }, 'x,y / Day,Catch / ,kg / 1,90', 'Day,Catch (kg) / 1,90'],
  [{ kind: 'header', line: 0 }, '1,90 / 2,71', 'column 1,column 2 / 1,90 / 2,71'],
  [{ kind: 'leaveOutLines', lines: ['3'] }, 'Day,Catch / 1,90 / 2,1,200 / 3,52', 'Day,Catch / 1,90 / 3,52'],
  [{ kind: 'fillDown', columns: ['Pots'] }, 'Day,Catch,Pots / 1,90,20 / 2,71,', 'Day,Catch,Pots / 1,90,20 / 2,71,20'],
  [{ kind: 'transpose' }, 'Site,Ash,Elm / Run 1,31,44 / Run 2,14,19', 'Site,Run 1,Run 2 / Ash,31,14 / Elm,44,19'],
  [
    { kind: 'unpivot', across: ['Ash', 'Elm'], into: 'Site' },
    'Pass,Ash,Elm / 1,31,44 / 2,14,19',
    'Pass,Site,Catch / 1,Ash,31 / 1,Elm,44 / 2,Ash,14 / 2,Elm,19',
  ],
  [
    { kind: 'sections', by: 'heading', into: 'Bay' },
    'Day,Catch / North / 1,90 / 2,71 / South / 3,44 / 4,19',
    'Bay,Day,Catch / North,1,90 / North,2,71 / South,3,44 / South,4,19',
  ],
  [
    { kind: 'units', column: 'Catch', unit: 'kg', from: 't' },
    'Day,Catch / 1,1.5 / 2,700 kg',
    'Day,Catch / 1,1500 / 2,700',
  ],
  [{ kind: 'swapDates', column: 'Date' }, 'Date,Catch / 2024-01-06,90', 'Date,Catch / 2024-06-01,90'],
])('the user adds %j', async (step, text, table) => {
  const imported = await read(lines(text), { steps: [step] })
  expect([tableOf(imported), imported.steps.at(-1)]).toMatchObject([table, step])
})

test.each([
  [{ kind: 'header', line: 9 }, 'no such line'],
  [{ kind: 'header', line: 2, names: ['Boat', 'Pots'] }, 'No line has the headers Boat, Pots'],
  [{ kind: 'leaveOutLines', lines: ['9'] }, 'no such line'],
  [{ kind: 'fillDown', columns: ['Date', 'Site'] }, 'no column “Site”'],
  [{ kind: 'sections', by: 'subtotal' }, 'No row starts'],
  [{ kind: 'unpivot', across: 'Week', into: 'Week' }, 'No such columns'],
  [{ kind: 'unpivot', across: ['Ash'], into: 'Site' }, 'no column “Ash”'],
  [{ kind: 'stack', sheets: ['Ash', 'Elm'] }, 'no such sheets'],
  [{ kind: 'swapDates', column: 'Date' }, '2024-06-13'],
  [{ kind: 'swapDates', column: 'Catch' }, 'does not hold dates'],
  [{ kind: 'units', column: 'Date', unit: 'kg' }, 'does not hold numbers'],
  [{ kind: 'units', column: 'Catch', unit: 'kg', from: 'h' }, 'do not measure the same'],
])('%j is refused by name where it cannot apply', async (step, why) => {
  const refusal = await refusalOf(() => read(lines('Date,Catch / 2024-06-12,90 / 2024-06-13,71'), { steps: [step] }))
  expect(refusal).toContain(`The step “${english.say(describeStep(step))}” cannot be applied`)
  expect(refusal).toContain(why)
})

test('a new step replaces one that settles the same thing', () => {
  const [header, totals] = [
    { kind: 'header', line: 3 },
    { kind: 'leaveOut', what: 'total' },
  ]
  expect(withStep([header, totals], { ...header, line: 4 })).toEqual([totals, { ...header, line: 4 }])
  expect(withStep([totals], { ...totals })).toEqual([totals])
})

test('lines are typed singly or as ranges', () =>
  expect(linesIn('4, 7-9; North Bay!2-3, x,')).toEqual(['4', '7', '8', '9', 'North Bay!2', 'North Bay!3', 'x']))
