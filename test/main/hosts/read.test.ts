// `fishdown read`, `--role` and `--reading`, on simulated tables.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { fileOf, fishdown, json, scratch } from '../../support/cli'
import { workbook } from '../import/files'
import { csvOf } from '../../support/readings'
import { wobbly } from '../../support/seasons'

const HOURS = (week) => 40 + ((week * 7) % 5)
const rowsOf = (places) =>
  places.flatMap((place, nth) =>
    wobbly(5000 * (nth + 1)).map((rate, week) => [place, week + 1, Math.round((rate * HOURS(week)) / 42), HOURS(week)]),
  )
const unknown = (places = ['Itä', 'Länsi']) =>
  fileOf(csvOf([['Alue', 'Viikko', 'Saalis', 'Tunnit'], ...rowsOf(places)]))
const known = (places = ['Itä', 'Länsi']) => fileOf(csvOf([['Area', 'Week', 'Catch', 'Hours'], ...rowsOf(places)]))
const ROLES = ['Alue=place', 'Viikko=period', 'Saalis=catch', 'Tunnit=effort'].flatMap((role) => ['--role', role])
const estimates = ({ results }) => results.map(({ n0, verdict }) => [n0.estimate, verdict.grade])

test('a table in an unknown language is put right by answering its questions, and gets no advice before', () => {
  const file = unknown()
  const advice = json(['advise', file, '--auto', '--target-rate', '0.4'])
  expect([advice.advised, advice.questions.length > 0]).toEqual([null, true])
  const args = ['fit', file, '--auto']
  for (let asked = json(args); asked.questions.length > 0; asked = json(args)) {
    expect(asked.results.every(({ verdict }) => verdict.findings.some(({ code }) => code === 'open-question'))).toBe(
      true,
    )
    args.push(...asked.questions[0].answers[0].args)
  }
  expect(estimates(json(args))).toEqual(estimates(json(['fit', known(), '--auto'])))
})

test('roles give what the known headers give, in any order and with or without --auto', () => {
  const expected = estimates(json(['fit', known(), '--by', 'Area']))
  expect(estimates(json(['fit', unknown(), ...ROLES]))).toEqual(expected)
  const read = json(['read', unknown(), ...ROLES.slice(4), ...ROLES.slice(0, 4)])
  expect([read.stocks, read.questions, read.columns.map(({ role, guessed }) => [role, guessed])]).toEqual([
    2,
    [],
    ['place', 'period', 'catch', 'effort'].map((role) => [role, false]),
  ])
})

test('a saved reading replays on another file, and a bad role or reading is refused by name', () => {
  const saved = join(scratch(), 'reading.json')
  expect(fishdown(['read', unknown(), ...ROLES, '--save', saved]).stdout).toContain('2 stocks')
  const next = ['Itä', 'Länsi', 'Etelä']
  const replayed = json(['fit', unknown(next), '--reading', saved])
  expect([estimates(replayed), replayed.questions]).toEqual([estimates(json(['fit', known(next), '--by', 'Area'])), []])
  const totalled = fileOf(csvOf([['Alue', 'Viikko', 'Saalis', 'Tunnit'], ...rowsOf(next), ['Total', '', 9999, 999]]))
  expect(estimates(json(['fit', totalled, '--reading', saved]))).toEqual(estimates(replayed))
  for (const [args, said] of [
    [['--role', 'Alue=bay'], 'place'],
    [['--role', 'Lahti=place'], 'Lahti'],
    [['--reading', known()], 'not a reading'],
  ])
    expect(fishdown(['fit', unknown(), ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(said) })
})

test('saving a reading does not answer its questions', () => {
  const [saved, file] = [
    join(scratch(), 'open.json'),
    fileOf(csvOf([['grp', 'Week', 'Catch', 'Hours'], ...rowsOf(['A', 'B'])])),
  ]
  fishdown(['read', file, '--save', saved])
  const { questions } = json(['fit', file, '--reading', saved])
  expect(questions.map(({ text }) => text)).toEqual([expect.stringContaining('“grp”')])
  expect(json(['fit', file, '--reading', saved, ...questions[0].answers[0].args]).questions).toEqual([])
})

test('a saved reading asks about a column that it has not met, and keeps its stack of sheets', () => {
  const saved = join(scratch(), 'passes.json')
  const passes = (count) =>
    fileOf(
      csvOf(
        [
          ['Site', 'Pass 1', 'Pass 2', 'Pass 3', 'Pass 4'],
          ['Mill', 80, 48, 29, 25],
          ['Ford', 60, 35, 22, 12],
        ].map((row) => row.slice(0, count + 1)),
      ),
    )
  fishdown(['read', passes(3), '--save', saved])
  const { questions } = json(['read', passes(4), '--reading', saved])
  expect(json(['read', passes(4), '--reading', saved, ...questions[0].answers[0].args]).totalCatch).toBe(311)

  const sheet = (place) => [['Area', 'Week', 'Catch', 'Hours'], ...rowsOf([place])]
  const book = join(scratch(), 'areas.xlsx')
  writeFileSync(book, workbook({ First: sheet('East'), Second: sheet('West') }))
  fishdown(['read', book, '--save', saved])
  expect(json(['fit', book, '--reading', saved]).results).toHaveLength(2)
})
