import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import {
  ADVICE_FLAGS,
  ANALYSIS_FLAGS,
  FILE_FLAGS,
  LANGUAGE_FLAG,
  REPORT_FLAGS,
  SIMULATE_FLAGS,
  SOURCE_FLAGS,
  WORKSHEET_FLAGS,
} from '#main/hosts/cli/flags'
import { ADVICE } from '#shared/jobs/advice/settings'
import { WORKSHEET } from '#shared/jobs/advice/worksheet-settings'
import { OPTIONS } from '#shared/models/fitting/options'
import { SCENARIO_SETTINGS } from '#shared/models/simulation/scenario-settings'
import { STRESS_SIZES } from '#shared/models/simulation/stress-cases'
import { REPORT } from '#shared/project/report-settings'
import { RECIPE } from '#shared/reading/recipe/recipe'
import { IMPORT_OPTIONS } from '#shared/reading/shaping/import-types'
import { catalogue } from '#shared/words/catalogue'
import { translator } from '#shared/words/translator'

const placeholders = (text) =>
  [...new Set([...text.matchAll(/\{(\w+)(?::([^}]+))?\}/g)].map(([, name]) => name))].sort()

/** Every pair of texts inside a declaration, by its path. */
const declaredWords = (value, path) =>
  Object.entries(value).flatMap(([key, part]) => {
    if (key === 'schema' || key === 'values' || typeof part !== 'object' || part === null) return []
    return typeof part[0] === 'string' ? [[`${path}.${key}`, part]] : declaredWords(part, `${path}.${key}`)
  })
const WORDS = [
  ...Object.entries(catalogue),
  ...declaredWords(
    { ADVICE, IMPORT_OPTIONS, OPTIONS, RECIPE, REPORT, SCENARIO_SETTINGS, STRESS_SIZES, WORKSHEET },
    'setting',
  ),
]

test('every message is in both languages, with the same placeholders', () => {
  const faulty = WORDS.filter(
    ([, [english, french]]) => !english || !french || placeholders(english).join() !== placeholders(french).join(),
  )
  expect(faulty).toEqual([])
})

test('no sentence is left in English', () => {
  const same = WORDS.filter(
    ([key, [english, french]]) =>
      english === french &&
      english.replace(/\{.*?\}/g, '').split(/\p{L}{3,}/u).length > 3 &&
      !key.startsWith('references.'),
  )
  expect(same).toEqual([])
})

test('no key is defined twice', async () => {
  const files = await Promise.all(
    readdirSync('shared/words/entries').map(
      (name) => import(`../../../shared/words/entries/${name.replace('.ts', '')}.ts`),
    ),
  )
  expect(files.flatMap((file) => Object.keys(file.default)).sort()).toEqual(Object.keys(catalogue).sort())
})

test('every flag has its help', () => {
  const flags = [
    ...ADVICE_FLAGS,
    ...ANALYSIS_FLAGS,
    ...FILE_FLAGS,
    ...REPORT_FLAGS,
    ...SIMULATE_FLAGS,
    ...SOURCE_FLAGS,
    ...WORKSHEET_FLAGS,
    LANGUAGE_FLAG,
  ]
  expect(flags.filter(({ help }) => !help[0] || !help[1])).toEqual([])
})

test('each language has its own numbers, plurals and spacing', () => {
  const [english, french] = [translator('en'), translator('fr')]
  expect([english.number(12_345.6), english.number(0.0038253), english.number(0.975, 'percent')]).toEqual([
    '12,300',
    '0.00383',
    '97.5%',
  ])
  expect(
    [french.number(12_345.6), french.number(0.0038253), french.number(0.66, 'percent')].map((text) =>
      text.replace(/\s/g, ' '),
    ),
  ).toEqual(['12 300', '0,00383', '66 %'])
  expect([english('sheet.count', { count: 0 }), french('sheet.count', { count: 0 })]).toEqual(['0 rows', '0 rangée'])
  expect(french('report.detail', { label: 'Zone', value: '{label} : 12' })).toBe('Zone\u00a0: {label} : 12')
})
