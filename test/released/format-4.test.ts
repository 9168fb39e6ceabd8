// The fixture was saved by format version 4 and is never made again. Its data are made up.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { json, scratch } from '../support/cli'

test('a version 4 project keeps its steps, its roles, and a question that was left open', () => {
  const path = join(scratch(), 'format-4.fishdown')
  copyFileSync('test/fixtures/format-4.fishdown', path)
  const { steps, columns, questions } = json(['read', path])
  expect(steps.map(({ kind }) => kind)).toEqual(['header', 'leaveOut', 'fillDown'])
  expect(columns.map(({ role, guessed }) => [role, guessed])).toEqual([
    ['place', true],
    ['period', false],
    ['catch', false],
    ['effort', false],
  ])
  const grades = (...args) => json(['fit', path, ...args]).results.map(({ verdict }) => verdict.grade)
  expect(grades()).toEqual(['marginal', 'marginal'])
  expect(grades(...questions[0].answers[0].args)).toEqual(['acceptable', 'acceptable'])
  expect(grades('--by', 'grp')).toEqual(['acceptable', 'acceptable'])
})
