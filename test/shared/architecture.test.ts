import { readdirSync, readFileSync } from 'node:fs'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'
import { ESTIMATORS } from '#shared/estimators/registry'

import { FLOORS } from '../../build/floors.js'

test('every folder of shared/ stands on a floor, and the architecture page draws them in order', () => {
  expect(readdirSync('shared').sort()).toEqual(FLOORS.flat().sort())
  const drawn = /```text\n([^`]*)```/.exec(readFileSync('docs/architecture.md', 'utf8'))[1]
  expect(drawn.match(/[a-z-]+(?=\/)/g)).toEqual(FLOORS.toReversed().flat())
})

test.each([
  ['shared/series/x.ts', '../table/table', false],
  ['shared/series/x.ts', '../season/season', true],
  ['shared/advice/x.ts', '../trust/stress', true],
  ['shared/estimators/open/x.ts', '../../assessment/assess', true],
  ['shared/table/x.ts', '#shared/project/items', true],
])('ESLint: %s importing %s is barred: %s', async (file, source, barred) => {
  const { rules } = await new ESLint().calculateConfigForFile(file)
  const { patterns } = rules['no-restricted-imports'][1]
  expect(patterns.some(({ regex }) => regex && new RegExp(regex).test(source))).toBe(barred)
})

test.each([
  ['shared/advice/x.ts', "import { hasRole } from '../guessing/header-roles'\nexport default hasRole", true],
  ['shared/series/x.ts', "import { ROLE_WORDS } from '../table/lexicon'\nexport default ROLE_WORDS", true],
  ['shared/views/x.ts', 'export default (column: { name: string }): boolean => /area/.test(column.name)', true],
  ['shared/series/x.ts', "import { NO_FISH } from '../table/lexicon'\nexport default NO_FISH", false],
  ['shared/reading/x.ts', "import { hasRole } from '../guessing/header-roles'\nexport default hasRole", false],
])('ESLint: in %s, %j reads a header’s words out of place: %s', async (filePath, code, barred) => {
  const [{ messages }] = await new ESLint().lintText(code, { filePath })
  expect(messages.some(({ message }) => message.includes('Ask the recipe'))).toBe(barred)
})

test('outside the estimators, only the file that recommends a method tells one from another', () => {
  const ids = ESTIMATORS.map(({ id }) => `'${id}'`).join('|')
  const asks = new RegExp(
    `(fit|result)\\??\\.(open|goodnessOfFit|firstPassTest)\\b|(method|id) [!=]== (${ids})|(includes|pick|estimatorOf)\\((${ids})`,
  )
  const asking = ['shared', 'main', 'renderer']
    .flatMap((top) => readdirSync(top, { recursive: true }).map((name) => `${top}/${name.replaceAll('\\', '/')}`))
    .filter((path) => /\.(ts|vue)$/.test(path) && !path.startsWith('shared/estimators/'))
    .filter((path) => asks.test(readFileSync(path, 'utf8')))
  expect(asking).toEqual(['shared/assessment/choose-method.ts'])
})
